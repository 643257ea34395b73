import { parseClinic } from '@clinic-blueprint/solver/clinic';
import { describe, expect, test } from 'vitest';
import { estimateFrom, readHistory, withHistory } from '../src/index.ts';
import { bytes, example, fixture, rewrite, SHEET, tuesdayClinic, workbook } from './support.ts';

const read = (input, choices) => readHistory(input, { clinic: tuesdayClinic, ...choices });
const sample = (name, choices) => read(fixture(name), choices);
const said = ({ warnings }, code) => warnings.find((warning) => warning.code === code)?.message;
const shares = ({ counts }) =>
  Object.fromEntries(
    [...counts.disciplines, ...(counts.pathways ?? [])].map(({ name, patients }) => [name, patients]),
  );

describe('headings', () => {
  test('the date of the board outranks a plain date, and that is said', () => {
    const reading = sample('referral-date.csv');
    expect(reading.counts).toMatchObject({ patients: 150, clinicDays: 12 });
    expect(said(reading, 'table.preferred')).toMatch(/"MDO-datum" is taken for "Date".*"Datum"/);
    expect(sample('referral-date.csv', { columns: { date: 'Datum' } }).obstacle.kind).toBe('weekdays');
  });

  test('columns about the referral are passed over', () => {
    const reading = sample('referrer-columns.csv');
    expect([reading.counts.clinicDays, shares(reading)]).toEqual([1, { Surgery: 1, Radiotherapy: 1 }]);
    expect(reading.table.columns.map(({ used }) => used)).toEqual([false, true, false, true]);
  });

  test.each([
    ['Verwijsdatum;Datum bespreking;Verwijzend specialisme;Behandelend specialisme', [2, 4]],
    ['Date of birth;Appt date;Referring specialty;Specialty', [2, 4]],
    ['Datum aanmelding MDO;Datum (MDO);Specialisme;Doorverwezen naar', [2, 4]],
    ['Date;TUMOUR_BOARD_DATE;Specialty;Follow-up specialty', [2, 4]],
  ])('%s', (headings, columns) => {
    const { table } = read(bytes(headings, '2026-01-07;2026-01-13;Gastroenterology;Surgery'));
    expect(table.fields.slice(0, 2).map(({ column }) => column)).toEqual(columns);
  });

  test('two that fit equally are asked about, unless they hold the same', () => {
    const file = (date) => bytes('MDO-datum;Afspraakdatum;Specialisme', `2026-01-13;${date};Surgery`);
    expect(read(file('2026-01-20')).obstacle).toMatchObject({ kind: 'column', code: 'table.tied' });
    expect(read(file('2026-01-13')).counts.patients).toBe(1);
    expect(sample('merged-sideways.xlsx').counts.patients).toBe(2);
  });

  test('an unused column that may matter is pointed out', () => {
    const { warnings } = read(
      bytes(
        'Datum;Specialisme;Aantal consulten;Opmerking;Prioriteit;Diagnose;Locatie;Leeftijd',
        '2026-01-13;Surgery;2;afgezegd door patiënt;1;C22;Noord;61',
        '2026-01-13;Surgery;1;;3;C25;Zuid;70',
      ),
    );
    expect(
      warnings
        .filter(({ code }) => code.startsWith('table.'))
        .map(({ params }) => [params.name, params.field]),
    ).toEqual([
      ['Aantal consulten', 'count'],
      ['Opmerking', 'status'],
      ['Prioriteit', 'urgent'],
      ['Diagnose', 'tumourType'],
      ['Locatie', undefined],
    ]);
  });
});

