import { expect, test } from 'vitest';
import { readHistory, readPatientList } from '../src/index.ts';
import { readJson } from '../src/json.ts';
import { bytes, fixture } from './support.ts';

const [A, B] = ['15-01-2026', '22-01-2026'];
const history = (lines, choices) => readHistory(bytes(...lines), choices);
const list = (lines) => readPatientList(bytes(...lines), { disciplines: ['Surgery'], date: '2026-01-15' });
const lookalikes = ({ warnings }) =>
  warnings.filter(({ code }) => code === 'table.lookalike').map(({ params }) => [params.field, params.name]);

test.each(['Datum;Besproken op', 'Date received;Discussed on', 'Ontvangen op;MDO van'])(
  'under %s the second date is that of the board',
  (headings) => {
    const { counts } = history([
      `${headings};Specialty`,
      `02-01-2026;${A};Surgery`,
      `05-01-2026;${A};Surgery`,
    ]);
    expect(counts).toMatchObject({ patients: 2, clinicDays: 1 });
  },
);

test.each(['Specialisme;Naar', 'Source specialty;Onward specialty'])(
  'under %s the second discipline is the one that is seen',
  (headings) => {
    const { counts } = history([`Date;${headings}`, `${A};GP;Surgery`]);
    expect(counts.disciplines.map(({ name }) => name)).toEqual(['Surgery']);
  },
);

test.each([
  ['Cases seen', ['Surgery;7', 'Urology;3'], 10],
  ['Aantal', ['Surgery;2', 'Urology;1', 'Alle specialismen;3'], 3],
  ['Tumour type', ['Haematology;ALL', 'Surgery;Liver'], 2],
  ['NHS number', ['Surgery;999 000 0018', 'Urology;9990000018', 'Surgery;999 000 0026'], 2],
  ['Doorgegaan', ['Surgery;Ja', 'Surgery;Nee'], 1],
  ['Cancellation reason', ['Surgery;', 'Surgery;Patient ill'], 1],
  ['Annuleringsdatum', ['Surgery;', 'Surgery;13-01-2026'], 1],
  ['Outcome', ['Surgery;Attended', 'Surgery;Was not brought'], 1],
])('a column %s with %j gives %i patients', (heading, rows, patients) => {
  const { counts } = history([`Date;Specialty;${heading}`, ...rows.map((row) => `${A};${row}`)]);
  expect(counts.patients).toBe(patients);
});

test.each([
  ['Date;Specialty;Productie', [`${A};Surgery;7`, `${A};Urology;3`], [['count', 'Productie']]],
  ['Date;Specialty;Productie', [`${A};Surgery;7`, `${A};Surgery;3`], []],
  ['Date;Specialty;Consulten', [`${A};Surgery;7`, `${A};Urology;3`], [['count', 'Consulten']]],
  ['Date;Specialty;Age', [`${A};Surgery;70`, `${A};Urology;63`], []],
  ['Date;Specialty;Sessie', [`${A};Surgery;${B}`, `${A};Surgery;${A}`], [['date', 'Sessie']]],
  ['MDT date;Specialty;Scan', [`${A};Surgery;${B}`, `${A};Surgery;${A}`], []],
  ['Date;Specialty;Naam', [`${A};Surgery;Aa`, `${A};Urology;Aa`], [['reference', 'Naam']]],
  ['Date;Specialty;Naam', [`${A};Surgery;Aa`, `${B};Urology;Aa`], []],
])('the content under %s, %j, gives the warnings %j', (headings, rows, expected) => {
  expect(lookalikes(history([headings, ...rows]))).toEqual(expected);
});

test('more words for nothing make no tumour type', () => {
  const rows = ['Liver', 'n.b.', 'TBC', 'nog onbekend', '(no value)'].map((type) => `${A};Surgery;${type}`);
  const { counts } = history(['Date;Specialty;Tumour type', ...rows]);
  expect(counts.tumourTypes.map(({ name }) => name).sort()).toEqual(['Liver', 'Not recorded']);
});

test('a misspelt filter is pointed out', () => {
  const lines = ['Date;Specialty;Board', `${A};Surgery;Mamma`];
  const unmatched = (value) =>
    history(lines, { where: [{ column: 'Board', values: [value], exclude: true }] }).warnings.find(
      ({ code }) => code === 'table.unmatched',
    )?.message;
  expect(unmatched('Mama')).toBe('the filter names "Mama", which no row has in column C "Board"');
  expect(unmatched('mamma')).toBeUndefined();
});

test('a list keeps its urgency and its dates under other headings', () => {
  const { rows } = list([
    'MRN;Specialty;Fast track;Komt op',
    `7712345;Surgery;Y;${A}`,
    `7798765;Surgery;N;${B}`,
  ]);
  expect(rows).toMatchObject([
    { urgent: true, leftOut: false },
    { urgent: false, leftOut: true },
  ]);
  const unknown = list(['MRN;Specialty;Dag', `7712345;Surgery;${A}`, `7798765;Surgery;${B}`]);
  expect(lookalikes(unknown)).toEqual([['date', 'Dag']]);
});

test('a clinic file and a table that change places are called what they are', () => {
  expect(() => readHistory(fixture('tuesday-clinic.json'))).toThrow('is JSON, such as a clinic file');
  expect(() => readJson(fixture('cancelled.csv'))).toThrow('it looks like a table');
});

test('several boards under a Dutch heading are pointed out', () => {
  const { warnings } = history(['Datum;Specialisme;Overleg', `${A};Surgery;Long`, `${A};Surgery;Mamma`]);
  expect(warnings.map(({ code }) => code)).toContain('table.severalGroups');
});
