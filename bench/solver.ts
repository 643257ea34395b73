/** Measures the built command and the solver, and prints Markdown for docs/benchmarks.md. */
import { availableParallelism, cpus, loadavg } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { examplePath, root } from './solver/examples.ts';
import { fillPage, fixed, markdownTable } from './solver/markdown.ts';
import { measureSolve } from './solver/measure.ts';
import { clinics, effort, large, wide } from './solver/quality.ts';
import { fresh, real } from './solver/real-clinics.ts';
import { dated, varying } from './solver/real-days.ts';
import type { Target } from './solver/section.ts';
import { baseline, evaluation, growth } from './solver/speed.ts';

const USUAL = { real, varying, dated, fresh, clinics, baseline, evaluate: evaluation };
const SECTIONS = { ...USUAL, effort, large, wide, growth };

function positiveCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1.');
  return Number(text);
}

const options = new Command('npm run bench --')
  .description('Measure the solver against its targets. Use a machine that is otherwise idle.')
  .addOption(new Option('--only <sections...>', 'run just these sections').choices(Object.keys(SECTIONS)))
  .addOption(
    new Option('--all', 'also run the long sections: effort, large, wide and growth').conflicts('only'),
  )
  .option('--runs <count>', 'repeat each quick solve, and report the median', positiveCount, 3)
  .option('--write', 'also put the results in docs/benchmarks.md')
  .parse()
  .opts<{ only?: string[]; all?: boolean; runs: number; write?: boolean }>();
const { all, only = Object.keys(all ? SECTIONS : USUAL), runs, write } = options;

const machine = () =>
  `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${process.platform} ${process.arch}, ` +
  `Node ${process.versions.node}; load average ${fixed(loadavg()[0], 1)} at the start.`;

// The first start fills the file cache and Node's compile cache.
measureSolve(examplePath('two-disciplines'));

const targets: Target[] = [];
for (const [name, section] of Object.entries(SECTIONS)) {
  if (!only.includes(name)) continue;
  console.error(`Measuring: ${name}`);
  const setting = machine();
  const measured = section(runs);
  const text = `### ${measured.title}\n\n${markdownTable(measured.rows)}\n\n${setting}`;
  console.log(`${text}\n`);
  if (write) fillPage(join(root, 'docs/benchmarks.md'), { [name]: text });
  targets.push(...measured.targets);
}

if (targets.length > 0) {
  const rows = targets.map(({ what, target, measured, met }) => ({
    What: what,
    Target: target,
    Measured: measured,
    Met: met ? 'yes' : '**no**',
  }));
  console.log(`### Targets\n\n${markdownTable(rows)}`);
}
