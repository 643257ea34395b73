import type { Command } from 'commander';
import { dataDirOption, filledFlag, portFlag } from '../service/flags.ts';
import { runUntilSignalled } from '../service/lifetime.ts';
import type { ServeFlags } from '../service/serve.ts';

export function register(program: Command): void {
  program
    .command('serve')
    .summary('serve the dashboard and the API')
    .description(
      'Serve the dashboard and the API on one port. Uses the database in DATABASE_URL, or else an embedded ' +
        'Postgres in the data folder.',
    )
    .option('--port <number>', 'the port to listen on; 0 picks a free one (default: PORT, or 3000)', portFlag)
    .option('--host <address>', 'the address to listen on (default: HOST, or 127.0.0.1)', filledFlag)
    .addOption(dataDirOption())
    .option('--demo', 'load an illustrative hospital with one-click accounts; on loopback only')
    .option('--no-worker', 'leave the solves to separate workers')
    .action((flags: ServeFlags) =>
      runUntilSignalled(async (parts) => (await import('../service/serve.ts')).serve(flags, parts)),
    );
}
