import { describe, expect, test } from 'vitest';
import { checkReference, patternFault, referenceKey } from '../src/references/index.ts';

describe('without a pattern', () => {
  test.each([
    ['Surname, A. (01-02-1950)', 'name'],
    ['Surname, A', 'name'],
    ['first surname', 'name'],
    ['ACHTERNAAM, A.B.', 'name'],
    ['A. van der Achternaam 7712345', 'name'],
    ['7712345 Voornaam de Achternaam', 'name'],
    ['mevr. achternaam 12', 'name'],
    ['someone@example.org', 'name'],
    ['01-02-1950', 'birthDate'],
    ['2/13/1950', 'birthDate'],
    ['1950-02-01', 'birthDate'],
    ['1 februari 1950', 'birthDate'],
    ['P1 01/02/50', 'birthDate'],
    ['\u200b \u2060', 'empty'],
    ['1,23E+11', 'rounded'],
  ])('%s is refused', (text, name) => {
    const { fault } = checkReference(text);
    expect(fault.code).toBe(`reference.${name}`);
    expect(JSON.stringify(fault)).not.toContain(text);
  });

  test.each([
    ['Surname', 'perhapsName'],
    ['Surname 7712345', 'perhapsName'],
    ['01021950', 'perhapsBirthDate'],
    ['19500201', 'perhapsBirthDate'],
  ])('%s is doubted', (text, name) => {
    expect(checkReference(text)).toMatchObject({ fault: null, doubt: { code: `reference.${name}` } });
  });

  test.each([
    '7712345',
    '007',
    'P01',
    'A',
    'HPB-2027-014',
    '12.345.678',
    '943 476 5919',
    'Patient 12',
    'Patiënt A',
    'MRN 0042',
    '2027-03-02-01',
    '=1+1',
  ])('%s passes', (text) => {
    expect(checkReference(text)).toEqual({ reference: text, fault: null, doubt: null });
  });
});

test('a pattern alone decides, and must match the whole reference', () => {
  const refused = (text) => checkReference(text, String.raw`\d{8}|H\d{3}`).fault?.code;
  expect(['01021950', 'h123', '123456789', 'P01', 'H123 Surname'].map(refused)).toEqual([
    undefined,
    undefined,
    ...Array(3).fill('reference.pattern'),
  ]);
  expect(checkReference('1'.repeat(100), String.raw`(\d+)+x`).fault.code).toBe('reference.pattern');
  expect(patternFault('[0-9').message).toContain(String.raw`\d{7}`);
  expect(patternFault('[0-9]+')).toBeNull();
});

test.each(['p-1\u200d', '\u202aP-1\u202c', 'P\u00ad-1', 'Ｐ－１', 'P‑1\ufe0f', ' P-1\u00a0', 'P-\u31641'])(
  '%j is the same patient as P-1',
  (text) => expect(referenceKey(text)).toBe(referenceKey('P-1')),
);