describe('a report', () => {
  test('may count its patients in a column, where 0 is a day without any', () => {
    expect(estimateFrom(sample('count-column.csv').counts)).toMatchObject({
      patients: 10,
      disciplines: [{ share: 0.9 }, { share: 0.1 }],
    });
    const reading = read(
      bytes(
        'Datum;Specialisme;Aantal',
        '2026-01-06;Surgery;4,0',
        '2026-01-13;;0',
        '2026-01-20;Surgery;2',
        '2026-01-20;Surgery;veel',
        'Eindtotaal;;6',
      ),
    );
    expect(reading.counts.demand.map(({ patients }) => patients)).toEqual([0, 2, 4]);
    expect(reading.unusable).toMatchObject([{ row: 5, cause: '"veel" is not a number of patients' }]);
  });

  test('has totals, which are no patients', () => {
    const reading = sample('subtotals.xlsx');
    expect([reading.counts.patients, said(reading, 'table.totals')]).toEqual([
      3,
      expect.stringContaining('2 rows'),
    ]);
    const text = bytes(
      'Date,Discipline,Operation',
      '2026-01-13,Surgery,Total',
      '2026-01-13,Surgery,Subtotal gastrectomy',
      '2026-01-13,Surgery Total,2',
      ',,Totaal: 2',
      'Grand total,,2',
    );
    expect(read(text)).toMatchObject({ counts: { patients: 2 }, unusableCount: 0 });
  });

  test('may give a patient two merged rows', () => {
    expect(sample('two-rows-per-patient.xlsx').obstacle.kind).toBe('merged-rows');
    expect(sample('two-rows-per-patient.xlsx', { mergedRows: 'one' }).counts.patients).toBe(2);
    expect(sample('two-rows-per-patient.xlsx', { mergedRows: 'each' }).counts.patients).toBe(4);
  });

  test('leaves out those who cancelled or stayed away', () => {
    const reading = sample('cancelled.csv');
    expect([reading.counts.patients, said(reading, 'history.leftOut')]).toEqual([
      1,
      'left out 1 row: cancelled',
    ]);
    expect(sample('cancelled.csv', { columns: { status: null } }).counts.patients).toBe(2);

    const rows = (heading, ...values) =>
      read(bytes(`Date;Discipline;${heading}`, ...values.map((value) => `2026-01-13;Surgery;${value}`)));
    const both = [
      { reason: 'cancelled', rows: 1 },
      { reason: 'noShow', rows: 1 },
    ];
    expect(rows('Afspraakstatus', 'Voldaan', 'Geannuleerd door patiënt', 'Niet verschenen').leftOut).toEqual(
      both,
    );
    expect(rows('Outcome', 'Attended', 'CANCELED', 'DNA').leftOut).toEqual(both);
    expect(rows('Geannuleerd;No-show', 'nee;', 'ja;', 'nee;x').leftOut).toEqual(both);
    expect(rows('Attended', 'Y', 'N', 'Y').leftOut).toEqual([both[1]]);
    expect(said(rows('Status', 'Voldaan', 'Z9'), 'table.unknownStatus')).toContain('"Z9"');
  });

  test('with hidden rows is asked about, with the filter that hid them', () => {
    expect(sample('filtered.xlsx').obstacle).toMatchObject({
      kind: 'hidden-rows',
      params: { name: 'Board', kept: ['HPB'] },
    });
    expect(sample('filtered.xlsx', { where: [{ column: 'Board', values: ['hpb'] }] })).toMatchObject({
      counts: { patients: 2 },
      leftOut: [{ reason: 'filter', rows: 2 }],
    });
    expect(sample('filtered.xlsx', { hiddenRows: 'skip' }).counts.patients).toBe(2);
    expect(readHistory(fixture('filtered.xlsx'), { hiddenRows: 'include' }).counts.patients).toBe(4);
  });

  test('may give a value once per group', () => {
    expect(sample('date-once-per-group.csv').obstacle.kind).toBe('fill-down');
    expect(sample('date-once-per-group.csv', { fillDown: true }).counts.demand).toEqual([
      { patients: 3, days: 2 },
    ]);
    const nested = bytes(
      'Datum;Specialisme;Patiëntnummer',
      'dinsdag 13 januari 2026;;',
      ';Surgery;1',
      ';;2',
      ';;3',
      ';Radiotherapy;4',
      ';;5',
    );
    const reading = read(nested, { fillDown: true });
    expect([shares(reading), reading.unusableCount]).toEqual([{ Surgery: 3, Radiotherapy: 2 }, 0]);
  });

  test('has words for nothing', () => {
    expect(sample('null-words.csv').counts.tumourTypes).toMatchObject([
      { name: 'Not recorded', patients: 3 },
      { name: 'Liver', patients: 1 },
    ]);
    expect(
      readHistory(bytes('Datum;Specialisme', '2026-01-13;(leeg)', '2026-01-13;n.v.t.')).unusableCount,
    ).toBe(2);
  });

  test('with a sheet per month is read whole', async () => {
    const month = (...dates) => [['Datum', 'Specialisme'], ...dates.map((date) => [date, 'Surgery'])];
    const file = await workbook({
      jan: month('06-01-2026', '13-01-2026'),
      feb: month('03-02-2026', 'later'),
    });
    expect(read(file)).toMatchObject({
      counts: { clinicDays: 3, lastDate: '2026-02-03' },
      unusable: [{ sheet: 'feb', row: 3 }],
    });
    expect(read(file, { sheet: 'jan' }).counts.clinicDays).toBe(2);
  });

  test('says when formulas have no saved result', () => {
    expect(sample('uncalculated.xlsx').obstacle.message).toMatch(
      /"Tumour type" has formulas without a saved result/,
    );
    expect(sample('uncalculated.xlsx', { columns: { tumourType: 'x' } }).counts.tumourTypes).toHaveLength(2);
  });

  test('may have cell addresses in lower case', () => {
    const lower = (xml) => xml.replace(/ (r|ref)="[A-Z\d:]+"/g, (address) => address.toLowerCase());
    expect(read(rewrite(fixture('subtotals.xlsx'), { [SHEET]: lower })).counts).toEqual(
      sample('subtotals.xlsx').counts,
    );
  });

  test('from an old Mac is doubted, and can be read as such', () => {
    expect(said(sample('mac-roman.csv'), 'text.otherEncoding')).toMatch(/"PancrŽas".*macintosh.*"Pancréas"/);
    expect(sample('mac-roman.csv', { encoding: 'macintosh' }).counts.tumourTypes[0].name).toBe('Pancréas');
  });
});

