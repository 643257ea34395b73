import type { Blueprint } from './blueprint.ts';
import { perSlot, sum } from './counts.ts';
import { placesOf } from './rules.ts';
import { cappedDemand, disciplineShares } from './shares.ts';
import type { Clinic, Demand, Weights } from './types.ts';

/**
 * A clinic of the paper's kind (see `isClassic`) in the terms of its mathematics. Index `t` runs over the `T` NP slots, from 0; in a
 * discipline's lists it means the clinician slot that follows NP slot `t`.
 */
export interface Model {
  slots: number;
  nursePractitioners: number[];
  disciplines: ModelDiscipline[];
  /** Patients seen on a day: ascending, capped at the NP places, with positive probabilities that sum to 1. */
  demand: Demand;
  weights: Weights;
}

export interface ModelDiscipline {
  name: string;
  /** Shares sum to 1 over the disciplines. */
  share: number;
  overtimeClinicians: number;
  clinicians: number[];
  /** The clinic's rules, as bounds on held places. */
  minHeld: number[];
  maxHeld: number[];
  maxTotalHeld: number;
}

/** `held[s][t]`: places that discipline `s` holds in the clinician slot after NP slot `t`. */
export type Held = number[][];

export function toModel(clinic: Clinic): Model {
  const nursePractitioners = perSlot(clinic.nursePractitioners, clinic.slots);
  const shares = disciplineShares(clinic);
  return {
    slots: clinic.slots,
    nursePractitioners,
    disciplines: clinic.disciplines.map((discipline, s) => {
      const { clinicians, fixedRegular, fixedHeld } = placesOf(clinic, discipline);
      const maxHeld = clinicians.map((present, t) => present - fixedRegular[t]!).slice(1);
      return {
        name: discipline.name,
        share: shares[s]!,
        overtimeClinicians: discipline.overtimeClinicians,
        clinicians: clinicians.slice(1),
        minHeld: fixedHeld.slice(1),
        maxHeld,
        maxTotalHeld: Math.min(sum(maxHeld), sum(clinicians) - (discipline.minRegular ?? 0)),
      };
    }),
    demand: cappedDemand(clinic.demand, sum(nursePractitioners)),
    weights: clinic.weights,
  };
}

export function toHeld(clinic: Clinic, { regular }: Blueprint): Held {
  return clinic.disciplines.map(({ name, clinicians }) =>
    perSlot(clinicians, clinic.slots + 1)
      .map((present, t) => present - regular[name]![t]!)
      .slice(1),
  );
}

export function toBlueprint(clinic: Clinic, held: Held): Blueprint {
  const rows = clinic.disciplines.map(({ name, clinicians }, s) => [
    name,
    perSlot(clinicians, clinic.slots + 1).map((present, t) =>
      t === 0 ? present : present - held[s]![t - 1]!,
    ),
  ]);
  return { regular: Object.fromEntries(rows) };
}
