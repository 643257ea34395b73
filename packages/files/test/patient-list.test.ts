import { expect, test } from 'vitest';
import { readPatientList } from '../src/index.ts';
import { bytes, workbook } from './support.ts';

const options = { disciplines: ['Surgery', 'Medical oncology'], tumourTypes: ['Liver'] };
const read = (input, more) => readPatientList(input, { ...options, ...more });
const pairs = (input) =>
  read(input).rows.map(({ reference, discipline, problem }) => [reference, discipline, problem]);

test.each(
  Object.entries({
    'a clean file': () => bytes('Reference,Discipline', '007,Surgery', '0120,Medical oncology'),
    'Dutch headings beside names': () =>
      bytes('Naam;Specialisme;Patiëntnummer', 'X;SURGERY;007', 'Y;medical  oncology;0120'),
    'an unknown heading above the references': () =>
      'Patient\tCode\tDiscipline\nX\t007\tSurgery\nY\t0120\tMedical oncology',
    'pasted rows': () => '007\tSurgery\r\n0120\tMedical oncology\r\n',
    'pasted rows in another order': () =>
      'X\tSurgery\t06-01-2026\t007\nY\tMedical oncology\t06-01-2026\t0120',
    'typed lines': () => '007 surgery\n\n0120   Medical oncology',
    "Excel's way of keeping zeros": () =>
      bytes('Reference;Discipline', '="007";Surgery', '"=""0120""";Medical oncology'),
    'numbers whose format shows the zeros': () =>
      workbook({
        List: [
          ['Reference', 'Discipline'],
          [{ value: 7, format: '000' }, 'Surgery'],
          [{ value: 120, format: '0000' }, 'Medical oncology'],
        ],
      }),
  }),
)('references keep their leading zeros in %s', async (_, make) => {
  expect(pairs(await make())).toEqual([
    ['007', 'Surgery', null],
    ['0120', 'Medical oncology', null],
  ]);
});

test('faults are flagged on their rows, without the reference, and the rest is kept', () => {
  const { rows, unknownDisciplines } = read(
    'P1\tSurgery\np1\tSurgery\nP2\tSurgry\n\tSurgery\n1,23E+11\tSurgery\nP2\tSurgery',
  );
  expect(rows.map(({ problem }) => problem)).toEqual([
    null,
    'the reference is repeated from row 1',
    'unknown discipline "Surgry": did you mean "Surgery"?',
    'the reference is empty',
    expect.stringContaining('scientific notation'),
    null,
  ]);
  expect(unknownDisciplines).toEqual([{ name: 'Surgry', rows: 1 }]);
});

test('a row that says "urgent" is not taken for the header', () => {
  expect(read('P1\tSurgery\tliver\nP2\tSurgery\t\turgent').rows).toMatchObject([
    { reference: 'P1', tumourType: 'Liver', urgent: false },
    { reference: 'P2', tumourType: null, urgent: true },
  ]);
});

test('names are never taken for references or tumour types', () => {
  expect(read('Name,Discipline\nSome Name,Surgery')).toMatchObject({
    rows: [],
    missing: expect.stringContaining('"Reference"'),
  });
  expect(read('P1\tSurgery\tSome Name').rows[0].tumourType).toBeNull();
});

test('a list may be empty, but not longer than a day can be', () => {
  expect(read('Reference,Discipline')).toMatchObject({ rows: [], missing: null });
  expect(() => read('P1,Surgery\n'.repeat(1001))).toThrow('more than the limit of 1000');
});
