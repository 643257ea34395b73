import { percentile, scenariosToPlan } from '../adjust/bad-days.ts';
import { fitted } from '../adjust/fit.ts';
import { type BlueprintInput, type Clinic, meanPatients, type PatientWait, sum } from '../clinic/index.ts';
import { DayCosts } from '../day/day-costs.ts';
import { gridModel } from '../model/grid-model.ts';
import { heldStarts, readColumns } from '../model/layout.ts';

/** Before the board, a sample has as many days as it takes to fill this many NP places. */
const SAMPLED_PATIENTS = 32_000;

/**
 * The wait that nine in ten walk-ins stay within if every consultation runs on time, in slots. As on real days, a
 * patient's waits are added up, and everyone with an NP place counts, also those who see no specialist that day.
 *
 * @throws InputError when the blueprint does not fit the clinic.
 */
export function punctualWait(
  clinic: Clinic,
  blueprint: BlueprintInput,
): Pick<PatientWait, 'p90'> & { sampled: boolean } {
  const { expanded, columns } = fitted(clinic, blueprint);
  const model = gridModel(expanded, heldStarts(columns));
  const scenarios = scenariosToPlan(
    expanded,
    Math.ceil(SAMPLED_PATIENTS / Math.max(1, expanded.npPlaces.length)),
  );
  const { held, unbooked } = readColumns(model, columns);
  const { solver } = new DayCosts(model, held, unbooked);
  /** At index `w`, the patients a day who wait `w` steps. */
  const patients = [0];
  for (const [i, probability] of scenarios.probabilities.entries()) {
    solver.route(scenarios.patients, i * scenarios.disciplines);
    for (const { ready, stops } of solver.itineraries()) {
      let [from, wait] = [ready ?? 0, 0];
      for (const { discipline, start } of stops) {
        if (start === Infinity) continue;
        wait += start - from;
        from = start + model.disciplines[discipline]!.walkInSteps;
      }
      while (patients.length <= wait) patients.push(0);
      if (wait > 0) patients[wait]! += probability;
    }
  }
  // Those who see no specialist may have no itinerary.
  patients[0] = Math.max(0, meanPatients(clinic) - sum(patients));
  return { p90: percentile(patients, 0.9) * model.stepSlots, sampled: scenarios.sampled };
}
