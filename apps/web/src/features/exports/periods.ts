import { FILE_LIMITS } from '@clinic-blueprint/files/limits';
import { addDays, type Clinic, expandClinic, isOpenOn } from '@clinic-blueprint/solver/clinic';
import type { FilesApprovedQuery } from '@/generated/graphql.ts';
import { t } from './nl.ts';

export type Version = NonNullable<FilesApprovedQuery['clinic']>['blueprints']['edges'][number]['node'];

export const isDate = (text: string) => /^(19[7-9]|2\d\d)\d-\d\d-\d\d$/.test(text);

export function rangeFault(from: string, to: string): string | undefined {
  if (!isDate(to)) return t('Enter a date.');
  if (!isDate(from)) return undefined;
  if (to < from) return t('Must not be before the first date.');
  return to < addDays(from, FILE_LIMITS.exportDays) ? undefined : t('Export at most two years at a time.');
}

/** The clinic days from one date to another, by the version in force on them. Undefined stands for none. */
export function daysByVersion(clinic: Clinic, versions: Version[], from: string, to: string) {
  const groups = new Map<Version | undefined, string[]>();
  for (let date = from; date <= to; date = addDays(date, 1)) {
    if (!isOpenOn(clinic, date)) continue;
    const version = versions.find(
      (each) => (each.effectiveFrom ?? '') <= date && date <= (each.effectiveUntil ?? date),
    );
    groups.set(version, [...(groups.get(version) ?? []), date]);
  }
  return Array.from(groups, ([version, dates]) => ({ version, dates }));
}

const cliniciansOf = (clinic: Clinic) =>
  expandClinic(clinic)
    .disciplines.flatMap(({ clinicians }) => clinicians)
    .filter(({ hours }) => hours.length > 0);

/** Everyone who works in one of the versions, by id, under the name that they have today. */
export function clinicianOptions(today: Clinic, versions: Version[]) {
  const names = new Map(cliniciansOf(today).map(({ id, name }) => [id, name]));
  const everyone = new Map(
    versions.flatMap(({ definition }) => cliniciansOf(definition)).map(({ id, name }) => [id, name]),
  );
  return Array.from(everyone, ([id, name]) => ({ value: id, label: names.get(id) ?? name }));
}
