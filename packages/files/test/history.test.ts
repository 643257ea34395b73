import { disciplineShares, parseClinic } from '@clinic-blueprint/solver/clinic';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { estimateFrom, readHistory, withHistory } from '../src/index.ts';
import { bytes, clinic, example, workbook } from './support.ts';

const sample = String(example('history.csv')).replaceAll('Liver', 'Lever – hemangioëndothelioom');
const [header, ...rows] = sample
  .trim()
  .split(/\r?\n/)
  .map((line) => line.split(','));
const clean = readHistory(sample).counts;

const join = (table, separator = ',', end = '\n') => table.map((row) => row.join(separator)).join(end);
const dated = (write, separator = ';') =>
  join(
    [header, ...rows.map(([date, ...rest]) => [write(...date.split('-'), new Date(date)), ...rest])],
    separator,
  );
const everyFifth = (change) =>
  join([header, ...rows.map((row, i) => (i % 5 ? row : [row[0], ...row.slice(1).map(change)]))]);
const serial = (date) => date / 86_400_000 + 25_569;

test('the sample gives the counts that its lines hold', () => {
  const lines = (pattern) => sample.match(pattern).length;
  expect(clean).toMatchObject({
    patients: 231,
    clinicDays: 40,
    firstDate: '2026-01-06',
    lastDate: '2026-10-06',
  });
  const estimate = estimateFrom(clean);
  expect(estimate.disciplines[0]).toEqual({ name: 'Surgery', share: lines(/Surgery/g) / 231 });
  expect(estimate.tumourTypes[0]).toMatchObject({
    name: 'Pancreas',
    share: lines(/Pancreas/g) / 231,
    referrals: { Radiotherapy: lines(/Pancreas,Radiotherapy/g) / lines(/Pancreas/g) },
  });
  const mean = estimate.demand.reduce(
    (total, { patients, probability }) => total + patients * probability,
    0,
  );
  expect(mean).toBeCloseTo(231 / 40, 12);
});

describe('gives the same counts as the clean file', () => {
  test.each(
    Object.entries({
      'UTF-8 with a mark': () => iconv.encode(sample, 'utf8', { addBOM: true }),
      'UTF-16 with tabs': () =>
        iconv.encode(join([header, ...rows], '\t', '\r\n'), 'utf16-le', { addBOM: true }),
      'UTF-16 without a mark': () => iconv.encode(sample, 'utf16-be'),
      'Windows-1252': () => iconv.encode(sample, 'win1252'),
      'a sep= line': () => `sep=|\r\n${join([header, ...rows], '|', '\r\n')}`,
      'old Mac line ends': () => join([header, ...rows], ',', '\r'),
      'quotes after a space': () =>
        join(
          [header, ...rows].map((row) => row.map((cell) => `"${cell}"`)),
          ', ',
        ),
      'semicolons beside decimal commas and percentages': () =>
        join([[...header, 'a', 'b', 'c'], ...rows.map((row) => [...row, '1,5', '12,5%', '0,25'])], ';'),
      'title rows and empty rows': () =>
        join(
          [
            ['Export, HPB, 2026'],
            ['Datum', '20-12-2026'],
            [],
            header,
            ['', '', ''],
            ...rows,
            [' '],
            ['', ''],
          ],
          ';',
        ),
      'reordered columns and rows': () =>
        join([header, ...rows.toReversed()].map((row) => ['x', ...row.toReversed()])),
      'Dutch headings beside a date of birth': () =>
        join([
          ['Geboortedatum', ' DATUM ', 'tumorsoort', 'Specialisme:'],
          ...rows.map((row) => ['1-2-1980', ...row]),
        ]),
      'repeated headings': () => join([header, ...rows.slice(0, 9), header, ...rows.slice(9)]),
      'other letter case': () => everyFifth((text) => text.toUpperCase()),
      'stray spaces': () => everyFifth((text) => ` ${text.replace(' ', '\u00a0 ')}\u200b `),
      'decomposed accents': () => sample.normalize('NFD'),
      'ISO with a time': () => dated((y, m, d) => `${y}-${m}-${d}T23:45:00+01:00`),
      'day first': () => dated((y, m, d) => `${d}-${m}-${y}`),
      'day first with dots and a time': () => dated((y, m, d) => `${+d}.${+m}.${y} 9.30`),
      'month first with a short year': () => dated((y, m, d) => `${+m}/${+d}/${y.slice(2)} 1:05 PM`),
      'dates without separators': () => dated((y, m, d) => y + m + d),
      'Dutch month names': () =>
        dated((...[, , , date]) => date.toLocaleDateString('nl', { dateStyle: 'full', timeZone: 'UTC' })),
      'English month names': () =>
        dated((...[, , , date]) =>
          date.toLocaleDateString('en-US', { dateStyle: 'medium', timeZone: 'UTC' }),
        ),
      'date numbers with a decimal comma': () => dated((...[, , , date]) => `${serial(date)},5625`),
      'a later sheet with real dates': () =>
        workbook({
          Notes: [['Date', 'today']],
          Data: [
            ['HPB'],
            [],
            header,
            ...rows.map(([date, ...rest]) => [new Date(`${date}T13:30Z`), ...rest]),
          ],
        }),
      'a sheet with bare date numbers': () =>
        workbook({ Data: [header, ...rows.map(([date, ...rest]) => [serial(new Date(date)), ...rest])] }),
    }),
  )('%s', async (_, make) => {
    const { counts, unusable } = readHistory(Buffer.from(await make()));
    expect(unusable).toEqual([]);
    expect(counts).toEqual(clean);
  });
});

