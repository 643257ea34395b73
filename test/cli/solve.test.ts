import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { launcher } from '../support/processes.ts';
import { example, examplePath, refusal, run, runJson, useFiles } from './run-command.ts';

const save = await useFiles();
const hpb = examplePath('hpb-current');
const small = examplePath('two-disciplines');
const total = (counts: number[]) => counts.reduce((sum, count) => sum + count, 0);

test('the JSON of a solve is a blueprint file that evaluates to the same measures', () => {
  const solved = runJson('solve', hpb);
  expect(solved).toMatchObject({ method: 'exact', bound: 'proven', scenarios: 969, sampled: false });
  expect(solved.expected.cost).toBeLessThanOrEqual(8.805);
  expect(solved.lowerBound).toBeLessThanOrEqual(solved.expected.cost);
  expect(solved.lowerBound).toBeGreaterThanOrEqual(0.99 * solved.expected.cost);

  const { expected, baseline, saving } = solved;
  expect(runJson('evaluate', hpb, save('solved.json', solved))).toMatchObject({ expected, baseline, saving });
});

test('people get an agenda, the saving and the worth of the bound, with progress kept apart', () => {
  const { stdout, stderr } = run('solve', small, '--gap', '0');
  expect(stdout).toMatch(/13:00 │ R +│ R /);
  expect(stdout).toContain('exact over all 5 scenarios');
  expect(stdout).toMatch(/costs 18\.[78]% less than one made for the average day/);
  expect(stdout).toContain('proven optimal');
  expect(stderr).toMatch(/^[\d.]+ s {2}cost \d/);
});

test('average gives either layout with its true cost, and no bound', () => {
  const spread = runJson('solve', hpb, '--method', 'average');
  const block = runJson('solve', hpb, '--method', 'average', '--layout', 'block');
  expect(spread).toMatchObject({ lowerBound: null, bound: 'none', saving: 0, optimal: false });
  expect(block.expected.cost).toBeCloseTo(16.648, 3);
  expect(block.baseline).toEqual(spread.expected);
});

test('saa takes its sizes from flags, and reports each replication and its intervals', () => {
  const sizes = '--sample-size 10 --replications 3 --evaluation-size 200 --node-limit 5 --seed 4'.split(' ');
  const { stdout, stderr } = run('solve', small, '--method', 'saa', ...sizes);
  expect(stderr.match(/replication \d of 3/g)).toEqual([0, 1, 2, 3].map((m) => `replication ${m} of 3`));
  expect(stdout).toContain('From 3 replications of 10 scenarios, and 200 more');
  expect(stdout).toContain('With 95% confidence');
  expect(stdout).not.toMatch(/proven/i);
});

test.each(['exact', 'saa', 'average'])('%s keeps the rules of the clinic', (method) => {
  const clinic = example('two-disciplines');
  clinic.disciplines[0].minRegular = 4;
  Object.assign(clinic.disciplines[1], { fixedRegular: [0, 1, 0, 0, 0], fixedHeld: [0, 0, 0, 0, 1] });
  const { regular } = runJson('solve', save('rules.json', clinic), '--method', method);
  expect(total(regular.Surgery)).toBeGreaterThanOrEqual(4);
  expect(regular['Medical oncology']).toMatchObject({ 1: 1, 4: 0 });
});

test('a clinic without patients is booked in full, and no figure is undefined', () => {
  const clinic = { ...example('two-disciplines'), demand: [{ patients: 0, probability: 1 }] };
  const { status, stdout } = run('solve', save('empty.json', clinic));
  expect(status).toBe(0);
  expect(stdout).toMatch(/Total +│ +10 │ +0 │/);
  expect(stdout).not.toMatch(/NaN|Infinity|undefined/);
});

test('a flag of another method gets a warning', () => {
  expect(run('solve', small, '--layout', 'block').stderr).toContain('--layout has no effect');
});

describe.each([
  ['exact', 'large', '--gap', '0'],
  ['saa', 'pattern1-c1', '--replications', '200'],
])('a long solve by %s', (method, clinic, ...effort) => {
  const args = ['solve', examplePath(clinic), '--method', method, ...effort];

  test('ends at its time limit', () => {
    expect(runJson(...args, '--time-limit', '0.5')).toMatchObject({ ended: 'time-limit', optimal: false });
  });

  test('prints the best so far on Ctrl-C', async () => {
    const child = spawn(process.execPath, [launcher, ...args, '--json']);
    await once(child.stderr, 'data');
    child.kill('SIGINT');
    const [printed, [status]] = await Promise.all([text(child.stdout), once(child, 'exit')]);
    const result = JSON.parse(printed);
    expect({ status, ended: result.ended }).toEqual({ status: 0, ended: 'stopped' });
    expect(result.expected.cost).toBeLessThanOrEqual(result.baseline.cost);
  });
});

test.each([
  [['--gap', 'tight'], /--gap .*'tight'.*Give a number/],
  [['--time-limit', '0'], /--time-limit: must be above 0/],
  [['--method', 'best'], /--method: must be one of exact, saa, average/],
  [['--seed', '1.5'], /--seed: must be a whole number/],
  [['--timelimit', '5'], /Did you mean --time-limit/],
])('%j is refused', (flags, message) => {
  expect(refusal('solve', small, ...flags)).toMatch(message);
});

test('a count with a Dutch thousands separator keeps its released meaning, with a warning', () => {
  const { stdout, stderr } = run('solve', small, '--method', 'saa', '--replications', '2.000', '--json');
  expect(JSON.parse(stdout).statistics.replications).toBe(2);
  expect(stderr).toContain('2.000 is read as 2. Write 2000 without a point');
});

test('a sample too large for the clinic is refused by its flag', () => {
  expect(refusal('solve', examplePath('large'), '--method', 'saa', '--sample-size', '1000')).toContain(
    '--sample-size: must be at most',
  );
});

test('a limit on changes gives the saving for each number', () => {
  const clinic = examplePath('two-disciplines');
  const from = save('block.json', runJson('solve', clinic, '--method', 'average', '--layout', 'block'));
  const { stdout } = run('solve', clinic, '--from', from, '--max-changes', '1');
  expect(stdout).toMatch(/Places changed.*│ +0 │ +0\.0 │\n│ +1 │ +[\d.]+ │\n└/s);
  expect(refusal('solve', clinic, '--max-changes', '1')).toContain('--max-changes: needs a blueprint');
});
