import { expect, test } from 'vitest';
import { bestKnown, example, examplePath, refusal, run, runJson, useFiles } from './run-command.ts';

const save = await useFiles();
const files = [examplePath('hpb-weekly-demand'), save('best.json', bestKnown['hpb-weekly-demand'])];

test('every flag reaches the release', () => {
  const flags = ['--patients', '2', '--fill', '1', '--tumour-types', 'Surgery=2'];
  const { released, before, after } = runJson('release', ...files, ...flags);
  expect(after).toEqual({ cost: 0, overtime: 0, waiting: 0, idle: 0 });
  expect(before.idle).toBe(released.length);
  const cautious = runJson('release', ...files, ...flags, '--late-additions', '4');
  expect(cautious.released.length).toBeLessThan(released.length);
});

test('people get the places, and what giving them back gains and risks', () => {
  const { stdout } = run('release', ...files, '--patients', '3');
  expect(stdout).toMatch(/\d\d:\d0-\d\d:\d0 +│ Surgery \d +│ Surgery/);
  expect(stdout).toMatch(/Chance of overtime +│ +[\d.]+% │ +[\d.]+% /);
});

test('bad input is refused by the name of its flag', () => {
  expect(refusal('release', ...files)).toContain('--patients');
  expect(refusal('release', ...files, '--patients', '3', '--fill', '80')).toContain(
    '--fill: must be at most 1',
  );
});

test('a clinic with variation gets the figures of real days', () => {
  const clinic = save('varying.json', {
    ...example('hpb-weekly-demand'),
    variation: { cv: 0.45, noShow: 0.07 },
  });
  const { stdout } = run('release', clinic, files[1], '--patients', '3');
  expect(stdout).toContain('Regular patients waiting, minutes');
  expect(stdout).toContain('simulated days on which consultations vary in length');
});
