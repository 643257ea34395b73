import { disciplineShares, perSlot, sum } from '@clinic-blueprint/solver/clinic';
import { snapshotOf } from '../blueprints/blueprints.ts';
import type { History } from './history.ts';

/** A figure as the version in force assumed it and as it was recorded. Null where nothing was. */
export interface Comparison {
  assumed: number;
  recorded: number | null;
}

const ratio = (part: number, whole: number) => (whole > 0 ? part / whole : null);
const dayTotals = ({ days }: History) => days.map((day) => sum(Object.values(day)));

export function compareMix(history: History) {
  const clinic = snapshotOf(history.blueprint);
  const assumed = disciplineShares(clinic);
  const total = sum(dayTotals(history));
  return clinic.disciplines.map(({ name }, s) => {
    const patients = sum(history.days.map((day) => (Object.hasOwn(day, name) ? (day[name] ?? 0) : 0)));
    return { name, patients, share: { assumed: assumed[s] ?? 0, recorded: ratio(patients, total) } };
  });
}

/** The share of days with each number of patients, from the fewest to the most, postponed ones included. */
export function compareDemand(history: History) {
  const { demand, nursePractitioners, slots } = snapshotOf(history.blueprint);
  const assumed = demand ?? [{ patients: sum(perSlot(nursePractitioners, slots)), probability: 1 }];
  const mass = sum(assumed.map(({ probability }) => probability));
  const totals = dayTotals(history);
  const seen = [...totals, ...assumed.map(({ patients }) => patients)];
  const fewest = Math.min(...seen);
  return Array.from({ length: Math.max(...seen) - fewest + 1 }, (_, i) => fewest + i).map((patients) => ({
    patients,
    share: {
      assumed: (assumed.find((entry) => entry.patients === patients)?.probability ?? 0) / mass,
      recorded: ratio(totals.filter((total) => total === patients).length, totals.length),
    },
  }));
}

export function compareMeanPatients(history: History): Comparison {
  return {
    assumed: sum(compareDemand(history).map(({ patients, share }) => patients * share.assumed)),
    recorded: ratio(sum(dayTotals(history)), history.days.length),
  };
}
