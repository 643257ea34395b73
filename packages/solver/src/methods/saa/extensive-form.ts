import { sum } from '../../clinic/counts.ts';
import type { Held, Model } from '../../clinic/model.ts';
import type { ModelData } from '../../highs/index.ts';
import { minus, Program, plus } from '../../highs/program.ts';
import { type ScenarioSet, scenarioAt } from '../../scenarios/index.ts';

/**
 * The blueprint and a day plan for every scenario, as one mixed-integer program. Only the held places
 * are integers: given those, each day plan is a flow, whose optimum is whole by itself.
 */
export function extensiveForm(model: Model, scenarios: ScenarioSet): ModelData {
  const program = new Program();
  const held = model.disciplines.map(({ minHeld, maxHeld, maxTotalHeld }) => {
    const columns = minHeld.map((lower, t) =>
      program.column({ cost: model.weights.idle, lower, upper: maxHeld[t], integer: true }),
    );
    if (maxTotalHeld < sum(maxHeld)) program.row(-Infinity, plus(columns), maxTotalHeld);
    return columns;
  });

  let meanPatients = 0;
  for (const { patients, probability } of distinct(scenarios)) {
    addDayPlan(program, model, held, patients, probability);
    meanPatients += probability * sum(patients);
  }
  // Idle time is the held places, less the patients, plus those of them seen in overtime.
  return program.toModelData(-model.weights.idle * meanPatients);
}

/** The held places in a solution of {@link extensiveForm}. */
export function heldIn({ disciplines, slots }: Model, solution: ArrayLike<number>): Held {
  return disciplines.map((_, s) =>
    Array.from({ length: slots }, (_, t) => Math.max(0, Math.round(solution[s * slots + t]!))),
  );
}

/** At most this many columns are added for each scenario. */
export function columnsPerScenario({ disciplines, slots, nursePractitioners }: Model): number {
  return (disciplines.length + 1) * slots + sum(nursePractitioners);
}

/** A scenario that was drawn twice is stated once, with twice the weight. */
function distinct(scenarios: ScenarioSet): Iterable<{ patients: number[]; probability: number }> {
  const merged = new Map<string, { patients: number[]; probability: number }>();
  for (const [i, probability] of scenarios.probabilities.entries()) {
    const patients = [...scenarioAt(scenarios, i)];
    const key = patients.join();
    merged.set(key, { patients, probability: probability + (merged.get(key)?.probability ?? 0) });
  }
  return merged.values();
}

function addDayPlan(program: Program, model: Model, held: number[][], patients: number[], weight: number) {
  const { overtime, waiting, idle } = model.weights;
  const seenAfter = model.nursePractitioners.map((): number[] => []);

  for (const [s, { maxHeld, overtimeClinicians }] of model.disciplines.entries()) {
    const count = patients[s]!;
    if (count === 0) continue;
    const seen: number[] = [];
    for (const [t, upper] of maxHeld.entries()) {
      if (upper === 0) continue;
      const column = program.column({ upper });
      program.row(-Infinity, [...plus([column]), ...minus([held[s]![t]!])], 0);
      seen.push(column);
      seenAfter[t]!.push(column);
    }
    for (let round = 1; (round - 1) * overtimeClinicians < count; round++) {
      const cost = weight * (overtime + idle + round * waiting);
      const column = program.column({ cost, upper: overtimeClinicians });
      seen.push(column);
      seenAfter.at(-1)!.push(column);
    }
    program.row(count, plus(seen), count);
  }

  // The NPs of a slot see those who go straight on to a clinician, plus the growth of the waiting room.
  let waitingBefore: number[] = [];
  for (const [t, places] of model.nursePractitioners.entries()) {
    const waitingAfter = t < model.slots - 1 ? [program.column({ cost: weight * waiting })] : [];
    program.row(-Infinity, [...plus([...seenAfter[t]!, ...waitingAfter]), ...minus(waitingBefore)], places);
    waitingBefore = waitingAfter;
  }
}
