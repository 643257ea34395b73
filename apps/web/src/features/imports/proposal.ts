import type { HistoryCounts, WeekdayCount } from '@clinic-blueprint/files';
import { estimateFrom, withMix } from '@clinic-blueprint/files/estimate';
import {
  type Clinic,
  calendarOf,
  clinicFile,
  LIMITS,
  parseClinic,
  sum,
} from '@clinic-blueprint/solver/clinic';
import type { ClinicDraft } from '@/features/clinics/editor/draft.ts';
import { typicalClinic } from '@/features/clinics/editor/typical.ts';
import { t } from './nl.ts';

/** What one person with the example hours has room for, which gives a first number of staff. */
const TALKS_PER_NP = 6;
const WALK_INS_PER_CLINICIAN = 4;

const letters = (needed: number, most: number) =>
  Array.from({ length: Math.min(most, Math.max(1, Math.ceil(needed))) }, (_, i) =>
    String.fromCharCode(65 + i),
  );

/** A clinic with the disciplines, pathways, weekdays and demand of a history, and example staff and lengths. */
export function proposeClinic(counts: HistoryCounts, weekdays: WeekdayCount[]): Clinic {
  const typical = clinicFile(typicalClinic());
  const [example] = typical.disciplines;
  const [np] = typical.npStaff ?? [];
  const busiestDay = Math.max(...counts.demand.map(({ patients }) => patients));
  const disciplines = counts.disciplines.map(({ name, patients }) => {
    const combined = counts.pathways?.filter((pathway) => pathway.disciplines.includes(name)) ?? [];
    const daily = (patients + sum(combined.map((pathway) => pathway.patients))) / counts.clinicDays;
    const staff = letters(daily / WALK_INS_PER_CLINICIAN, LIMITS.clinicians).map((letter) => ({
      hours: [],
      ...example?.staff?.[0],
      name: `${name.slice(0, LIMITS.nameLength - 2)} ${letter}`,
    }));
    return { ...example, name, staff };
  });
  const file = {
    ...typical,
    name: 'Proposed',
    npStaff: letters(busiestDay / TALKS_PER_NP, LIMITS.nursePractitioners).map((letter) => ({
      hours: np?.hours ?? [],
      name: t('NP {letter}', { letter }),
    })),
    disciplines,
    demand: estimateFrom(counts).demand,
    calendar: {
      ...calendarOf(typical),
      weekdays: weekdays.filter(({ counted }) => counted).map(({ weekday }) => weekday),
    },
  };
  return { ...parseClinic(withMix(file, counts)), name: '' };
}

/** A new proposal with the name, staff and lengths that were typed into the one before. */
export function withTyped(proposed: ClinicDraft, typed: ClinicDraft): ClinicDraft {
  const { name, slotMinutes, talk, npTimes, nps } = typed;
  const disciplines = proposed.disciplines.map((discipline) => {
    const before = typed.disciplines.find(({ id }) => id === discipline.id);
    return before ? { ...before, key: discipline.key, share: discipline.share } : discipline;
  });
  return { ...proposed, name, slotMinutes, talk, npTimes, nps, disciplines };
}
