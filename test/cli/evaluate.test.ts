import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bestKnown, example, examplePath, refusal, run, runJson, useFiles } from './run-command.ts';

const save = await useFiles();
const hpb = examplePath('hpb-current');
const best = bestKnown['hpb-current'];
const blueprint = save('best.json', best);

test('JSON has the measures in slots, in total and per discipline', () => {
  const { expected, disciplines } = runJson('evaluate', hpb, blueprint);
  for (const measure of ['cost', 'overtime', 'waiting', 'idle']) {
    expect(expected[measure]).toBeCloseTo(best.expected[measure], 5);
  }
  expect(disciplines).toMatchObject(Object.keys(best.regular).map((name) => ({ name })));
});

test('people get clock times and minutes', () => {
  const { stdout, stderr } = run('evaluate', hpb, blueprint);
  expect(stderr).toBe('');
  expect(stdout).toMatch(/17:00 │ R · +│ R R +│ R R +│ R · /);
  expect(stdout).toMatch(/Total +│ +51 │ +21 │ +55\.3 │ +29\.3 │ +179\.3 │ +8\.796 /);
  expect(stdout).toContain('A patient waits 3.5 minutes on average, against 16.0.');
  expect(stdout).toContain('Nine in ten do not wait at all.');
});

test('a blueprint that breaks a rule is evaluated, with a warning', () => {
  const clinic = example('hpb-current');
  clinic.disciplines[0].minRegular = 12;
  const { status, stdout, stderr } = run('evaluate', save('rule.json', clinic), blueprint, '--json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout).breaches).toHaveLength(1);
  expect(stderr).toContain('Surgery books 11 regular patients, but must see at least 12');
});

test('files saved as UTF-16, or with a byte-order mark, give the same result', () => {
  const clinic = save(
    'utf16.json',
    Buffer.from(`\ufeff${JSON.stringify(example('hpb-current'))}`, 'utf16le'),
  );
  const marked = save('marked.json', `\ufeff${JSON.stringify(best)}`);
  expect(runJson('evaluate', clinic, marked).expected.cost).toBeCloseTo(best.expected.cost, 5);
});

describe('bad input names the file, the place and the cause', () => {
  test('a missing file or a folder', () => {
    expect(refusal('evaluate', 'absent.json', blueprint)).toContain(
      'absent.json: cannot be read: no such file',
    );
    expect(refusal('evaluate', hpb, dirname(blueprint))).toContain('it is a folder');
  });

  test('a blueprint in the place of the clinic, or the other way round', () => {
    expect(refusal('evaluate', blueprint, hpb)).toBe(
      `error: ${blueprint}: is a blueprint, where a clinic is expected\n`,
    );
    expect(refusal('evaluate', hpb, hpb)).toContain('is a clinic, where a blueprint is expected');
  });

  test('broken JSON', () => {
    const path = save('broken.json', '{\n  "name": "HPB",\n}');
    expect(refusal('evaluate', path, blueprint)).toContain(`${path}: line 3, column 1`);
  });

  test('each fault of a clinic, on a line of its own', () => {
    const path = save('faults.json', { ...example('hpb-current'), slots: 49, weigths: {} });
    expect(refusal('evaluate', path, blueprint).trim().split('\n')).toEqual([
      `error: ${path}: slots: must be at most 48`,
      `error: ${path}: unknown key "weigths": did you mean "weights"?`,
    ]);
  });

  test('an overbooked slot', () => {
    const path = save('over.json', { regular: { ...best.regular, Surgery: [2, 3, 1, 1, 1, 1, 2, 1, 1] } });
    expect(refusal('evaluate', hpb, path)).toContain(`${path}: regular.Surgery[1]: books 3 at 13:30`);
  });

  test('without passing control characters to the terminal', () => {
    const path = save('escape.json', { ...example('hpb-current'), '\u001b[2J': 1 });
    expect(refusal('evaluate', path, blueprint)).toContain('unknown key "\\x1b[2J"');
  });
});

describe('a clinic with named staff', () => {
  const path = (name) => join(dirname(hpb), '../real-clinics', `${name}.json`);
  const known = JSON.parse(readFileSync(path('best-known'), 'utf8'));

  test('has a column per clinician in clock times, and its agenda in JSON', () => {
    const agenda = save('prostate.json', known.prostate);
    const { stdout } = run('evaluate', path('prostate'), agenda);
    expect(stdout).toMatch(/Time +│ Urologist A │ Urologist B │ Radiotherapist A/);
    expect(stdout).toMatch(/13:30 │ regular +│ HELD +│ HELD /);
    expect(stdout).toContain('Expected if every consultation runs on time');
    expect(stdout).toMatch(/Total +│ +17 │ +11 │ +26\.3 │ +10\.8 │ +76\.2 │/);
    expect(stdout).toContain('A patient waits 4.2 minutes on average');
    expect(runJson('evaluate', path('prostate'), agenda).agenda).toEqual(known.prostate.agenda);
  });

  test('leads with the real day where consultations vary, and shows buffers', () => {
    const { stdout } = run(
      'evaluate',
      path('lengths-varying'),
      save('varying.json', known['lengths-varying']),
    );
    expect(stdout).toMatch(/16:45 │ buffer /);
    expect(stdout).toMatch(/When consultations vary[\s\S]+A regular patient waits[\s\S]+runs on time/);
  });

  test('warns of a clinician who came after the blueprint', () => {
    const clinic = JSON.parse(readFileSync(path('prostate'), 'utf8'));
    clinic.disciplines[0].staff.push({ name: 'Urologist C', hours: ['13:00-15:00'] });
    const { stderr } = run('evaluate', save('joined.json', clinic), save('prostate.json', known.prostate));
    expect(stderr).toContain('has no places for Urologist C, whose hours count as idle');
  });

  test('reports returns where nobody stays late', () => {
    const clinic = JSON.parse(readFileSync(path('prostate'), 'utf8'));
    clinic.disciplines[1].staff[0].staysLate = false;
    const { stdout } = run('evaluate', save('returns.json', clinic), save('prostate.json', known.prostate));
    expect(stdout).toMatch(/Idle │ Returns │/);
    expect(stdout).toContain('as much as 240 minutes of waiting');
  });
});
