import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { launcher } from '../support/processes.ts';
import { examplePath, refusal, run } from './run-command.ts';

test('--version is that of the package', () => {
  expect(run('--version')).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: '' });
});

test('--help lists the commands, and each command its flags', () => {
  expect(run('--help')).toMatchObject({ status: 0, stdout: expect.stringMatching(/solve .*\n +evaluate /) });
  expect(run('solve', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--time-limit'),
  });
});

test('a missing or mistyped command or argument is bad input', () => {
  expect(refusal()).toContain('Usage: clinic-blueprint');
  expect(refusal('slove')).toContain('Did you mean solve?');
  expect(refusal('evaluate', examplePath('uneven'))).toContain("missing required argument 'blueprint'");
});

test('a reader that leaves early is no failure', async () => {
  const child = spawn(process.execPath, [launcher, 'solve', examplePath('uneven'), '--method', 'average']);
  child.stdout.destroy();
  const [errors, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect(status).toBe(0);
  expect(errors).not.toMatch(/error/i);
});
