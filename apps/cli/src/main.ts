import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { register as backup } from './commands/backup.ts';
import { register as estimate } from './commands/estimate.ts';
import { register as evaluate } from './commands/evaluate.ts';
import { register as exportFiles } from './commands/export.ts';
import { register as plan } from './commands/plan.ts';
import { register as release } from './commands/release.ts';
import { register as serve } from './commands/serve.ts';
import { register as simulate } from './commands/simulate.ts';
import { register as solve } from './commands/solve.ts';
import { register as worker } from './commands/worker.ts';
import { exitOnBrokenOutput, reportFailure } from './failure.ts';

const program = new Command('clinic-blueprint')
  .description('Blueprint schedules and day plans for multi-disciplinary cancer clinics.')
  .version(manifest.version)
  .showHelpAfterError('Add --help to see the usage.')
  .exitOverride();

for (const register of [
  solve,
  evaluate,
  plan,
  simulate,
  release,
  estimate,
  exportFiles,
  serve,
  worker,
  backup,
]) {
  register(program);
}

exitOnBrokenOutput();
try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = await reportFailure(error);
}
