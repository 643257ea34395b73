import { judgeFor, meanCost } from '../adjust/judge.ts';
import {
  type Column,
  columnsOf,
  type ExpandedClinic,
  expandClinic,
  fromColumns,
  type SolveResult,
} from '../clinic/index.ts';
import { evaluateColumns } from '../day/index.ts';
import { evaluateFully, freshDays, realisticFigures } from '../real-day/figures.ts';
import { WORK_PER_SECOND } from '../search/effort.ts';
import { type Checkpoint, now, type Request } from './job.ts';
import { measureSteps, type Refinement, searchChanges, searchRealDays, startOfChanges } from './refine.ts';
import { runMethod, type Watcher } from './run-method.ts';
import { Supervisor } from './supervisor.ts';

/** The method only gives the search its start. It gets this share of a time limit, */
const METHOD_SHARE = 0.25;
/** and with `variation` ends at this gap or after this much work. */
const START = { gap: 0.05, work: 2 * WORK_PER_SECOND };
/** The realistic figures take at most about this many times as long as two of their samples. */
const SAMPLE_TIMES = 7;

const NO_BOUND = { lowerBound: null, bound: 'none' } as const;

function millisecondsToEvaluate(clinic: ExpandedClinic, columns: Column[]): number {
  const before = now();
  evaluateColumns(clinic, columns);
  const between = now();
  if (clinic.variation) realisticFigures(clinic, columns, freshDays(clinic, 2));
  return between - before + SAMPLE_TIMES * (now() - between);
}

/**
 * A solve for real days, or within a number of changes, or both. What the method proves holds for neither, so
 * the result has no bound.
 */
export async function runRefined(request: Request, watcher: Watcher): Promise<SolveResult> {
  const { clinic, settings, startedAt, cutShort } = request;
  const { method = 'exact', timeLimit = Infinity, from, maxChanges = 0 } = settings;
  const expanded = expandClinic(clinic);
  const limit = from && startOfChanges(clinic, expanded, from, maxChanges);
  const seconds = () => (now() - startedAt) / 1000;
  const deadline = startedAt + 1000 * timeLimit;
  const report = ({ columns, cost }: { columns: Column[]; cost: number }) =>
    watcher.onCheckpoint({
      progress: { ...fromColumns(clinic, columns), cost, ...NO_BOUND, seconds: seconds() },
      statistics: null,
    });

  const preview = judgeFor(expanded, 0, 1);
  function showMethod({ progress: { agenda } }: Checkpoint): void {
    const columns = limit?.start ?? columnsOf(clinic, { agenda });
    report({ columns, cost: meanCost(preview.trial(columns)) });
  }
  const searches = method === 'exact' && !cutShort;
  const share = timeLimit === Infinity ? undefined : METHOD_SHARE * timeLimit;
  const planned = await runMethod(
    searches ? { ...request, settings: { ...settings, gap: undefined, timeLimit: share } } : request,
    { isStopped: watcher.isStopped, onCheckpoint: method === 'exact' ? showMethod : watcher.onCheckpoint },
    searches && clinic.variation ? START : undefined,
  );

  let agendas = [columnsOf(clinic, cutShort?.progress ?? planned)];
  let { ended } = planned;
  if (searches) {
    const evaluation = timeLimit === Infinity ? 0 : millisecondsToEvaluate(expanded, agendas[0]!);
    const reserve = Math.max(
      evaluation,
      limit ? Math.min(evaluation * (limit.most + 1), (deadline - now()) / 2) : 0,
    );
    const control = new Supervisor(deadline - reserve, watcher.isStopped, report);
    const refinement: Refinement = {
      clinic: expanded,
      seed: planned.seed,
      control,
      report: (columns, cost) => control.report({ columns, cost }),
    };
    agendas = limit
      ? await searchChanges(limit, agendas[0]!, refinement)
      : [await searchRealDays(agendas[0]!, refinement)];
    ended = control.ended;
  }
  watcher.onConcluding?.();

  const inHaste = () => watcher.isStopped() || now() > deadline;
  const { columns, evaluation, ...steps } = limit
    ? measureSteps(clinic, expanded, limit.from, cutShort ? [limit.start, ...agendas] : agendas, inHaste)
    : { columns: agendas[0]!, evaluation: evaluateFully(expanded, agendas[0]!) };
  if (method === 'exact') report({ columns, cost: (evaluation.realistic ?? evaluation.expected).cost });
  const { baseline } = planned;
  return {
    ...planned,
    ...fromColumns(clinic, columns),
    ...evaluation,
    ...(method === 'exact' && { ...NO_BOUND, gap: null, statistics: null }),
    optimal: false,
    ended,
    seconds: seconds(),
    saving: baseline.cost > 0 ? 1 - evaluation.expected.cost / baseline.cost : 0,
    ...steps,
  };
}
