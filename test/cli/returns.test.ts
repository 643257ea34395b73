import { expect, test } from 'vitest';
import { run, runJson, useFiles } from './run-command.ts';

// Two patients for a surgeon who does not stay late and holds one place, so one of them must come back.
const file = {
  name: 'Nobody stays late',
  slotMinutes: 30,
  npStaff: [{ name: 'NP A', hours: ['09:00-10:00'] }],
  disciplines: [{ name: 'Surgery', share: 1, staff: [{ name: 'Surgeon A', hours: ['09:30-10:30'] }] }],
};
const save = await useFiles();
const clinic = save('clinic.json', file);
const places = [
  { start: '09:30', kind: 'held' },
  { start: '10:00', kind: 'regular' },
];
const blueprint = save('blueprint.json', { agenda: { 'Surgeon A': places } });

test('evaluate compares returns as well as waiting', () => {
  const { stdout } = run('evaluate', clinic, blueprint);
  expect(stdout).toContain('1.00 consultations a day move to another day, against 0.00.');
  expect(runJson('solve', clinic)).toMatchObject({ returns: 0, baselineReturns: 0 });
});

test('simulate reports returns, and charges for them', () => {
  const { returns, mean } = runJson('simulate', clinic, blueprint, '--days', '10');
  expect([returns.mean, mean.cost]).toEqual([1, 8]);
});

test('a plan says how many consultations move to another day', () => {
  const patients = save('patients.csv', 'Reference,Discipline\nP1,Surgery\nP2,Surgery\n');
  expect(run('plan', clinic, blueprint, patients).stdout).toContain('1 consultation moves to another day');
});

test('a release shows the returns that it causes', () => {
  const rare = save('rare.json', {
    ...file,
    disciplines: [{ ...file.disciplines[0], share: 0.05 }],
    pathways: [{ name: 'No specialist', disciplines: [], share: 0.95 }],
  });
  const { released, returns } = runJson('release', rare, blueprint, '--patients', '1');
  expect(released).toHaveLength(1);
  expect(returns).toEqual({ before: expect.closeTo(0), after: expect.closeTo(0.05) });
});

test('patients without an NP place are mentioned', () => {
  const { stdout } = run('release', clinic, blueprint, '--patients', '5');
  expect(stdout).toMatch(/Consultations on another day │ +1\.00 │ +1\.00 /);
  expect(stdout).toContain('No NP place is left for 3 of the list');
  const demand = [2, 5].map((patients) => ({ patients, probability: 0.5 }));
  expect(run('evaluate', save('busy.json', { ...file, demand }), blueprint).stdout).toContain(
    '1.50 patients a day find no NP place',
  );
});
