import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../support/processes.ts';
import { bestKnown, examplePath, refusal, run, runJson, useFiles } from './run-command.ts';

const save = await useFiles();
const plan = ['plan', examplePath('hpb-current'), save('best.json', bestKnown['hpb-current'])];
const patients = join(root, 'examples/patients.csv');
const changes = join(root, 'examples/day-changes.json');

test('JSON has a visit per patient, and totals that follow from the visits', () => {
  const { visits, postponed, totals, listOrder } = runJson(...plan, patients);
  expect(visits.map(({ reference }) => reference)).toEqual(
    Array.from({ length: 16 }, (_, i) => `P${String(i + 1).padStart(2, '0')}`),
  );
  expect(postponed).toEqual([]);
  expect(totals.waiting).toBe(visits.reduce((sum, v) => sum + v.clinicianSlot - v.npSlot - 1, 0));
  expect(totals.overtime).toBe(visits.filter(({ clinicianSlot }) => clinicianSlot > 9).length);
  expect(totals.cost).toBeLessThan(listOrder.cost);
});

test('people get clock times, the saving, and who is postponed or must be rebooked', () => {
  const { stdout, stderr } = run(...plan, patients, '--changes', changes);
  expect(stderr).toBe('');
  expect(stdout).toMatch(/13:00 +│ NP 1 │ P16 +│ Gastroenterology/);
  expect(stdout).toMatch(/The plan saves \d+ minutes of waiting/);
  expect(stdout).toContain('P15: no NP place is left');
});

test('a replan from an earlier plan moves nobody without need', () => {
  const first = runJson(...plan, save('two.csv', 'Reference,Discipline\n007,Surgery\n008,Surgery\n'));
  const reversed = save('reversed.csv', 'Specialisme;Reference\nsurgery;008\nSURGERY;007\n');
  const second = runJson(...plan, reversed, '--previous', save('first.json', first));
  expect(second).toMatchObject({ visits: first.visits.toReversed(), moves: [] });
});

test('a wish that cannot be met is a warning', () => {
  const wishes = save('wishes.json', { patients: { P01: { finishBy: '13:30' } } });
  const { status, stderr } = run(...plan, patients, '--changes', wishes);
  expect({ status, stderr }).toEqual({
    status: 0,
    stderr: expect.stringMatching(
      /^warning: P01 cannot finish by 13:30: no free place allows it\. The nearest is 14:[03]0\.\n$/,
    ),
  });
});

test('bad rows are named by file and row', () => {
  const stderr = refusal(
    ...plan,
    save('bad.csv', 'Reference,Discipline\nA1,Surgery\nA1,Surgery\nA2,Surgeon\n'),
  );
  expect(stderr).toMatch(/bad\.csv: row 3: the reference is repeated from row 2/);
  expect(stderr).toMatch(/bad\.csv: row 4: .*"Surgery"/);
});

test.each([
  [{ patients: { P99: {} } }, 'patients.P99: is not on the list'],
  [
    { patients: { P02: { notBefor: '14:00' } } },
    'patients.P02: unknown key "notBefor": did you mean "notBefore"?',
  ],
  [{ absences: [{ number: 3 }] }, 'absences[0].number: must be at most 2'],
])('bad changes %# are named by file and place', (content, message) => {
  expect(refusal(...plan, patients, '--changes', save('changes.json', content))).toContain(
    `changes.json: ${message}`,
  );
});

test('a named clinic plans two specialists, or none, by name and clock time', () => {
  const examples = join(root, 'examples/real-clinics');
  const { agenda } = JSON.parse(readFileSync(join(examples, 'best-known.json'), 'utf8')).prostate;
  const list = save('prostate.csv', 'Reference,Discipline\n101,Surgery or radiation\n102,Surveillance\n');
  const args = ['plan', join(examples, 'prostate.json'), save('agenda.json', { agenda }), list];
  const [both, none] = runJson(...args).visits;
  expect(both.consultations.map(({ discipline }) => discipline).sort()).toEqual(['Radiotherapy', 'Urology']);
  expect(none).toMatchObject({
    npName: expect.stringMatching(/^NP [AB]$/),
    npTime: '13:00',
    consultations: [],
  });
  const { stdout } = run(...args);
  expect(stdout).toMatch(/101 +│ Radiotherapist A/);
  expect(stdout).toMatch(/102 +│ No specialist/);
});
