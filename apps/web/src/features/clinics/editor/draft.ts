import {
  type Calendar,
  type Clinic,
  calendarOf,
  LIMITS,
  perSlot,
  sum,
} from '@clinic-blueprint/solver/clinic';
import { type WeightsDraft, weightsInput } from '@/features/weight-profiles/weights-draft.ts';

/** A number as a form holds it: `undefined` when the field is empty, NaN when it is not a number. */
export type Entry = number | undefined;

export interface DisciplineDraft {
  /** Stays the same when the discipline is renamed. */
  key: number;
  name: string;
  clinicians: Entry[];
  overtimeClinicians: Entry;
  share: Entry;
  fixedRegular: Entry[];
  fixedHeld: Entry[];
  minRegular: Entry;
}

export interface TumourTypeDraft {
  key: number;
  name: string;
  share: Entry;
  /** By the key of the discipline. */
  referrals: Record<number, Entry>;
}

/**
 * A clinic while it is being typed, with probabilities in percent. It keeps what the clinic file has no
 * room for, such as the counts of slots that were just removed, so that no step loses anything.
 */
export interface ClinicDraft {
  name: string;
  start: string;
  slotMinutes: Entry;
  slots: Entry;
  nursePractitioners: Entry[];
  disciplines: DisciplineDraft[];
  byTumourType: boolean;
  tumourTypes: TumourTypeDraft[];
  demandVaries: boolean;
  /** Indexed by the number of patients. */
  demand: Entry[];
  weights: WeightsDraft;
  calendar: Calendar;
}

const tidy = (value: number) => Number(value.toPrecision(14));
export const toPercent = (share: Entry): Entry => (share === undefined ? undefined : tidy(share * 100));
const fromPercent = (percent: Entry) => tidy((percent ?? 0) / 100);

export const total = (entries: Entry[]): number => sum(entries.map((entry) => entry || 0));
export const nextKey = (rows: { key: number }[]): number => Math.max(-1, ...rows.map(({ key }) => key)) + 1;

/** The NP slots to show, even while the field holds something else. */
export const slotsOf = ({ slots }: ClinicDraft): number =>
  Math.min(Math.max(Math.floor(slots || 1), 1), LIMITS.slots);

/** Staff for `length` slots. Slots that were added repeat the last one. */
export const staffFor = (counts: Entry[], length: number): Entry[] =>
  Array.from({ length }, (_, t) => counts[Math.min(t, counts.length - 1)]);

export function toDraft(clinic: Clinic): ClinicDraft {
  const demand = new Map(clinic.demand?.map(({ patients, probability }) => [patients, probability]));
  const fixed = (counts: number[] = []) => counts.map((count) => count || undefined);
  return {
    name: clinic.name,
    start: clinic.start.padStart(5, '0'),
    slotMinutes: clinic.slotMinutes,
    slots: clinic.slots,
    nursePractitioners: perSlot(clinic.nursePractitioners, clinic.slots),
    disciplines: clinic.disciplines.map((discipline, key) => ({
      key,
      name: discipline.name,
      clinicians: perSlot(discipline.clinicians, clinic.slots + 1),
      overtimeClinicians: discipline.overtimeClinicians,
      share: toPercent(discipline.share),
      fixedRegular: fixed(discipline.fixedRegular),
      fixedHeld: fixed(discipline.fixedHeld),
      minRegular: discipline.minRegular,
    })),
    byTumourType: Boolean(clinic.tumourTypes),
    tumourTypes: (clinic.tumourTypes ?? []).map(({ name, share, referrals }, key) => {
      const byName = new Map(Object.entries(referrals));
      const byKey = clinic.disciplines.map((discipline, s) => [s, toPercent(byName.get(discipline.name))]);
      return { key, name, share: toPercent(share), referrals: Object.fromEntries(byKey) };
    }),
    demandVaries: Boolean(clinic.demand),
    demand: Array.from({ length: Math.max(-1, ...demand.keys()) + 1 }, (_, n) => toPercent(demand.get(n))),
    weights: clinic.weights,
    calendar: calendarOf(clinic),
  };
}

function staffInput(counts: Entry[], length: number) {
  const staff = staffFor(counts, length).map((count) => count ?? 0);
  return staff.every((count) => count === staff[0]) ? staff[0] : staff;
}

function fixedInput(counts: Entry[], length: number) {
  const fixed = Array.from({ length }, (_, t) => counts[t] ?? 0);
  return fixed.some((count) => count !== 0) ? fixed : undefined;
}

/** The clinic file that a draft describes, not yet validated. */
export function toInput(draft: ClinicDraft): unknown {
  const { byTumourType, calendar, disciplines } = draft;
  const slots = slotsOf(draft);
  const referralsOf = ({ referrals }: TumourTypeDraft) =>
    disciplines
      // A discipline without a name has an error of its own.
      .filter(({ key, name }) => referrals[key] !== undefined && name.trim() !== '')
      .map(({ key, name }) => [name, fromPercent(referrals[key])]);
  return {
    name: draft.name,
    start: draft.start,
    slotMinutes: draft.slotMinutes,
    slots: draft.slots,
    nursePractitioners: staffInput(draft.nursePractitioners, slots),
    disciplines: disciplines.map((discipline) => ({
      name: discipline.name,
      clinicians: staffInput(discipline.clinicians, slots + 1),
      overtimeClinicians: discipline.overtimeClinicians,
      share: byTumourType ? undefined : fromPercent(discipline.share),
      fixedRegular: fixedInput(discipline.fixedRegular, slots + 1),
      fixedHeld: fixedInput(discipline.fixedHeld, slots + 1),
      minRegular: discipline.minRegular,
    })),
    tumourTypes: byTumourType
      ? draft.tumourTypes.map((type) => ({
          name: type.name,
          share: fromPercent(type.share),
          referrals: Object.fromEntries(referralsOf(type)),
        }))
      : undefined,
    demand: draft.demandVaries
      ? draft.demand.flatMap((percent, patients) =>
          percent === undefined ? [] : [{ patients, probability: fromPercent(percent) }],
        )
      : undefined,
    weights: weightsInput(draft.weights),
    calendar: JSON.stringify(calendar) === JSON.stringify(calendarOf({})) ? undefined : calendar,
  };
}

/** What each part of the editor gets. */
export interface SectionProps {
  draft: ClinicDraft;
  update: (changes: Partial<ClinicDraft>) => void;
  /** The message for the field at a path in the clinic file. */
  errorAt: (...path: (string | number)[]) => string | undefined;
  /** The first message at or below a path. */
  errorWithin: (...path: (string | number)[]) => string | undefined;
}

export const withRow = <Row extends { key: number }>(
  rows: Row[],
  key: number,
  changes: Partial<Row>,
): Row[] => rows.map((row) => (row.key === key ? { ...row, ...changes } : row));

export const labelOf = ({ name }: { name: string }, index: number): string =>
  name.trim() || `Discipline ${index + 1}`;
