import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { SolveResult } from '@clinic-blueprint/solver';
import { root } from './examples.ts';
import { fixed } from './markdown.ts';

const LAUNCHER = join(root, 'apps/cli/bin/clinic-blueprint.js');
const PRELOAD = new URL('./usage.js', import.meta.url).href;

export interface Measurement {
  result: SolveResult;
  /** From the start of the process to its exit. */
  seconds: number;
  /** Of all threads together. */
  cpuSeconds: number;
  /** Peak resident memory. */
  megabytes: number;
}

function measureOnce(clinicPath: string, flags: string[]): Measurement {
  const args = ['solve', clinicPath, '--json', ...flags];
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ['--import', PRELOAD, LAUNCHER, ...args], {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
  });
  const seconds = (performance.now() - start) / 1000;
  const [, printed, errors, used] = output;
  if (status !== 0 || !printed || !used) throw new Error(`${args.join(' ')} failed:\n${errors}`);
  const usage: NodeJS.ResourceUsage = JSON.parse(used);
  return {
    result: JSON.parse(printed),
    seconds,
    cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    megabytes: (usage.maxRSS * 1024) / 1e6,
  };
}

/** Runs `clinic-blueprint solve` as a process of its own. Gives the run of median time, with the most memory of any. */
export function measureSolve(clinicPath: string, flags: string[] = [], runs = 1): Measurement {
  const measurements = Array.from({ length: runs }, () => measureOnce(clinicPath, flags));
  return {
    ...median(measurements, ({ seconds }) => seconds),
    megabytes: Math.max(...measurements.map(({ megabytes }) => megabytes)),
  };
}

/** A solve of a clinic that is in no file yet. */
export function measureClinic(clinic: object, flags: string[] = []): Measurement {
  const folder = mkdtempSync(join(tmpdir(), 'clinic-blueprint-bench-'));
  try {
    writeFileSync(join(folder, 'clinic.json'), JSON.stringify(clinic));
    return measureSolve(join(folder, 'clinic.json'), flags);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function median<Item>(items: Item[], key: (item: Item) => number): Item {
  const middle = items.toSorted((a, b) => key(a) - key(b))[Math.floor(items.length / 2)];
  if (middle === undefined) throw new Error('Nothing was measured.');
  return middle;
}

export const usageColumns = ({ seconds, cpuSeconds, megabytes }: Measurement) => ({
  'Time (s)': fixed(seconds, 2),
  'CPU (s)': fixed(cpuSeconds, 2),
  'Memory (MB)': fixed(megabytes, 0),
});
