import { sum } from '../../clinic/counts.ts';
import type { Held } from '../../clinic/model.ts';
import { kindsPerDiscipline } from '../../day/day-costs.ts';
import { DayProgram, usualOvertime } from '../../day/day-program.ts';
import { offersOf } from '../../flow/offers.ts';
import type { ModelData } from '../../highs/index.ts';
import { minus, Program, plus, type Term } from '../../highs/program.ts';
import { type GridModel, missCost, readySteps } from '../../model/grid-model.ts';
import { type ScenarioSet, scenarioAt } from '../../scenarios/index.ts';
import { addLayoutRows } from '../../search/layout-rows.ts';

/** Adds one scenario's day to a program whose first columns are the held places, at `s * slots + t`. */
interface DayWriter {
  /** At most this many columns are added. */
  columns: number;
  add(program: Program, patients: number[], weight: number): void;
}

const dayWriter = (model: GridModel) =>
  (model.several || model.beforeBoard ? programWriter : flowWriter)(model);

export const columnsPerScenario = (model: GridModel): number => dayWriter(model).columns;

/**
 * The blueprint and a day plan for every scenario, as one mixed-integer program. Only the held places are integers.
 * With one specialist per patient each day is then whole by itself, and with several it is a close relaxation.
 */
export function extensiveForm(model: GridModel, scenarios: ScenarioSet): ModelData {
  const { disciplines, slots, weights } = model;
  const program = new Program();
  for (const { minHeld, maxHeld, maxTotalHeld, walkInSteps } of disciplines) {
    const columns = minHeld.map((lower, t) =>
      program.column({ cost: weights.idle * walkInSteps, lower, upper: maxHeld[t], integer: true }),
    );
    if (maxTotalHeld < sum(maxHeld)) program.row(-Infinity, plus(columns), maxTotalHeld);
  }
  if (!model.plain) {
    addLayoutRows(program, model, (s, t) => plus([s * slots + t]), {
      bufferCost: weights.idle,
      integer: true,
    });
  }

  // Idle time is the held places, less the walk-ins' consultations, plus those of them that miss a held place.
  let idle = sum(disciplines.map(({ alwaysIdle }) => alwaysIdle));
  const writer = dayWriter(model);
  const kinds = kindsPerDiscipline(model);
  for (const { patients, probability } of distinct(scenarios)) {
    writer.add(program, patients, probability);
    for (const [s, own] of kinds.entries()) {
      idle -= probability * disciplines[s]!.walkInSteps * sum(own.map((kind) => patients[kind]!));
    }
  }
  return program.toModelData(weights.idle * idle);
}

/** The held places in a solution of {@link extensiveForm}. */
export function heldIn({ disciplines, slots }: GridModel, solution: ArrayLike<number>): Held {
  return disciplines.map((_, s) =>
    Array.from({ length: slots }, (_, t) => Math.max(0, Math.round(solution[s * slots + t]!))),
  );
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

function flowWriter(model: GridModel): DayWriter {
  const { disciplines, slots, weights, nursePractitioners } = model;
  const ready = readySteps(model);
  const miss = disciplines.map((_, s) => missCost(model, s));
  const offers = offersOf(model, {
    waiting: weights.waiting,
    miss,
    places: new Float64Array(miss.length * slots),
  });
  const byDiscipline = disciplines.map(({ maxHeld }, s) =>
    offers.filter(({ discipline, start }) => discipline === s && maxHeld[start] !== 0),
  );

  function add(program: Program, patients: number[], weight: number): void {
    const seenAfter = ready.map((): number[] => []);
    for (const [s, count] of patients.entries()) {
      if (count === 0) continue;
      const seen: number[] = [];
      let left = count;
      for (const { start, node, cost, place, capacity } of byDiscipline[s]!) {
        if (left <= 0) break;
        const column = program.column({
          cost: weight * cost,
          upper: disciplines[s]!.maxHeld[start] ?? capacity,
        });
        if (place >= 0) program.row(-Infinity, [...plus([column]), ...minus([place])], 0);
        else if (node === ready.length - 1) left -= capacity;
        seen.push(column);
        seenAfter[node]?.push(column);
      }
      program.row(count, plus(seen), count);
    }

    // The NPs see those who go straight on to a clinician, plus the growth of the waiting room.
    let waitingBefore: number[] = [];
    for (const [i, t] of ready.entries()) {
      const next = ready[i + 1];
      const waitingAfter =
        next === undefined ? [] : [program.column({ cost: weight * weights.waiting * (next - t) })];
      program.row(
        -Infinity,
        [...plus([...seenAfter[i]!, ...waitingAfter]), ...minus(waitingBefore)],
        nursePractitioners[t]!,
      );
      waitingBefore = waitingAfter;
    }
  }
  return { columns: (disciplines.length + 1) * slots + sum(nursePractitioners), add };
}

function programWriter(model: GridModel): DayWriter {
  const mayHold = model.disciplines.map(({ maxHeld }) => maxHeld);
  const { rows, arcs, rightHandSides, heldRows } = new DayProgram(model, mayHold, usualOvertime(model));

  function add(program: Program, patients: number[], weight: number): void {
    const terms = rows.map((): Term[] => []);
    for (const { place, row } of heldRows) terms[row]!.push([place, -1]);
    for (const arc of arcs) {
      if (patients[arc.from] === 0) continue;
      const column = program.column({ cost: weight * arc.cost });
      for (const [row, coefficient] of arc.terms) terms[row]!.push([column, coefficient]);
    }
    for (const [row, kind] of rows.entries()) {
      const limit = patients[row] ?? rightHandSides[row]!;
      if (terms[row]!.length > 0) program.row(kind === '=' ? limit : -Infinity, terms[row]!, limit);
    }
  }
  return { columns: arcs.length, add };
}
