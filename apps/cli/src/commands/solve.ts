import type { SolveSettings } from '@clinic-blueprint/solver/clinic';
import type { Command } from 'commander';
import { countFlag, jsonOption, numberFlag } from '../input/flags.ts';
import { whileInterruptible } from '../interrupt.ts';
import { ProgressLine } from '../output/progress.ts';
import { print, printJson, warn } from '../text.ts';

export function register(program: Command): void {
  program
    .command('solve')
    .summary('find the best blueprint for a clinic')
    .description('Find the best blueprint for a clinic. Ctrl-C stops the search and prints the best so far.')
    .argument('<clinic>', 'a clinic file (JSON)')
    .option('--method <name>', 'exact (the default), or one of the methods of the paper: saa, average')
    .option('--gap <share>', 'go on until the cost is this near its lower bound, as in 0.001', numberFlag)
    .option('--time-limit <seconds>', 'stop after this long with the best blueprint so far', numberFlag)
    .option('--seed <number>', 'the same seed gives the same blueprint', numberFlag)
    .option('--from <blueprint>', 'with --max-changes: the blueprint to start from')
    .option(
      '--max-changes <count>',
      'change at most this many places, and give the saving for each number',
      numberFlag,
    )
    .addOption(jsonOption())
    .optionsGroup('With --method average:')
    .option('--layout <name>', 'held places spread evenly (spread, the default) or together (block)')
    .optionsGroup('With --method saa:')
    .option('--sample-size <count>', 'scenarios per replication, N (default: 25)', countFlag)
    .option('--replications <count>', 'samples to solve, M (default: 20)', countFlag)
    .option('--evaluation-size <count>', "scenarios for the upper bound, N' (default: 1000)", countFlag)
    .option('--node-limit <count>', 'branch-and-bound nodes per replication (default: 10000)', countFlag)
    .addHelpText(
      'after',
      `
Examples:
  clinic-blueprint solve clinic.json
  clinic-blueprint solve clinic.json --gap 0 --time-limit 60 --json > blueprint.json`,
    )
    .action(run);
}

async function run(path: string, { json, from, ...flags }: { json?: boolean; from?: string }): Promise<void> {
  const [{ parseSolveSettings }, { solve, solveInThread }, { inFlags }, { readBlueprint, readClinic }] =
    await Promise.all([
      import('@clinic-blueprint/solver/clinic'),
      import('@clinic-blueprint/solver/solve'),
      import('../input/blame.ts'),
      import('../input/files.ts'),
    ]);
  const settings = await inFlags(() => parseSolveSettings(flags));
  const clinic = await readClinic(path);
  if (from !== undefined) settings.from = await readBlueprint(from, clinic);
  warnOfIdleFlags(settings);
  // The limit is for the whole command, so its start-up counts.
  if (settings.timeLimit) settings.timeLimit = Math.max(0.001, settings.timeLimit - process.uptime());

  // Only a thread can be ended on time whatever it is doing, as saa needs, but it takes a while to start.
  const search = settings.timeLimit || settings.method === 'saa' ? solveInThread : solve;
  const progress = new ProgressLine(process.stderr);
  const result = await whileInterruptible((signal) =>
    inFlags(() => search(clinic, { ...settings, signal, onProgress: (best) => progress.show(best) })),
  ).finally(() => progress.clear());

  if (json) return printJson(result);
  const { blueprintReport } = await import('../output/blueprint-report.ts');
  const { searchReport, stepsReport } = await import('../output/search-report.ts');
  print(...blueprintReport(clinic, result), stepsReport(clinic, result), searchReport(result));
}

function warnOfIdleFlags(settings: SolveSettings): void {
  const { method, layout, sampleSize, replications, evaluationSize, nodeLimit } = settings;
  if (method !== 'average' && layout) warn('--layout has no effect without --method average');
  if (method !== 'saa' && (sampleSize ?? replications ?? evaluationSize ?? nodeLimit)) {
    warn(
      '--sample-size, --replications, --evaluation-size and --node-limit have no effect without --method saa',
    );
  }
}
