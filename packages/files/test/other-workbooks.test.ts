import { InputError } from '@clinic-blueprint/solver/clinic';
import { read, write } from '@e965/xlsx';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FILE_LIMITS, readHistory, readPatientList } from '../src/index.ts';
import { bytes, fixture, rewrite, workbook } from './support.ts';

const saved = (file, bookType) =>
  write(read(file, { cellNF: true, cellStyles: true }), { bookType, type: 'buffer', cellStyles: true });

describe.each(['xls', 'xlml', 'ods'])('a workbook saved as %s', (type) => {
  test('keeps its dates and merged cells', () => {
    const file = fixture('subtotals.xlsx');
    expect(readHistory(saved(file, type)).counts).toEqual(readHistory(file).counts);
  });

  test('keeps leading zeros and accents', async () => {
    const file = await workbook({
      List: [
        ['Patiëntnummer', 'Specialisme'],
        ['007', 'Diëtetiek'],
      ],
    });
    expect(readPatientList(saved(file, type), { disciplines: ['Diëtetiek'] }).rows).toMatchObject([
      { reference: '007', problem: null },
    ]);
  });
});

test('a damaged xls is read or refused clearly', () => {
  const file = saved(fixture('subtotals.xlsx'), 'xls');
  let refused = 0;
  fc.assert(
    fc.property(fc.nat(file.length - 1), fc.integer({ min: 1, max: 255 }), (at, mask) => {
      try {
        readHistory(Uint8Array.from(file).with(at, file[at] ^ mask));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        refused++;
      }
    }),
    { seed: 7, numRuns: 100 },
  );
  expect(refused).toBeGreaterThan(0);
  expect(() => readHistory(Buffer.concat([file, Buffer.alloc(FILE_LIMITS.xlsBytes)]))).toThrow(
    '16 MB for xls',
  );
});

test('an ods that repeats rows or cells stays within the limits', () => {
  const repeating = (row) =>
    rewrite(saved(fixture('merged-sideways.xlsx'), 'ods'), {
      'content.xml': (xml) =>
        xml.replace(
          '</table:table>',
          `<table:table-row table:number-rows-repeated="1048000">${row}</table:table-row></table:table>`,
        ),
    });
  const cell = (text) => `<table:table-cell table:number-columns-repeated="1000">${text}</table:table-cell>`;
  expect(readHistory(repeating(cell(''))).counts.patients).toBe(2);
  expect(() => readHistory(repeating(cell('<text:p>x</text:p>')))).toThrow('limit of 10,000,000 cells');
});

test('a web page under the name of a workbook is read by its table', () => {
  const page = bytes(
    '<html><head><style>td { color: red }</style></head><body><table><tr><td>Overzicht MDO<td><table>',
    '<tr><th>Datum<th>Specialisme<th>Pati&euml;ntnummer',
    '<tr><td rowspan=2>13-01-2026</td><td>Interne<br>oncologie</td><td>1</td></tr>',
    '<tr><td>Urologie&nbsp;</td><td>2</td></tr><tr><td colspan=2><b>Totaal</b></td><td>2</td></tr>',
    '</table></table>',
  );
  expect(readHistory(page)).toMatchObject({
    counts: { clinicDays: 1, disciplines: [{ name: 'Interne oncologie' }, { name: 'Urologie' }] },
    unusableCount: 0,
  });
  expect(() => readHistory(bytes('<div>'.repeat(100_000)))).toThrow('limit of 1,000 tags');
});
