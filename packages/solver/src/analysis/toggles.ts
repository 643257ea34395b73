import { type Blueprint, type Clinic, type Measures, sum } from '../clinic/index.ts';
import { evaluateHeld } from '../day/index.ts';
import { evaluationScenarios, seededRandom, stratifiedScenarios } from '../scenarios/index.ts';
import { fitted } from './fit.ts';

/** One place switched between regular and held. */
export interface Toggle {
  discipline: string;
  /** The clinician slot, from 2: slot 1 is always booked in full. */
  slot: number;
  to: 'held' | 'regular';
  /** What it would add to the expected measures. Negative is a saving. */
  change: Measures;
}

export interface ToggleCosts {
  toggles: Toggle[];
  /** True when the changes were estimated, all on one sample of scenarios. */
  sampled: boolean;
}

/** In scenario steps times places, for all toggles together: about a second. */
const WORK = 2e8;
const SMALLEST_SAMPLE = 10;

/**
 * What each single toggle would do to a blueprint's expected measures.
 *
 * @throws InputError when the blueprint does not fit the clinic.
 */
export function toggleCosts(clinic: Clinic, blueprint: Blueprint): ToggleCosts {
  const { model, held } = fitted(clinic, blueprint);
  const moves = model.disciplines.flatMap(({ clinicians }, s) =>
    clinicians.flatMap((present, t) => [
      ...(held[s]![t]! < present ? [{ s, t, step: 1 }] : []),
      ...(held[s]![t]! > 0 ? [{ s, t, step: -1 }] : []),
    ]),
  );

  const affordable = WORK / ((moves.length + 1) * (model.slots * held.length + 30));
  let scenarios = evaluationScenarios(model);
  // Neighbours in a sample differ by several patients, where those in a full walk differ by one.
  const steps = Math.max(1, Math.sqrt(sum(model.nursePractitioners) * held.length) / 4);
  if (scenarios.size * (scenarios.sampled ? steps : 1) > affordable) {
    const size = Math.max(SMALLEST_SAMPLE, Math.floor(affordable / steps));
    scenarios = { ...stratifiedScenarios(model, size, seededRandom(0)), sampled: true };
  }

  const before = evaluateHeld(model, held, scenarios).expected;
  const toggles = moves.map(({ s, t, step }): Toggle => {
    const toggled = held.with(s, held[s]!.with(t, held[s]![t]! + step));
    return {
      discipline: model.disciplines[s]!.name,
      slot: t + 2,
      to: step > 0 ? 'held' : 'regular',
      change: difference(evaluateHeld(model, toggled, scenarios).expected, before),
    };
  });
  return { toggles, sampled: scenarios.sampled };
}

const difference = (a: Measures, b: Measures): Measures => ({
  cost: a.cost - b.cost,
  overtime: a.overtime - b.overtime,
  waiting: a.waiting - b.waiting,
  idle: a.idle - b.idle,
});
