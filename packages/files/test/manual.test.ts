import { readFileSync } from 'node:fs';
import { parseClinic, ruleBreaches } from '@clinic-blueprint/solver/clinic';
import { expect, test } from 'vitest';
import { FILE_LIMITS, readBlueprintFile, readJson } from '../src/index.ts';

const manual = readFileSync(new URL('../../../docs/files.md', import.meta.url), 'utf8');

test("the manual's blueprint fits the manual's clinic", () => {
  const [clinicFile, blueprintFile] = Array.from(manual.matchAll(/```json\n(.*?)```/gs), ([, json]) =>
    Buffer.from(json),
  );
  const clinic = parseClinic(readJson(clinicFile));
  expect(ruleBreaches(clinic, readBlueprintFile(blueprintFile, clinic))).toEqual([]);
});

test.each(Object.entries(FILE_LIMITS))('the manual states the limit on %s', (name, limit) => {
  const figure = /bytes/i.test(name) ? `${limit / 2 ** 20} MB` : limit.toLocaleString('en');
  expect(manual.split('## Limits')[1]).toContain(` ${figure} `);
});