describe('the order of day and month', () => {
  const history = (dates, options) =>
    readHistory(bytes('Date,Discipline', ...dates.map((date) => `${date},A`)), options);

  test('is settled by the last row as well as the first', () => {
    expect(history(['01/02/2026', '02/13/2026'])).toMatchObject({
      dateOrder: 'month-first',
      counts: { firstDate: '2026-01-02' },
    });
  });

  test('is asked for when the column does not show it', () => {
    expect(history(['03/03/2026', '01/02/2026'])).toMatchObject({
      counts: null,
      obstacle: {
        kind: 'date-order',
        message: expect.stringMatching(/row 3.*1 February 2026 or 2 January 2026/),
      },
    });
    expect(history(['01/02/2026'], { dateOrder: 'day-first' }).counts.firstDate).toBe('2026-02-01');
    expect(history(['03/03/2026']).counts.firstDate).toBe('2026-03-03');
  });

  test('is asked for when rows disagree, and then the other rows are unusable', () => {
    const dates = ['13/01/2026', '01/14/2026'];
    expect(history(dates).obstacle.message).toMatch(/row 2.*day first.*row 3 has the month first/);
    expect(history(dates, { dateOrder: 'day-first' }).unusable).toMatchObject([
      { row: 3, cause: '"01/14/2026" is not a date with the day first' },
    ]);
  });

  test('is doubted when Excel has converted only the days up to the 12th', () => {
    const { table } = history(['2026-06-01', '13/01/2026', '2026-03-02', '2026-10-02', '17/02/2026']);
    expect(table.notes).toEqual([expect.stringContaining('swapped')]);
  });

  test("an instant in UTC falls on the clinic's date", () => {
    expect(history(['2026-01-05T23:00:00Z'], { timeZone: 'Europe/Amsterdam' }).counts.firstDate).toBe(
      '2026-01-06',
    );
  });
});

