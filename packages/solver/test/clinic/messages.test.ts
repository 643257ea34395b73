import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseClinic, planningChanges } from '../../src/index.ts';
import { catalogue, inWords } from '../../src/messages/index.ts';

const say = catalogue('example', {
  listed: { en: '{reference} is listed on {date}', nl: '{reference} staat op de lijst van {date}' },
});

test('a date is written the Dutch way in Dutch, and what only looks like one is left alone', () => {
  const message = say('listed', { reference: '2026-11-03', date: '2027-01-05' });
  expect(inWords(message, 'nl')).toBe('2026-11-03 staat op de lijst van 5 jan 2027');
  expect(inWords(message, 'en')).toBe('2026-11-03 is listed on 2027-01-05');
  for (const date of ['2027-02-31', '13:30', '2027'])
    expect(inWords(say('listed', { reference: 'A', date }), 'nl')).toBe(`A staat op de lijst van ${date}`);
});

test('a changed spread is given as a percentage, as the form has it', () => {
  const path = new URL('../../../../examples/real-clinics/hpb-varying.json', import.meta.url);
  const file = JSON.parse(readFileSync(path, 'utf8'));
  const withSpread = (cv: number) => parseClinic({ ...file, variation: { ...file.variation, cv } });
  expect(planningChanges(withSpread(0.45), withSpread(0.3))).toEqual([
    'Spread of consultation lengths: 45% → 30%',
  ]);
});
