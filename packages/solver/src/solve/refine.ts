import { iteratedDescent } from '../adjust/descent.ts';
import { judgeFor, meanCost, type Trial } from '../adjust/judge.ts';
import { say } from '../adjust/messages.ts';
import { Neighbourhood } from '../adjust/neighbourhood.ts';
import { fullFreedom, withRules } from '../adjust/rules.ts';
import { Ladder } from '../adjust/stepwise.ts';
import {
  type BlueprintInput,
  type ChangeStep,
  type Clinic,
  type Column,
  columnsOf,
  type Evaluation,
  type ExpandedClinic,
  fromColumns,
  InputError,
  ruleBreaches,
} from '../clinic/index.ts';
import { changesBetween } from '../clinic/places-changed.ts';
import { evaluateFully } from '../real-day/figures.ts';
import { seededRandom } from '../scenarios/index.ts';
import type { Control } from '../search/control.ts';

/** The searches over whole agendas that follow a method: for real days, and within a number of changes. */

/** What they spend without a time limit, in a judge's units. */
const WORK = { realDays: 12e6, changesOnRealDays: 10e6, changes: 4e6 };
/** Of planned days within a number of changes: about as many agendas are tried. */
const EVALUATIONS = 1000;

export interface Refinement {
  clinic: ExpandedClinic;
  seed: number;
  control: Omit<Control, 'report'>;
  /** The best so far, with its cost on the days of the search. */
  report(columns: Column[], cost: number): void;
}

/** Runs a search until it ends, is stopped or has spent its work. */
async function follow(search: Iterable<Trial>, { control, report }: Refinement, isSpent = () => false) {
  let best: Trial | undefined;
  if (control.shouldStop()) return best;
  for (const trial of search) {
    if (trial !== best) report(trial.columns, meanCost(trial));
    best = trial;
    await control.breathe();
    if (control.shouldStop() || isSpent()) break;
  }
  return best;
}

/** The agenda of least realistic cost that a search from `start` finds. With a time limit, it may use all of it. */
export async function searchRealDays(start: Column[], refinement: Refinement): Promise<Column[]> {
  const { clinic, seed, control } = refinement;
  const judge = judgeFor(clinic, seed, EVALUATIONS);
  const neighbourhood = new Neighbourhood(clinic, fullFreedom(clinic, start), judge, seed);
  const search = iteratedDescent(neighbourhood, judge, judge.trial(start), seededRandom(seed, 1));
  const work = control.secondsLeft() === Infinity ? WORK.realDays : Infinity;
  return (await follow(search, refinement, () => judge.work >= work))?.columns ?? start;
}

/** Where a search within a number of changes begins: a blueprint, and the same made to keep the clinic's rules. */
export function startOfChanges(
  clinic: Clinic,
  expanded: ExpandedClinic,
  blueprint: BlueprintInput,
  most: number,
) {
  const from = columnsOf(clinic, blueprint);
  const keepsRules = (columns: Column[]) => ruleBreaches(clinic, fromColumns(clinic, columns)).length === 0;
  const start = keepsRules(from) ? from : withRules(expanded, from);
  if (!keepsRules(start)) throw InputError.at(['from'], say('breaksRules'));
  const changes = changesBetween(from, start);
  if (changes > most) throw InputError.at(['maxChanges'], say('rulesNeedChanges', { changes }));
  return { from, start, most };
}

type Limit = ReturnType<typeof startOfChanges>;

/** The best agendas with ever more changes. `unlimited` is one that was found without a limit. */
export async function searchChanges(
  { from, start, most }: Limit,
  unlimited: Column[],
  refinement: Refinement,
) {
  const { clinic, seed } = refinement;
  const judge = judgeFor(clinic, seed, EVALUATIONS);
  const ladder = new Ladder(judge, from, start, most);
  ladder.offer(unlimited);
  const neighbourhood = new Neighbourhood(clinic, fullFreedom(clinic, start), judge, seed);
  await follow(
    ladder.climb(neighbourhood, clinic.variation ? WORK.changesOnRealDays : WORK.changes),
    refinement,
  );
  return ladder.steps.map(({ columns }) => columns);
}

const leadingCost = ({ expected, realistic }: Evaluation) => (realistic ?? expected).cost;

/**
 * Evaluates the agendas of a search within a number of changes, and keeps those that beat all with fewer. Those
 * between the first and the last are left out when `inHaste`.
 */
export function measureSteps(
  clinic: Clinic,
  expanded: ExpandedClinic,
  from: Column[],
  agendas: Column[][],
  inHaste: () => boolean,
) {
  const unchanged = evaluateFully(expanded, from);
  const steps: ChangeStep[] = [];
  let best: { columns: Column[]; evaluation: Evaluation } | undefined;
  for (const [i, columns] of agendas.entries()) {
    if (i > 0 && i < agendas.length - 1 && inHaste()) continue;
    const changes = changesBetween(from, columns);
    const evaluation = changes === 0 ? unchanged : evaluateFully(expanded, columns);
    if (best && leadingCost(evaluation) >= leadingCost(best.evaluation)) continue;
    best = { columns, evaluation };
    const { expected, realistic } = evaluation;
    const saving = leadingCost(unchanged) - leadingCost(evaluation);
    steps.push({
      changes,
      saving,
      ...fromColumns(clinic, columns),
      expected,
      ...(realistic && { realistic }),
    });
  }
  return { ...best!, steps };
}
