// npm run dev: the demo hospital, with the dashboard reloading and the API restarting as sources change.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { modernNode } from '../apps/cli/bin/modern-node.js';
import { build, install, root } from './setup.js';

install();
build('--filter=@clinic-blueprint/cli');

const port = Number(process.env.PORT || 3000);
const env = {
  ...process.env,
  DATABASE_URL: '',
  LOG_LEVEL: process.env.LOG_LEVEL || 'warn',
  PUBLIC_URL: `http://127.0.0.1:${port}`,
  API_URL: `http://127.0.0.1:${port + 1}`,
};
const start = (args, { folder = '.', output = 'inherit' } = {}) =>
  spawn(modernNode(), args, { cwd: join(root, folder), env, stdio: ['ignore', output, 'inherit'] });
const tool = (path) => join(root, 'node_modules', path);

const children = [
  start([
    tool('turbo/bin/turbo'),
    'watch',
    'build',
    '--filter=@clinic-blueprint/cli...',
    '--output-logs=errors-only',
  ]),
  // The API's own address is not shown: the one to open is the dashboard's.
  start(
    [
      '--watch',
      '--watch-preserve-output',
      'apps/cli/dist/main.js',
      'serve',
      '--demo',
      '--host=127.0.0.1',
      `--port=${port + 1}`,
    ],
    { output: 'ignore' },
  ),
  start([tool('next/dist/bin/next'), 'dev', '--hostname=127.0.0.1', `--port=${port}`], {
    folder: 'apps/web',
  }),
];

await Promise.race([
  once(process, 'SIGINT'),
  once(process, 'SIGTERM'),
  ...children.map((child) => once(child, 'exit')),
]);
for (const child of children) child.kill('SIGINT');
