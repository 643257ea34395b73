import { z } from 'zod';
import { name, strictObject, wholeNumber } from '../clinic/fields.ts';
import {
  type Clinic,
  type Demand,
  InputError,
  LIMITS,
  parseClinic,
  parseInput,
  perSlot,
  suggest,
  sum,
} from '../clinic/index.ts';

/** How a what-if differs from a clinic. Negative numbers mean fewer. */
export interface ClinicChange {
  nursePractitioners?: number;
  /** By discipline name. */
  clinicians?: Record<string, number>;
  /** On every clinic day. */
  patients?: number;
}

const step = (limit: number) => wholeNumber(-limit, limit);
const changeSchema = strictObject({
  nursePractitioners: step(LIMITS.nursePractitioners).default(0),
  clinicians: z.record(name, step(LIMITS.clinicians)).default({}),
  patients: step(LIMITS.patients).default(0),
});

/**
 * A copy of a clinic with more or fewer staff or patients. Staff changes apply to the slots in which
 * that staff works. The number of patients changes only when asked, also where the clinic assumes
 * that every NP place is filled: another NP brings no patients with them.
 */
export function varyClinic(clinic: Clinic, change: ClinicChange): Clinic {
  const { nursePractitioners, clinicians, patients } = parseInput(changeSchema, change);
  const names = clinic.disciplines.map((discipline) => discipline.name);
  const unknown = Object.keys(clinicians).find((key) => !names.includes(key));
  if (unknown) throw InputError.at(['clinicians', unknown], `unknown discipline: ${suggest(unknown, names)}`);

  return parseClinic({
    ...clinic,
    nursePractitioners: shiftStaff(clinic.nursePractitioners, nursePractitioners, ['nursePractitioners']),
    disciplines: clinic.disciplines.map((discipline) => {
      const by = Object.hasOwn(clinicians, discipline.name) ? clinicians[discipline.name]! : 0;
      const staff = shiftStaff(discipline.clinicians, by, ['clinicians', discipline.name]);
      const mostPresent = Math.max(1, ...perSlot(staff, 1));
      const { overtimeClinicians } = discipline;
      return {
        ...discipline,
        clinicians: staff,
        overtimeClinicians: by < 0 ? Math.min(overtimeClinicians, mostPresent) : overtimeClinicians,
      };
    }),
    demand: shiftDemand(demandOf(clinic), patients),
  });
}

/** The mean number of patients who find no NP place and move to the next clinic day. */
export function meanPostponed(clinic: Clinic): number {
  const places = npPlaces(clinic);
  const demand = demandOf(clinic);
  const excess = demand.map(({ patients, probability }) => Math.max(0, patients - places) * probability);
  return sum(excess) / sum(demand.map(({ probability }) => probability));
}

export const npPlaces = (clinic: Clinic): number => sum(perSlot(clinic.nursePractitioners, clinic.slots));

const demandOf = (clinic: Clinic): Demand =>
  clinic.demand ?? [{ patients: npPlaces(clinic), probability: 1 }];

function shiftStaff(staff: number | number[], by: number, path: string[]): number | number[] {
  const most = Math.max(...perSlot(staff, 1));
  if (most + by < 0) throw InputError.at(path, `cannot be ${-by} fewer: the clinic has ${most}`);
  if (typeof staff === 'number') return staff + by;
  return staff.map((present) => (present === 0 && most > 0 ? 0 : Math.max(0, present + by)));
}

function shiftDemand(demand: Demand, by: number): Demand {
  const shifted = new Map<number, number>();
  for (const { patients, probability } of demand) {
    const count = Math.max(0, patients + by);
    shifted.set(count, (shifted.get(count) ?? 0) + probability);
  }
  return [...shifted].map(([patients, probability]) => ({ patients, probability }));
}
