import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root } from '../support/processes.ts';
import { example, examplePath, refusal, run, runJson, useFiles } from './run-command.ts';

const file = await useFiles();
const history = join(root, 'examples/history.csv');
const hpb = examplePath('hpb-current');
const solved = runJson('solve', hpb, '--method', 'average');
const blueprint = file('blueprint.json', solved);
const scratch = (name) => join(dirname(blueprint), name);

describe('estimate', () => {
  test('gives tumour types and demand that a clinic file takes as they are', () => {
    const { patients, clinicDays, disciplines, tumourTypes, demand } = runJson('estimate', history);
    expect({ patients, clinicDays }).toEqual({ patients: 231, clinicDays: 40 });
    expect(disciplines).toContainEqual({ name: 'Surgery', share: 78 / 231 });

    const { status, stdout } = run('estimate', history, '--clinic', hpb, '--output', scratch('updated.json'));
    expect(status).toBe(0);
    expect(stdout).toMatch(/Surgery\D+78\D+33\.8%/);
    expect(JSON.parse(readFileSync(scratch('updated.json'), 'utf8'))).toMatchObject({ tumourTypes, demand });
    expect(runJson('evaluate', scratch('updated.json'), blueprint).expected.idle).toBeGreaterThan(
      solved.expected.idle,
    );
  });

  test('asks for what it cannot know, one flag at a time, and writes nothing until then', () => {
    const path = file('dutch.csv', 'Datum;Team\n01-02-2026;Chirurgie\n08-02-2026;Surgery\nLater;2\n');
    const args = ['estimate', path, '--clinic', hpb, '-o', scratch('asked.json')];
    expect(refusal(...args)).toMatch(
      /dutch\.csv: row 1: has no column "Discipline".*--column discipline=HEADING/,
    );
    args.push('--column', 'discipline=Team');
    expect(refusal(...args)).toMatch(/row 2: the date "01-02-2026" is ambiguous.*--date-order day-first/);
    args.push('--date-order', 'day-first');
    expect(refusal(...args)).toMatch(/row 2: unknown discipline "Chirurgie".*--map NAME=DISCIPLINE/s);
    args.push('--map', 'chirurgie=Surgery');
    expect(refusal(...args)).toMatch(
      /row 4: "Later" is not a date.*1 of 3 rows cannot be used.*--skip-unusable/s,
    );
    expect(existsSync(scratch('asked.json'))).toBe(false);

    expect(runJson(...args, '--skip-unusable')).toMatchObject({
      disciplines: [{ name: 'Surgery', share: 1 }],
      unusable: [{ row: 4 }],
    });
  });
});

describe('a report that could be misread', () => {
  const fixture = (name) => join(root, 'packages/files/test/fixtures', name);
  const tuesdays = fixture('tuesday-clinic.json');

  test('gives the same warnings on standard error and in the JSON', () => {
    const { stdout, stderr } = run('estimate', fixture('cancelled.csv'), '--clinic', tuesdays, '--json');
    const { patients, warnings } = JSON.parse(stdout);
    expect(patients).toBe(1);
    expect(warnings[0]).toMatchObject({
      code: 'history.leftOut',
      message: expect.stringContaining('--column status='),
    });
    expect(stderr.trim().split('\n')).toEqual(
      warnings.map(({ message }) => `warning: ${fixture('cancelled.csv')}: ${message}`),
    );
  });

  test.each([
    ['filtered.xlsx', '--where Board=HPB', 2],
    ['date-once-per-group.csv', '--fill-down', 6],
    ['two-rows-per-patient.xlsx', '--merged-rows one', 2],
  ])('%s stops, and names %s', (name, flag, patients) => {
    const args = ['estimate', fixture(name), '--clinic', tuesdays, '--skip-unusable'];
    expect(refusal(...args)).toContain(flag);
    expect(runJson(...args, ...flag.split(' ')).patients).toBe(patients);
  });

  test('is planned for one day, and never with names', () => {
    const plan = ['plan', tuesdays, blueprint];
    expect(refusal(...plan, fixture('list-other-days.csv'))).toContain('--date DATE');
    const { visits, warnings } = runJson(...plan, fixture('list-other-days.csv'), '--date', '2027-03-02');
    expect(visits.map(({ reference }) => reference)).toEqual(['7712345']);
    expect(warnings.map(({ params }) => params.row)).toEqual([3, 4]);
    expect(refusal(...plan, fixture('list-names.csv'))).not.toContain('Surname');
  });
});

describe('export', () => {
  test.each(['xlsx', 'csv'])('blueprint as %s is read wherever a blueprint file is', (extension) => {
    const path = scratch(`agenda.${extension}`);
    expect(run('export', 'blueprint', hpb, blueprint, '-o', path).status).toBe(0);
    expect(readFileSync(path, 'utf8').startsWith(extension === 'csv' ? '\ufeffTime;' : 'PK')).toBe(true);
    expect(runJson('evaluate', hpb, path).expected).toEqual(solved.expected);
  });

  test('clinic gives the file back', () => {
    expect(JSON.parse(run('export', 'clinic', hpb, '-o', '-').stdout)).toMatchObject(example('hpb-current'));
  });

  test('plan lists every patient', () => {
    const patients = join(root, 'examples/patients.csv');
    const { stdout } = run('export', 'plan', hpb, blueprint, patients, '--format', 'csv', '-o', '-');
    expect(stdout.match(/^P\d\d;/gm)).toHaveLength(16);
  });

  test('ical writes a file per clinician, and does not overwrite one that was not named', () => {
    mkdirSync(scratch('calendars'));
    const args = [
      'export',
      'ical',
      hpb,
      blueprint,
      '--from',
      '2027-03-02',
      '--to',
      '2027-03-02',
      '-o',
      scratch('calendars'),
    ];
    expect(run(...args).stderr).toContain('has no calendar');
    expect(readdirSync(scratch('calendars')).filter((name) => name.endsWith('.ics'))).toHaveLength(8);
    expect(refusal(...args)).toContain('already exists');
  });

  test('fhir follows a change of blueprint', () => {
    const full = Object.fromEntries(Object.keys(solved.regular).map((name) => [name, Array(9).fill(2)]));
    const change = `2027-03-03=${file('full.json', { regular: full })}`;
    const args = ['export', 'fhir', hpb, blueprint, '--from', '2027-03-02', '--change', change, '-o', '-'];
    const { entry } = JSON.parse(run(...args, '--to', '2027-03-03').stdout);
    const held = entry.filter(({ resource }) => resource.status === 'busy-unavailable');
    expect(held.map(({ resource }) => resource.start.slice(0, 10))).toEqual(Array(16).fill('2027-03-02'));
    expect(refusal(...args, '--to', '2027-03-01')).toContain('--to: must not be before 2027-03-02');
  });
});
