import { expect, test } from 'vitest';
import { listOptionsOf, readPatientList } from '../src/index.ts';
import { bytes, fixture, tuesdayClinic, workbook } from './support.ts';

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

const sample = (name, more) => readPatientList(fixture(name), { ...listOptionsOf(tuesdayClinic), ...more });
const references = ({ rows }) => rows.map(({ reference }) => reference);

test.each([
  ['under headings', () => sample('list-row-numbers.csv'), false],
  [
    'under a heading that is not known',
    () => read('Nr;Code X;Specialisme\n1;7712345;Surgery\n2;7798765;Surgery'),
    true,
  ],
  ['pasted without headings', () => read('1\t7712345\t61\tSurgery\n2\t7798765\t74\tSurgery'), true],
  ['typed', () => read('1. 7712345 Surgery\n2. 7798765 Medical oncology'), true],
])('row numbers %s are no references', (_, make, guessed) => {
  const list = make();
  expect(references(list)).toEqual(['7712345', '7798765']);
  expect(list.table.fields[0]).toMatchObject({ field: 'reference', guessed });
});

test('names and dates of birth are refused, also in a column that was chosen', () => {
  expect(sample('list-names.csv')).toMatchObject({ rows: [], obstacle: { code: 'patientList.onlyNames' } });
  const { rows } = sample('list-names.csv', { columns: { reference: 'Patient' } });
  expect(rows.map(({ problemCode }) => problemCode)).toEqual(['reference.name', 'reference.name']);
  expect(read('Surname, A. (01-02-1950)\tSurgery').rows[0].problemCode).toBe('reference.name');
  expect(read('Surname\tSurgery').warnings[0].message).toMatch(/^row 1: the reference may hold a name/);
});

test("the hospital's pattern finds the column and refuses the rest", () => {
  const list = read('0612345678\tH123\tSurgery\n0687654321\tH456\tSurgery\n0611111111\t456\tSurgery', {
    referencePattern: 'H[0-9]{3}',
  });
  expect(list.rows.map(({ reference, problemCode }) => problemCode ?? reference)).toEqual([
    'H123',
    'H456',
    'reference.pattern',
  ]);
});

test('urgency is read under other headings and in other words', () => {
  expect(sample('list-urgency.csv').rows.map(({ urgent }) => urgent)).toEqual([false, true]);
  expect(
    read('MRN,Specialty,Priority\n1,Surgery,Routine\n2,Surgery,High').rows.map(({ urgent }) => urgent),
  ).toEqual([false, true]);
  expect(read('MRN,Specialty,Priority\n1,Surgery,1\n2,Surgery,3').warnings[0].message).toContain(
    'looks like an urgency',
  );
});

test('rows for other days and cancelled rows are listed with their cause', () => {
  expect(
    sample('list-other-days.csv', { date: '2027-03-02' }).rows.map(
      ({ leftOut, problem }) => leftOut && problem,
    ),
  ).toEqual([false, 'cancelled', 'is for another day, 9 March 2027']);
  expect(sample('list-other-days.csv').obstacle.kind).toBe('day');
  expect(
    read('Datum;MRN;Specialisme\n02-03-2027;1;Surgery', { date: '2027-03-02' }).rows[0].problem,
  ).toBeNull();
});

test('a cell with both a value and inline text is read once', () => {
  expect(references(sample('list-inline-string.xlsx'))).toEqual(['7712345']);
});

test('a patient sees several specialists or none, and first letters are enough', () => {
  const pathways = [{ name: 'Both', disciplines: ['Surgery', 'Medical oncology'] }];
  const text = 'P1\tsurg\nP2\tonc + surg\nP3\tgeen\nP4\tSurgery\nP\u200d4\tMedical oncology\nP5\tboth';
  expect(
    read(text, { pathways }).rows.map(({ discipline, disciplines }) => [discipline, disciplines.length]),
  ).toEqual([
    ['Surgery', 1],
    ['Both', 2],
    ['No specialist', 0],
    ['Both', 2],
    ['Both', 2],
  ]);
});

test('NP times are read where patients are given one before the board', () => {
  const text = 'MRN;Specialisme;Tijd\n1;Surgery;13.30\n2;Surgery;2:00 PM\n3;Surgery;\n4;Surgery;later';
  expect(
    read(text, { hasNpTimes: true }).rows.map(({ npTime, problemCode }) => problemCode ?? npTime),
  ).toEqual(['13:30', '14:00', null, 'patientList.notATime']);
  expect(read(text).rows[0].npTime).toBeNull();
  const dated = 'MRN;Specialisme;Afspraakdatum\n1;Surgery;2027-03-02 13:15';
  expect(read(dated, { hasNpTimes: true, date: '2027-03-02' }).rows[0].npTime).toBe('13:15');
});

test('a list is not emptied by a column of other dates, and pasted dates count too', () => {
  const date = '2027-03-02';
  expect(read('MRN;Datum MDO;Specialisme\n1;2027-03-01;Surgery', { date }).obstacle.code).toBe(
    'patientList.notThisDay',
  );
  const pasted = '01-02-1950\t02-03-2027\t7712345\tSurgery\n03-04-1960\t09-03-2027\t7798765\tSurgery';
  expect(read(pasted, { date }).rows.map(({ reference, leftOut }) => [reference, leftOut])).toEqual([
    ['7712345', false],
    ['7798765', true],
  ]);
});

test('letters under "ID" are references', () => {
  expect(references(read('ID,Discipline\nA,Surgery\nB,Surgery'))).toEqual(['A', 'B']);
});
