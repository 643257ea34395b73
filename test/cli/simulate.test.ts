import { expect, test } from 'vitest';
import { bestKnown, examplePath, refusal, run, runJson, useFiles } from './run-command.ts';

const save = await useFiles();
const best = bestKnown['hpb-current'];
const files = [examplePath('hpb-current'), save('best.json', best)];

test('undisturbed, the means meet the exact expectation', () => {
  const { mean, intervals, days } = runJson('simulate', ...files);
  expect(days).toBe(10_000);
  for (const measure of ['cost', 'overtime', 'waiting', 'idle']) {
    const error = Math.abs(mean[measure] - best.expected[measure]);
    expect(error).toBeLessThan(3.5 * Math.sqrt(intervals[measure].variance));
  }
});

test('every flag reaches the simulation', () => {
  const flags = ['--duration-cv', '0.3', '--no-show', '0.1', '--days', '500', '--seed', '9'];
  const result = runJson('simulate', ...files, ...flags);
  expect(result).toMatchObject({ durationCv: 0.3, noShow: 0.1, days: 500, seed: 9 });
  expect(result.mean.idle).toBeGreaterThan(best.expected.idle + 3);
});

test('people get minutes, intervals and the waiting room', () => {
  const { stdout } = run('simulate', ...files, '--duration-cv', '0.3', '--days', '200');
  expect(stdout).toContain('Consultations last 30 minutes, give or take 9.0.');
  expect(stdout).toMatch(/Walk-ins waiting +│ +[\d.]+ │ [\d.]+ to [\d.]+ +│ +55\.3 /);
  expect(stdout).toMatch(/waiting room holds [\d.]+ patients on average/);
});

test('a setting out of range is refused by the name of its flag', () => {
  expect(refusal('simulate', ...files, '--no-show', '10')).toContain('--no-show: must be at most 1');
  expect(refusal('simulate', ...files, '--days', '1e9')).toContain('--days: must be at most 1000000');
});
