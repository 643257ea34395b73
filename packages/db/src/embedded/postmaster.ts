import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync, statfsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { SetupError } from '../connect.ts';
import type { Run } from './binaries.ts';
import { readPostmaster } from './cluster.ts';

const SETTINGS = {
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  timezone: 'UTC',
  jit: 'off',
  log_checkpoints: 'off',
  // The details and statements of errors can hold patient references.
  log_error_verbosity: 'terse',
  log_min_error_statement: 'panic',
};

const WAL_SEGMENT_BYTES = 16 * 1024 * 1024;

export interface Postmaster {
  /** Settles when the process has ended, for whatever reason. */
  ended: Promise<void>;
  stop(): Promise<void>;
}

/** Asks the cluster's Postgres for a fast, clean shutdown. */
export function signalShutdown(run: Run, cluster: string, pid: number): void {
  if (process.platform === 'win32') run('pg_ctl', cluster, ['stop', '--mode=fast'], 'ignore');
  else process.kill(pid, 'SIGINT');
}

/** Starts one Postgres process and waits until it accepts connections. */
export async function startPostmaster(
  run: Run,
  cluster: string,
  settings: Record<string, string | number>,
): Promise<Postmaster> {
  const logFile = `${cluster}.log`;
  const log = openSync(logFile, 'a', 0o600);
  const args = Object.entries({ ...SETTINGS, ...settings }).map(([name, value]) => `--${name}=${value}`);
  const child = run('postgres', cluster, args, ['ignore', log, log]);
  closeSync(log);
  await once(child, 'spawn');
  const pid = Number(child.pid);
  const dismissWatchdog = endWithUs(pid);
  let running = true;
  const ended = once(child, 'exit').then(() => {
    running = false;
    dismissWatchdog();
  });
  const stop = () => {
    if (running) signalShutdown(run, cluster, pid);
    return ended;
  };
  while (running) {
    const state = await readPostmaster(cluster);
    if (state.ready && (state.pid === pid || process.platform === 'win32')) return { ended, stop };
    await sleep(20);
  }
  const lastLines = readFileSync(logFile, 'utf8').trim().split('\n').slice(-3).join('\n');
  // On a full disk, Postgres cannot write the cause in its log.
  const { bavail, bsize } = statfsSync(cluster);
  const full = bavail * bsize < WAL_SEGMENT_BYTES ? ` The disk of ${cluster} is full.` : '';
  throw new SetupError(`The embedded Postgres did not start.${full} ${logFile} ends:\n${lastLines}`);
}

/** A shell that waits on a pipe from this process, and shuts Postgres down if this process is killed. */
function endWithUs(pid: number): () => void {
  if (process.platform === 'win32') return () => {};
  const watchdog = spawn('/bin/sh', ['-c', 'read dismissed || kill -INT "$0"', String(pid)], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  watchdog.stdin.on('error', () => {});
  return () => watchdog.stdin.end('\n');
}
