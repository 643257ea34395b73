import { readFileSync } from 'node:fs';
import { parseClinic, ruleBreaches } from '@clinic-blueprint/solver/clinic';
import { expect, test } from 'vitest';
import { FILE_LIMITS, readBlueprintFile, readJson } from '../src/index.ts';

const page = (name) => readFileSync(new URL(`../../../docs/${name}.md`, import.meta.url), 'utf8');

test.each([
  ['named', 0, 2],
  ['counted', 1, 3],
])("the manual's blueprint fits the manual's %s clinic", (_, clinicAt, blueprintAt) => {
  const files = Array.from(page('clinic-file').matchAll(/```json\n(.*?)```/gs), ([, json]) =>
    Buffer.from(json),
  );
  const clinic = parseClinic(readJson(files[clinicAt]));
  expect(ruleBreaches(clinic, readBlueprintFile(files[blueprintAt], clinic))).toEqual([]);
});

test.each(Object.entries(FILE_LIMITS))('the manual states the limit on %s', (name, limit) => {
  const figure = /bytes/i.test(name) ? `${limit / 2 ** 20} MB` : limit.toLocaleString('en');
  const text = /^(export|fhir)/.test(name) ? page('exports') : page('files').split('## Limits')[1];
  expect(text).toContain(` ${figure} `);
});
