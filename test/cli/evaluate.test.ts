import { dirname } from 'node:path';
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