describe('nothing is dropped silently', () => {
  const disciplines = ['Surgery', 'Diëtetiek'];
  const faulty = bytes(
    'Title',
    'Date,Tumour type,Discipline',
    '2026-01-06,Liver,surgery',
    '',
    '2026-02-30,Liver,Surgery',
    ',Liver,Surgery',
    '2026-01-06,Liver,',
    '2026-01-06,Liver,Chirurgie',
    '2026-01-06,#N/A,Surgery',
    '2026-01-06,Liver, primary,Surgery',
    '2026-01-06,,dietetiek',
  );

  test('each unusable row has its number and cause', () => {
    const { unusable, counts, table, unknownDisciplines } = readHistory(faulty, { disciplines });
    expect(unusable.map(({ row, cause }) => `${row} ${cause}`)).toEqual([
      '5 "2026-02-30" is not a date',
      '6 the date is empty',
      '7 the discipline is empty',
      expect.stringContaining('8 unknown discipline "Chirurgie"'),
      '9 the tumour type is the spreadsheet error #N/A',
      expect.stringContaining('10 has more values than there are headings'),
    ]);
    expect(unknownDisciplines).toEqual([{ name: 'Chirurgie', rows: 1 }]);
    expect(counts.patients + unusable.length).toBe(table.rowCount);
    expect(counts.tumourTypes.map(({ name }) => name)).toEqual(['Liver', 'Not recorded']);
  });

  test('a name can be mapped to a discipline, and to nothing else', () => {
    const read = (to) => readHistory(faulty, { disciplines, renames: [{ from: 'chirurgie', to }] });
    expect(read('Surgery').counts.disciplines[0]).toEqual({ name: 'Surgery', patients: 2 });
    expect(() => read('Surgry')).toThrow('did you mean "Surgery"?');
  });

  test('columns that are missing or tied are asked for', () => {
    const file = bytes('Dag;Datum;Team;Datum', 'di;2026-01-06;A;2026-01-09');
    expect(readHistory(file).obstacle.message).toBe('row 1: columns B and D could each be "Date"');
    expect(readHistory(file, { columns: { date: 'D' } }).obstacle.message).toMatch(
      'has no column "Discipline"',
    );
    expect(readHistory(file, { columns: { date: 4, discipline: 'team' } }).counts.firstDate).toBe(
      '2026-01-09',
    );
    expect(() => readHistory(file, { columns: { discipline: 'Taem' } })).toThrow('did you mean "Team"?');
  });

  test('a second sheet with such a table is pointed out, and can be chosen', async () => {
    const file = await workbook({ Old: [header, rows[0]], New: [header, ...rows] });
    expect(readHistory(file).table.notes).toEqual(['sheet "New" has such a table too, and was not read']);
    expect(readHistory(file, { sheet: 'new' }).counts).toEqual(clean);
  });

  test('a stray quote is text, unless it could swallow rows', () => {
    const file = (...types) =>
      bytes('Date,Discipline,Tumour type', ...types.map((type) => `2026-01-06,A,${type}`));
    expect(readHistory(file('2" mass', 'Liver')).counts.patients).toBe(2);
    expect(() => readHistory(file('Liver', '"Liver', 'Liver'))).toThrow('row 3: a double quote');
    expect(() => readHistory(file('"Liver', 'Liver', '"Bile" duct'))).toThrow('row 2: a double quote');
  });
});

describe('a clinic with its history', () => {
  const hpb = parseClinic(JSON.parse(example('clinics/hpb-current.json')));

  test('has the observed shares, by way of the referral table', () => {
    const updated = withHistory(hpb, clean);
    expect(updated.tumourTypes).toHaveLength(4);
    for (const [s, share] of disciplineShares(updated).entries()) {
      expect(share * 231).toBeCloseTo(sample.split(hpb.disciplines[s].name).length - 1, 9);
    }
    expect(withHistory(hpb, clean, { mix: false })).toEqual({ ...hpb, demand: updated.demand });
    expect(withHistory(hpb, clean, { demand: false }).demand).toBeUndefined();
  });

  test('takes plain shares and empty days from a history without tumour types', () => {
    const counts = {
      patients: 4,
      clinicDays: 2,
      firstDate: '2027-01-05',
      lastDate: '2027-01-12',
      demand: [
        { patients: 0, days: 1 },
        { patients: 4, days: 1 },
      ],
      disciplines: [
        { name: 'Surgery', patients: 3 },
        { name: 'Radiotherapy', patients: 1 },
      ],
      tumourTypes: [],
    };
    const updated = withHistory(withHistory(hpb, clean), counts);
    expect(updated.tumourTypes).toBeUndefined();
    expect(updated.disciplines.map(({ share }) => share)).toEqual([0.75, 0, 0.25, 0]);
    expect(updated.demand).toEqual([
      { patients: 0, probability: 0.5 },
      { patients: 4, probability: 0.5 },
    ]);
    expect(() => withHistory(clinic, counts)).toThrow('"Radiotherapy", which the clinic lacks');
  });
});