describe('a patient', () => {
  test('who is listed twice on a date is one, perhaps with two specialists', () => {
    const reading = sample('same-patient-twice.csv');
    expect(shares(reading)).toEqual({ Surgery: 1, 'Surgery + Radiotherapy': 1, Radiotherapy: 0 });
    expect(withHistory(tuesdayClinic, reading.counts).pathways).toEqual([
      { name: 'Surgery + Radiotherapy', disciplines: ['Surgery', 'Radiotherapy'], share: 0.5 },
    ]);
    expect(said(reading, 'history.addsPathways')).toContain('"Surgery + Radiotherapy"');
  });

  test('is not told by a masked number', () => {
    expect(
      read(bytes('Date,MRN,Discipline', '2026-01-13,XXXX,Surgery', '2026-01-13,XXXX,Surgery')).counts
        .patients,
    ).toBe(2);
  });

  test("follows the clinic's pathway, however a cell names it", () => {
    const clinic = parseClinic(JSON.parse(example('real-clinics/prostate.json')));
    const cells = [
      'surgery or radiation',
      'Radiotherapy/Urology',
      'Urology en Radiotherapy',
      'Surveillance',
      'no follow-up',
    ];
    const reading = readHistory(
      bytes(
        'Date;Discipline;Second discipline',
        ...cells.map((cell) => `2026-01-13;${cell};`),
        '2026-01-13;Urology;Radiotherapy',
      ),
      { clinic },
    );
    expect(shares(reading)).toEqual({
      'Surgery or radiation': 4,
      Surveillance: 2,
      Urology: 0,
      Radiotherapy: 0,
    });
    expect(withHistory(clinic, reading.counts).pathways.map(({ share }) => share)).toEqual([4 / 6, 2 / 6]);
  });

  test('sees one discipline whose name holds "and"', () => {
    expect(
      shares(
        readHistory(
          bytes('Date;Discipline', '2026-01-13;Maag-, darm- en leverziekten', '2026-01-13;Head and neck'),
        ),
      ),
    ).toEqual({
      'Maag-, darm- en leverziekten': 1,
      'Head and neck': 1,
    });
  });
});

describe('dates', () => {
  test.each([
    ['utc-spellings.csv', 4],
    ['date-spellings.csv', 3],
  ])('%s is all 13 January', (name, patients) => {
    expect(sample(name).counts).toMatchObject({ patients, firstDate: '2026-01-13', lastDate: '2026-01-13' });
  });

  test.each([
    '13.01.26',
    '13 jan 2026',
    '2026-01-13 13:00-13:30',
    '13-01-2026 13u30',
    '12/01/2026 11:30 PM GMT',
    'Tue Jan 13 2026 00:30:00 GMT+0100 (CET)',
  ])('%s is 13 January', (date) => {
    expect(
      read(bytes('Date;Discipline', `${date};Surgery`), { dateOrder: 'day-first' }).counts.firstDate,
    ).toBe('2026-01-13');
  });

  test('in a stray year are flagged', () => {
    const { counts, unusable } = sample('stray-year.csv');
    expect([counts.clinicDays, unusable.map(({ row }) => row)]).toEqual([1, [4, 5]]);
  });

  test('can be limited to a period', () => {
    const { counts, leftOut } = sample('referral-date.csv', { from: '2026-01-13', to: '2026-01-27' });
    expect(counts).toMatchObject({ clinicDays: 3, patients: 150 - leftOut[0].rows });
  });

  test("count on the clinic's weekdays, and a second clinic is offered", () => {
    const file = fixture('two-weekdays.csv');
    for (const usualWeekdays of [['tuesday'], 'busiest']) {
      const reading = readHistory(file, { usualWeekdays });
      expect(reading.counts).toMatchObject({ patients: 334, clinicDays: 49 });
      expect(said(reading, 'history.secondClinic')).toMatch(/127 patients on \d+ Fridays/);
    }
    expect(said(readHistory(file), 'history.pooledWeekdays')).toContain('334 patients on 49 Tuesdays');
    expect(readHistory(file, { weekdays: ['friday'] }).counts.patients).toBe(127);
  });
});

