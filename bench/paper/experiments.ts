import { averageBlueprint, evaluate, type Layout, type Weights } from '@clinic-blueprint/solver';
import { example } from '../solver/examples.ts';
import type { Runs } from './runs.ts';

const TEST_CLINICS = [1, 2, 3].flatMap((pattern) => [1, 2, 4].map((capacity) => ({ pattern, capacity })));

const CONVERGENCE = { clinic: 'pattern1-c2', sampleSizes: [2, 5, 10, 25, 50] };

/** Illustrative: they are not the settings of the paper's table 5. */
const WEIGHT_SETTINGS: Record<string, Weights> = {
  equal: { overtime: 1, waiting: 1, idle: 1 },
  'overtime × 4': { overtime: 4, waiting: 1, idle: 1 },
  'waiting × 4': { overtime: 1, waiting: 4, idle: 1 },
  'idle × 4': { overtime: 1, waiting: 1, idle: 4 },
};

/** Bounds the effort by work, so that the results do not depend on the machine. */
const SAA = { method: 'saa', seed: 1, sampleSize: 25, replications: 20, nodeLimit: 10 } as const;

async function compare(runs: Runs, name: string, weights?: Weights) {
  const clinic = { ...example(name), ...(weights && { weights }) };
  const average = (layout: Layout) => evaluate(clinic, averageBlueprint(clinic, layout)).expected;
  return {
    clinic,
    spread: average('spread'),
    block: average('block'),
    saa: await runs.solve(name, clinic, SAA),
    exact: await runs.solve(name, clinic, { method: 'exact', seed: 1 }),
  };
}

/** The experiments of the paper's sections 6 and 7. */
export async function runExperiments(runs: Runs) {
  const cases = [];
  for (const size of ['current', 'growth']) {
    for (const [setting, weights] of Object.entries(WEIGHT_SETTINGS)) {
      cases.push({ size, setting, ...(await compare(runs, `hpb-${size}`, weights)) });
    }
  }

  const tests = [];
  for (const { pattern, capacity } of TEST_CLINICS) {
    tests.push({ pattern, capacity, ...(await compare(runs, `pattern${pattern}-c${capacity}`)) });
  }

  const { clinic, exact } = await compare(runs, CONVERGENCE.clinic);
  const samples = [];
  for (const sampleSize of CONVERGENCE.sampleSizes) {
    samples.push({ sampleSize, saa: await runs.solve(CONVERGENCE.clinic, clinic, { ...SAA, sampleSize }) });
  }
  return { tests, convergence: { exact, samples }, cases };
}

export type Results = Awaited<ReturnType<typeof runExperiments>>;
