import { averageBlueprint, columnsOf, parseClinic, planDay } from '@clinic-blueprint/solver';
import { parse } from 'csv-parse/sync';
import readXlsxFile from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import {
  readBlueprintFile,
  readJson,
  readPatientList,
  writeBlueprintCsv,
  writeBlueprintWorkbook,
  writeClinicFile,
  writeDayPlanCsv,
  writeDayPlanWorkbook,
} from '../src/index.ts';
import { bytes, clinic, example, part, regular, SHEET, workbook } from './support.ts';

const sheetsOf = (file) => readXlsxFile(Buffer.from(file.bytes));
const recordsOf = (file) => parse(Buffer.from(file.bytes), { bom: true, delimiter: ';' });

const GRID = [
  ['Time', 'Surgery 1', 'Surgery 2', 'Diëtetiek 1'],
  ['13:00', 'Regular', 'Regular', 'Regular'],
  ['13:30', 'Regular', 'Held', 'Held'],
  ['14:00', 'Held', null, 'Regular'],
];

describe('a blueprint', () => {
  test('is a workbook with its agenda, standing and measures', async () => {
    const expected = { cost: 1, waiting: 0.5, overtime: 0.25, idle: 0.25 };
    const file = await writeBlueprintWorkbook({ clinic, regular, version: 3, standing: 'Draft', expected });
    const [agenda, summary] = await sheetsOf(file);
    expect(file.name).toBe('lever-gal-alvleesklier-blueprint-v3.xlsx');
    expect(agenda.data[1][0]).toBe('Blueprint, version 3 · Draft');
    expect(agenda.data.slice(4)).toEqual(GRID);
    expect(summary.data).toContainEqual(['Surgery', 3, 2, 30, 30]);
    expect(summary.data).toContainEqual(['Overtime', 7.5, null, null, null]);
    // Excel repairs a sheet whose elements are out of this order.
    expect(part(file.bytes, SHEET)).toMatch(
      /<sheetPr.*<sheetData.*<conditionalFormatting.*<dataValidations.*<pageSetup /s,
    );
  });

  test.each([
    [false, 'Nine in ten walk-ins wait at most'],
    [true, 'Nine in ten walk-ins wait at most (in a sample of days)'],
  ])('says whether the wait of nine in ten is from a sample: %s', async (sampled, label) => {
    const expected = { cost: 1, overtime: 1, waiting: 1, idle: 1 };
    const file = await writeBlueprintWorkbook({
      clinic,
      regular,
      expected,
      punctualWait: { p90: 2, sampled },
    });
    const [, summary] = await sheetsOf(file);
    expect(summary.data).toContainEqual([label, 60, null, null, null]);
  });

  test('is CSV with a byte-order mark, semicolons and Windows line ends', () => {
    const file = writeBlueprintCsv({ clinic, regular });
    expect(String(Buffer.from(file.bytes))).toBe(
      `\ufeff${GRID.map((row) => `${row.join(';')}\r\n`).join('')}`,
    );
  });

  const awkward = {
    ...clinic,
    name: '=HYPERLINK("x")',
    start: '23:30',
    disciplines: ['=1+1', 'Team', 'Team 1', '<a> & _x0041_', 'Time'].map((name) => ({
      name,
      clinicians: 2,
      share: 0.2,
    })),
  };

  test.each([
    ['uneven', parseClinic(JSON.parse(example('clinics/uneven.json')))],
    ['large', parseClinic(JSON.parse(example('clinics/large.json')))],
    ['awkwardly named', parseClinic(awkward)],
  ])('of the %s clinic reads back unchanged, as does its clinic file', async (_, own) => {
    const blueprint = averageBlueprint(own);
    for (const write of [writeBlueprintWorkbook, writeBlueprintCsv]) {
      const file = await write({ clinic: own, ...blueprint });
      const read = readBlueprintFile(file.bytes, own);
      expect(read.regular).toEqual(blueprint.regular);
      expect(columnsOf(own, read)).toEqual(columnsOf(own, blueprint));
    }
    expect(parseClinic(readJson(writeClinicFile(own).bytes))).toEqual(own);
  });

  test('reads back after edits, with moved columns, real times, remarks and totals', async () => {
    const time = (hours) => ({ value: hours / 24, format: 'h:mm' });
    const file = await workbook({
      Notes: [['Agreed on Tuesday']],
      Copy: [
        [null, 'dietetiek 1', 'TIJD', 'Surgery 2', 'Surgery 1', 'Remark'],
        [null, 'R', time(13), 'regular ', 'Regulier'],
        [null, 'r', '1:30 PM', 'R', 'H', 'swapped'],
        [],
        [null, 'held', 14 / 24, '-', 'R'],
        [null, 2, 'Total', 2, 2],
      ],
    });
    expect(readBlueprintFile(file, clinic).regular).toEqual({ Surgery: [2, 1, 1], Diëtetiek: [1, 1, 0] });
  });

  test('may be counts per discipline, or JSON', () => {
    const counts = bytes('Tijd;Surgery;Diëtetiek', '13.00;2,0;1', '13.30;1,0;0', '14.00;0;1');
    expect(readBlueprintFile(counts, clinic)).toEqual({ regular });
    expect(
      readBlueprintFile(Buffer.from(`\ufeff ${JSON.stringify({ regular })}`, 'utf16le'), clinic),
    ).toEqual({ regular });
  });

  const edited = (row, column, value) => GRID.with(row, GRID[row].with(column, value));

  test.each([
    [edited(2, 2, 'Maybe'), 'sheet "Grid": cell C3: "Maybe" is not a place: write Regular or Held'],
    [edited(2, 2, null), 'cell C3: is empty'],
    [edited(1, 1, 'Held'), 'cell B2: must be Regular'],
    [edited(3, 2, 'Held'), 'cell C4: Surgery 2 does not work at 14:00'],
    [edited(3, 0, '14:15'), 'row 4: no slot starts at "14:15"'],
    [edited(3, 0, '13:30'), 'row 4: 13:30 is also in row 3'],
    [edited(0, 2, 'Surgery 3'), 'column C: the clinic has no clinician "Surgery 3"'],
    [edited(0, 2, 'Surgery 1'), 'column C: "Surgery 1" is there twice'],
    [GRID.slice(0, 3), 'has no row for 14:00'],
    [GRID.map((row) => row.slice(0, 3)), 'has no column "Diëtetiek 1"'],
    [GRID.slice(1), 'is not a blueprint'],
  ])('with a fault is refused whole (%#)', async (rows, message) => {
    const file = await workbook({ Grid: rows });
    expect(() => readBlueprintFile(file, clinic)).toThrow(message);
  });
});

