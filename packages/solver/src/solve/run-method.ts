import { type Column, columnsOf, fromColumns } from '../clinic/columns.ts';
import { expandClinic } from '../clinic/expand.ts';
import type { Held } from '../clinic/model.ts';
import type { Evaluation, SolveResult } from '../clinic/results.ts';
import { evaluateColumns, evaluateHeld } from '../day/index.ts';
import { averageHeld } from '../methods/average/average-blueprint.ts';
import { METHODS } from '../methods/index.ts';
import type { MethodResult } from '../methods/method.ts';
import { type GridModel, gridModel } from '../model/grid-model.ts';
import { layOut } from '../model/layout.ts';
import { evaluationScenarios } from '../scenarios/index.ts';
import type { Progress } from '../search/control.ts';
import { clearlyBelow } from '../search/incumbent.ts';
import { type Checkpoint, now, type Request } from './job.ts';
import { Supervisor } from './supervisor.ts';

const DEFAULT_SEED = 1;

export interface Watcher {
  isStopped(): boolean;
  onCheckpoint(checkpoint: Checkpoint): void;
  /** The search has ended, and only the last evaluation is left. */
  onConcluding?(): void;
}

type Bounds = Pick<MethodResult, 'lowerBound' | 'bound' | 'statistics'>;
type Found = Bounds & { columns: Column[]; evaluation: Evaluation };

/** Runs a method under the time limit or until it is `sufficient`, and measures it against the baseline. */
export async function runMethod(
  request: Request,
  watcher: Watcher,
  sufficient?: { gap: number; work: number },
): Promise<SolveResult> {
  const { clinic, settings, startedAt, cutShort } = request;
  const { method = 'exact', seed = DEFAULT_SEED, timeLimit = Infinity } = settings;
  const expanded = expandClinic(clinic);
  const model = gridModel(expanded);
  const scenarios = evaluationScenarios(model);
  const average = averageHeld(model, 'spread');
  const beforeBaseline = now();
  const baseline = evaluateHeld(model, average, scenarios);
  const timeToEvaluate = now() - beforeBaseline;

  const seconds = () => (now() - startedAt) / 1000;
  const columnsFor = (held: Held) => layOut(expanded, model, held);
  const control = new Supervisor<Progress>(
    startedAt + 1000 * timeLimit - timeToEvaluate,
    () => watcher.isStopped(),
    ({ held, statistics = null, ...rest }) => {
      const progress = { ...fromColumns(clinic, columnsFor(held)), ...rest, seconds: seconds() };
      watcher.onCheckpoint({ progress, statistics });
    },
    ({ cost, lowerBound }) =>
      sufficient !== undefined && lowerBound !== null && lowerBound >= (1 - sufficient.gap) * cost,
  );

  async function search(): Promise<Found> {
    const { held, evaluation, ...bounds } = await METHODS[method](
      model,
      { ...settings, seed, mostWork: sufficient?.work },
      control,
      scenarios,
    );
    watcher.onConcluding?.();
    const isAverage = String(held) === String(average);
    const own = evaluation ?? (isAverage ? baseline : evaluateHeld(model, held, scenarios));
    return { ...bounds, columns: columnsFor(held), evaluation: own };
  }

  function resume({ progress: { agenda, lowerBound, bound }, statistics }: Checkpoint): Found {
    watcher.onConcluding?.();
    const columns = columnsOf(clinic, { agenda });
    return { lowerBound, bound, statistics, columns, evaluation: evaluateColumns(expanded, columns) };
  }

  let found = cutShort ? resume(cutShort) : await search();
  if (method === 'exact' && baseline.expected.cost < clearlyBelow(model, found.evaluation.expected.cost)) {
    found = { ...found, statistics: null, columns: columnsFor(average), evaluation: baseline };
  }

  const { evaluation, statistics } = found;
  const { cost } = evaluation.expected;
  const blueprint = fromColumns(clinic, found.columns);
  const bounds = boundsOf(model, found, cost);
  const { lowerBound, bound } = bounds;
  const replication = control.latest?.replication;
  watcher.onCheckpoint({
    progress: {
      ...blueprint,
      cost,
      lowerBound,
      bound,
      ...(replication && { replication }),
      seconds: seconds(),
    },
    statistics,
  });
  return {
    ...blueprint,
    ...evaluation,
    ...bounds,
    method,
    ended: cutShort?.ended ?? control.ended,
    seconds: seconds(),
    seed,
    baseline: baseline.expected,
    ...(baseline.returns !== undefined && { baselineReturns: baseline.returns }),
    saving: baseline.expected.cost > 0 ? 1 - cost / baseline.expected.cost : 0,
    statistics,
  };
}

function boundsOf(model: GridModel, { lowerBound, bound }: Bounds, cost: number) {
  if (lowerBound === null) return { lowerBound, bound, gap: null, optimal: false };
  const meets = Math.max(0, lowerBound) >= clearlyBelow(model, cost);
  if (meets) return { lowerBound: cost, bound, gap: 0, optimal: bound === 'proven' };
  return { lowerBound, bound, gap: 1 - lowerBound / cost, optimal: false };
}
