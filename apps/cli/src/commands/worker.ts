import type { Command } from 'commander';
import { portFlag } from '../service/flags.ts';
import { runUntilSignalled } from '../service/lifetime.ts';
import type { WorkerFlags } from '../service/worker.ts';

export function register(program: Command): void {
  program
    .command('worker')
    .description('take solves from the database in DATABASE_URL')
    .option('--health-port <number>', 'answer health checks on this loopback port', portFlag)
    .action((flags: WorkerFlags) =>
      runUntilSignalled(async (parts) => (await import('../service/worker.ts')).work(flags, parts)),
    );
}
