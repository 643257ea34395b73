/** Reruns the paper's experiments, and rewrites the tables in docs/paper.md and the plots beside it. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { runExperiments } from './paper/experiments.ts';
import { plots } from './paper/plots.ts';
import { Runs } from './paper/runs.ts';
import { tables } from './paper/tables.ts';
import { root } from './solver/examples.ts';
import { fillPage } from './solver/markdown.ts';

const { resume = false } = new Command('npm run paper --')
  .description("Rerun the paper's experiments, and rewrite the tables and plots of docs/paper.md.")
  .option('--resume', 'keep the saa runs that docs/paper/results.json already holds')
  .parse()
  .opts<{ resume?: boolean }>();

const folder = join(root, 'docs/paper');
mkdirSync(folder, { recursive: true });
const results = await runExperiments(new Runs(join(folder, 'results.json'), resume));

for (const [name, svg] of Object.entries(plots(results))) writeFileSync(join(folder, name), svg);
fillPage(join(root, 'docs/paper.md'), tables(results));
console.log('Wrote docs/paper.md and docs/paper/.');
