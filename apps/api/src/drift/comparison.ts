import { expandClinic, sum } from '@clinic-blueprint/solver/clinic';
import { definitionOf } from '../clinics/clinics.ts';
import type { History } from './history.ts';
import { withRecordedPathways } from './recorded-pathways.ts';

/** A figure as the version in force assumed it and as it was recorded. Null where nothing was. */
export interface Deviation {
  assumed: number;
  recorded: number | null;
}

const ratio = (part: number, whole: number) => (whole > 0 ? part / whole : null);
const dayTotals = ({ days }: History) => days.map((day) => sum(Object.values(day)));

export function compareMix(history: History) {
  const today = expandClinic(withRecordedPathways(definitionOf(history.clinic), history.days)).pathways;
  const assumed = expandClinic(definitionOf(history.blueprint)).pathways;
  const total = sum(dayTotals(history));
  return [...assumed, ...today.filter(({ id }) => !assumed.some((other) => other.id === id))].map(
    ({ id, name }) => {
      const patients = sum(history.days.map((day) => (Object.hasOwn(day, id) ? (day[id] ?? 0) : 0)));
      return {
        name: today.find((other) => other.id === id)?.name ?? name,
        patients,
        share: {
          assumed: assumed.find((other) => other.id === id)?.share ?? 0,
          recorded: ratio(patients, total),
        },
      };
    },
  );
}

/** The share of days with each number of patients, from the fewest to the most, postponed ones included. */
export function compareDemand(history: History) {
  const clinic = definitionOf(history.blueprint);
  const assumed = clinic.demand ?? expandClinic(clinic).demand;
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

export function compareMeanPatients(history: History): Deviation {
  return {
    assumed: sum(compareDemand(history).map(({ patients, share }) => patients * share.assumed)),
    recorded: ratio(sum(dayTotals(history)), history.days.length),
  };
}
