import { randomBytes } from 'node:crypto';
import { InputError } from '@clinic-blueprint/solver/clinic';
import * as fc from 'fast-check';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import readXlsxFile from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { FILE_LIMITS, readHistory } from '../src/index.ts';
import { tidy } from '../src/text/names.ts';
import { readWorkbook } from '../src/xlsx/read-workbook.ts';
import { openZip } from '../src/xlsx/zip.ts';
import { bytes, rewrite, SHEET, workbook } from './support.ts';

const base = await workbook({
  Data: [
    ['Date', 'Discipline'],
    [new Date('2026-01-06'), 'Surgery'],
  ],
});
const withRows = (rows, after = '') =>
  rewrite(base, { [SHEET]: (xml) => xml.replace('</sheetData>', `${rows}</sheetData>${after}`) });
const cells = (file) => readWorkbook(openZip(file))[0].rows.map((row) => row.cells);

/** The same archive, with another unpacked size stated for its sheet. */
function stating(size, filling = ' '.repeat(100_000)) {
  const file = Buffer.from(withRows(filling));
  file.writeUInt32LE(size, file.lastIndexOf(SHEET) - 46 + 24);
  return file;
}

describe('a workbook', () => {
  test('reads as another reader reads it', async () => {
    const value = fc.oneof(
      fc.string({ unit: 'grapheme' }).map((text) => `${text}.`),
      fc.integer(),
      fc.constant(null),
    );
    const sheets = fc.array(fc.array(value, { minLength: 1, maxLength: 30 }), { minLength: 1, maxLength: 6 });
    await fc.assert(
      fc.asyncProperty(sheets, async (rows) => {
        const file = await workbook({ Data: rows });
        const [{ data }] = await readXlsxFile(file);
        const filled = (number, row) => row.flatMap((cell, i) => (cell ? [[number, i, cell]] : []));
        expect(readWorkbook(openZip(file))[0].rows.flatMap((row) => filled(row.number, row.cells))).toEqual(
          data.flatMap((row, r) =>
            filled(
              r + 1,
              row.map((cell) => tidy(String(cell ?? ''))),
            ),
          ),
        );
      }),
      { seed: 7, numRuns: 25 },
    );
  });

  test('may have inline and rich text, formulas, errors, prefixes and cells without an address', () => {
    const file = withRows(
      `<row><c t="inlineStr"><is><r><t>R&amp;</t></r><r><t>D</t></r><rPh><t>guide</t></rPh></is></c>
       <c t="str"><f>A1</f><v>saved</v></c><c t="e"><v>#N/A</v></c><x:c><x:v>0.30000000000000004</x:v></x:c></row>`,
    );
    expect(cells(file)[2]).toEqual(['R&D', 'saved', '#N/A', '0.3']);
  });

  test('shows a merged date beside each of its rows', () => {
    const file = withRows(
      '<row r="3"><c r="B3" t="str"><v>Surgery</v></c></row>',
      '<mergeCells><mergeCell ref="A2:A3"/></mergeCells>',
    );
    expect(readHistory(file).counts).toMatchObject({ patients: 2, clinicDays: 1 });
  });

  test('may count its dates from 1904', () => {
    const file = rewrite(base, {
      'xl/workbook.xml': (xml) =>
        xml.replace(/<workbookPr[^>]*>/, '').replace('<sheets>', '<workbookPr date1904="1"/><sheets>'),
    });
    expect(cells(file)[1][0]).toBe('2030-01-07');
  });

  test('is read or refused clearly, wherever it is damaged', () => {
    const expected = readHistory(base).counts;
    const damage = fc.tuple(fc.nat(base.length - 1), fc.integer({ min: 1, max: 255 }));
    let refused = 0;
    fc.assert(
      fc.property(damage, ([at, mask]) => {
        let counts = expected;
        try {
          ({ counts } = readHistory(Uint8Array.from(base).with(at, base[at] ^ mask)));
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          refused++;
        }
        expect(counts).toEqual(expected);
      }),
      { seed: 7, numRuns: 300 },
    );
    expect(refused).toBeGreaterThan(100);
  });
});

test.each([
  ['nothing', () => bytes(' ', ';;'), 'is empty'],
  ['the start of an xls file', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'was cut short'],
  ['a PDF', () => bytes('%PDF-1.7'), 'is a PDF'],
  ['a web page saved as a workbook', () => bytes('<html><table>'), 'is a web page'],
  ['another zip archive', () => zipSync({ 'a.txt': bytes('a') }), 'is not an xlsx workbook'],
  ['half a workbook', () => base.subarray(0, 900), 'was cut short'],
  [
    'another code page',
    () => iconv.encode('Date,Discipline\n2026-01-06,Хирургия', 'win1251'),
    'line 2: is in none of',
  ],
  [
    'two encodings',
    () => Buffer.concat([bytes('Diëtetiek', ''), Buffer.from('ë', 'latin1')]),
    'line 2: is not valid UTF-8',
  ],
  ['too many bytes', () => new Uint8Array(FILE_LIMITS.bytes + 1), 'larger than the limit of 32 MB'],
  [
    'too much to unpack',
    () => stating(FILE_LIMITS.unpackedBytes + 1, randomBytes(300_000).toString('hex')),
    'unpacks to more than the limit of 256 MB',
  ],
  ['more to unpack than it says', () => stating(1000), 'damaged'],
  ['too many rows', () => Buffer.from('a\n'.repeat(FILE_LIMITS.rows + 1)), 'limit of 250,000 rows'],
  ['too many columns', () => bytes('a,'.repeat(FILE_LIMITS.columns + 1)), 'limit of 1,000 columns'],
  ['too many cells', () => bytes('a,b', `${','.repeat(FILE_LIMITS.cells)}a`), 'limit of 10,000,000 cells'],
  ['a cell far down', () => withRows('<row r="1048576"><c><v>1</v></c></row>'), 'limit of 250,000 rows'],
  [
    'sparse rows',
    () => withRows('<row><c r="ALL1"><v>1</v></c></row>'.repeat(10_001)),
    'limit of 10,000,000 cells',
  ],
])('a file with %s is refused with the cause', (_, make, message) => {
  expect(() => readHistory(make())).toThrow(message);
});

test('a million rows of bare separators below the data do not count', () => {
  expect(readHistory(`Date;Discipline\n2026-01-06;A\n${';\r\n'.repeat(2 ** 20)}`).counts.patients).toBe(1);
});
