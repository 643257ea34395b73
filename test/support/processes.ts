import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const root = join(import.meta.dirname, '../..');
export const launcher = join(root, 'apps/cli/bin/clinic-blueprint.js');

export interface ProcessOptions {
  env?: Record<string, string | undefined>;
  cwd?: string;
}

/** The settings of whoever runs the tests must not reach what the tests start. */
const inherited = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(DATABASE_URL|DATA_DIR|HOST|PORT|PUBLIC_URL|SECRET|TRUST_PROXY|OIDC_.*|LOG_LEVEL|NODE_ENV|TEST|VITEST.*)$/.test(
        name,
      ),
  ),
);

/** Starts a program, and collects what it prints on both streams. */
export function startProcess(program: string, args: string[], { env, cwd }: ProcessOptions = {}) {
  const child = spawn(program, args, {
    cwd,
    env: { ...inherited, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  let running = true;
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output += text;
    });
  }
  const ended = once(child, 'close').then(([status, signal]) => {
    running = false;
    return { status: status as number | null, signal: signal as string | null, output };
  });
  return {
    child,
    ended,
    output: () => output,
    /** Waits until the output matches, and fails with the output if the program ends first. */
    async printed(pattern: RegExp) {
      for (;;) {
        const match = pattern.exec(output);
        if (match) return match;
        if (!running) throw new Error(`${args.join(' ')} ended before it printed ${pattern}:\n${output}`);
        await sleep(25);
      }
    },
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return ended;
    },
  };
}

export type Process = ReturnType<typeof startProcess>;

/** Starts the built `clinic-blueprint`. */
export const startCommand = (args: string[], options?: ProcessOptions) =>
  startProcess(process.execPath, [launcher, ...args], options);

/** Waits until a started `serve` has printed its address. */
export async function serving(started: Process) {
  const [, url = ''] = await started.printed(/is running at (\S+)\n[\s\S]*Ctrl-C/);
  return { ...started, url, port: new URL(url).port };
}

export async function temporaryFolder() {
  const path = await mkdtemp(join(tmpdir(), 'clinic-blueprint-test-'));
  return { path, remove: () => rm(path, { recursive: true, force: true, maxRetries: 10 }) };
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export const postJson = (url: string, body: object, headers = {}) =>
  fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });

/** The `cookie` header that a browser would send after this response. */
export const cookiesOf = (response: Response) =>
  response.headers
    .getSetCookie()
    .map((cookie) => cookie.split(';')[0])
    .join('; ');

/** Signals the embedded Postgres of a data folder. */
export async function signalPostgres(dataDir: string, signal: NodeJS.Signals) {
  process.kill(Number.parseInt(await readFile(join(dataDir, 'postgres/postmaster.pid'), 'utf8'), 10), signal);
}
