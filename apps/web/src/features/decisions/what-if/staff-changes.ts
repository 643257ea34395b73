import { type Clinic, expandClinic, toHours } from '@clinic-blueprint/solver/clinic';
import { formatList } from '@/lib';
import { t } from '../nl.ts';

const cliniciansOf = (clinic: Clinic) =>
  expandClinic(clinic).disciplines.flatMap(({ clinicians }) => clinicians);
const staffOf = (clinic: Clinic) => [...expandClinic(clinic).nps, ...cliniciansOf(clinic)];

/** Who a variant of a clinic with named staff lacks, and the hours that it assumes for whom it adds. */
export function staffChanges(clinic: Clinic, variant: Clinic): string[] {
  if (!clinic.npStaff || variant.name !== clinic.name) return [];
  const onlyIn = (one: Clinic, other: Clinic) => {
    const ids = new Set(staffOf(other).map(({ id }) => id));
    const people = staffOf(one).filter(({ id }) => !ids.has(id));
    return formatList(people.map(({ name, hours }) => `${name} (${hours.map(toHours).join(', ')})`));
  };
  const known = new Set(cliniciansOf(clinic).map(({ id }) => id));
  const [gone, added] = [onlyIn(clinic, variant), onlyIn(variant, clinic)];
  return [
    gone && t('Without {people}.', { people: gone }),
    added && t('With {people}.', { people: added }),
    cliniciansOf(variant).some(({ id }) => !known.has(id)) ? t('A new clinician does not stay late.') : '',
  ].filter(Boolean);
}