test('counts are set against the clinic, in its language', () => {
  const typed = withHistory(tuesdayClinic, sample('referral-date.csv').counts);
  const reading = read(fixture('cancer-type.csv'), { clinic: typed, language: 'nl' });
  expect(reading.counts.tumourTypes.map(({ name }) => name)).toEqual(['Bile duct', 'Liver']);
  expect(reading.warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining('maar 1 polidag'),
    'heeft 2,0 patiënten per dag, terwijl de poli er nu 12,5 verwacht',
    expect.stringMatching(/"Pancreas".* uit de poli verwijderen/),
    expect.stringContaining('"Radiotherapy" en "Gastroenterology"'),
  ]);
});

test("a board's export gives three disciplines and two pathways", () => {
  const reading = readHistory(example('board-export.csv'));
  expect(shares(reading)).toEqual({
    Urologie: 111,
    Radiotherapie: 52,
    'Interne oncologie': 43,
    'Urologie + Radiotherapie': 44,
    'Geen vervolg': 43,
  });
  expect(reading).toMatchObject({
    leftOut: [
      { reason: 'noShow', rows: 6 },
      { reason: 'unusable', rows: 9 },
    ],
    assumed: [{ from: 'URO', to: 'Urologie' }],
  });
  expect(reading.warnings).toHaveLength(2);
  const apart = readHistory(example('board-export.csv'), { renames: [{ from: 'URO', to: 'URO' }] });
  expect(shares(apart)).toMatchObject({ Urologie: 105, URO: 6 });
});

test('the choices of one import serve the next, where they fit', () => {
  const file = (...columns) =>
    bytes(
      columns.join(';'),
      ...['Noord', 'Noord', 'Noord', 'Zuid'].map((site) =>
        columns
          .map((heading) => ({ Dag: '06-01-2026', Team: 'Chirurgie', Locatie: site })[heading])
          .join(';'),
      ),
    );
  const choices = {
    columns: { discipline: 2 },
    renames: [{ from: 'Chirurgie', to: 'Surgery' }],
    where: [{ column: 3, values: ['Noord'] }],
    dateOrder: 'day-first',
  };
  const { toRemember: earlier, counts } = read(file('Dag', 'Team', 'Locatie'), choices);
  expect(counts.patients).toBe(3);
  expect(read(file('Locatie', 'Dag', 'Team'), { earlier }).counts).toEqual(counts);
  earlier.renames.push({ from: 'MDL', to: 'A discipline that has gone' });
  expect(read(file('Team', 'Dag'), { earlier }).counts.patients).toBe(4);
});

test('what database tools and Excel do to a table is undone or said', () => {
  const dump = bytes(
    '```',
    'Date|Discipline|N',
    '----|----------|---',
    '2026-01-13|Surgery|1.200000e+01',
    '2026-01-13|Surgery|３',
    '(2 rows affected)',
    '```',
  );
  expect(read(dump)).toMatchObject({ counts: { patients: 15 }, unusableCount: 0 });
  const rounded = read(
    bytes('Date;MRN;Discipline', '2026-01-13;1,23E+11;Surgery', '2026-01-13;1,23E+11;Surgery'),
  );
  expect([rounded.counts.patients, said(rounded, 'history.roundedReferences')]).toEqual([
    2,
    expect.stringContaining('"MRN"'),
  ]);
});

test('a vague count beside references counts something else', () => {
  const reading = read(
    bytes('Date,MRN,Specialty,Aantal', '2026-01-13,P1,Surgery,2', '2026-01-13,P2,Surgery,3'),
  );
  expect([reading.counts.patients, said(reading, 'table.lookalike')]).toEqual([
    2,
    expect.stringContaining('a count'),
  ]);
});