describe('a day plan', async () => {
  const references = ['007', '=1+1', '+31', '-2', '@SUM(A1)', 'a;"b",=c', '12E3', '1234567890123456', '42'];
  const roomy = { ...clinic, nursePractitioners: 4 };
  const patients = references.map((reference) => ({ reference, discipline: 'Surgery' }));
  const plan = await planDay(roomy, { regular }, { patients });
  const document = { clinic: roomy, plan, date: '2027-03-02' };

  test('is a workbook in clock times, whose references are text', async () => {
    const file = await writeDayPlanWorkbook(document);
    const rows = (await sheetsOf(file))[0].data.slice(5);
    expect(rows.map(([reference]) => reference).sort()).toEqual(references.toSorted());
    expect(rows[0].slice(1)).toEqual(['Surgery', 'NP 1', '13:00', 'Surgery 2', '13:30', 0, null]);
    expect(rows.filter((row) => row[7] === 'Overtime')).toHaveLength(plan.totals.overtime);
    expect(rows.reduce((total, row) => total + row[6], 0)).toBe(plan.totals.waiting * 30);
    expect(rows.at(-1)).toEqual(['42', ...Array(6).fill(null), 'Postponed to the next clinic day']);
    expect(part(file.bytes, SHEET)).not.toContain('<f>');
  });

  test('gives a second specialist columns of their own, and says who is absent, in Dutch too', async () => {
    const disciplines = clinic.disciplines.slice(0, 2).map(({ name }) => name);
    const list = [
      { reference: 'A', discipline: 'Both', disciplines },
      { reference: 'B', discipline: 'None', disciplines: [] },
    ];
    const both = await planDay(roomy, { regular }, { patients: list });
    const file = await writeDayPlanWorkbook({ ...document, plan: both, absent: ['B'], language: 'nl' });
    const [headings, ...rows] = (await sheetsOf(file))[0].data.slice(4);
    const rowOf = (wanted) => rows.find(([reference]) => reference === wanted);
    const [, second] = both.visits[0].consultations;
    expect(headings.slice(7)).toEqual(['Opmerking', 'Specialist 2', 'Tijd specialist 2']);
    expect(rowOf('A').slice(8)).toEqual([second.clinician, second.start]);
    expect(rowOf('B').slice(4, 8)).toEqual([null, null, 0, 'Afwezig']);
  });

  test('keeps text that has a meaning to workbooks or to JavaScript', async () => {
    const postponed = ['constructor', '__proto__', '_x0041_', '<b>&amp;'];
    const file = await writeDayPlanWorkbook({ ...document, plan: { ...plan, visits: [], postponed } });
    expect((await sheetsOf(file))[0].data.slice(5).map(([reference]) => reference)).toEqual(postponed);
  });

  test('is CSV in which Excel neither runs nor rounds a reference', () => {
    const file = writeDayPlanCsv(document);
    expect(
      recordsOf(file)
        .slice(1)
        .map(([reference]) => reference)
        .sort(),
    ).toEqual(
      [
        '="007"',
        "'=1+1",
        "'+31",
        "'-2",
        "'@SUM(A1)",
        'a;"b",=c',
        '="12E3"',
        '="1234567890123456"',
        '42',
      ].sort(),
    );
    const { rows } = readPatientList(file.bytes, { disciplines: ['Surgery'] });
    expect(rows.map(({ reference }) => reference).sort()).toEqual(references.toSorted());
  });
});
