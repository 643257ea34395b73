import { InputError } from '@clinic-blueprint/solver/clinic';
import { isWorkbook } from '../json.ts';
import { FILE_LIMITS, tooLarge } from '../limits.ts';
import { decodeText, startsWith } from '../text/decode.ts';
import { readWorkbook } from '../xlsx/read-workbook.ts';
import { type HeadingScore, readDelimited } from './delimited.ts';
import type { Sheet } from './sheet.ts';

/** The bytes of a CSV, TSV or xlsx file, or pasted text. The content decides the format, never a name. */
export type TableInput = Uint8Array | string;

export interface Source {
  /** How it was read, in words. */
  format: string;
  /** Those with something in them. */
  sheets: [Sheet, ...Sheet[]];
}

function refusal(cause: string): InputError {
  return InputError.at([], `${cause}: save it as xlsx or as CSV`);
}

function open(input: TableInput, score: HeadingScore): { format: string; sheets: Sheet[] } {
  if (typeof input !== 'string') {
    if (isWorkbook(input)) return { format: 'Excel workbook', sheets: readWorkbook(input) };
    if (startsWith(input, 0xd0, 0xcf, 0x11, 0xe0)) {
      throw refusal('is an old Excel workbook (xls), or one with a password');
    }
    if (startsWith(input, ...Buffer.from('%PDF'))) throw refusal('is a PDF');
  }
  const { text, encoding } =
    typeof input === 'string' ? { text: input, encoding: 'Pasted' } : decodeText(input);
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(text)) throw refusal('is a web page or XML');
  const { rows, separator } = readDelimited(text, score);
  return { format: `${encoding} text with ${separator}`, sheets: [{ name: null, rows, date1904: false }] };
}

export function readSource(input: TableInput, score: HeadingScore): Source {
  if (input.length > FILE_LIMITS.bytes) throw tooLarge('bytes');
  const { format, sheets } = open(input, score);
  const [first, ...others] = sheets.filter(({ rows }) => rows.length > 0);
  if (!first) throw InputError.at([], 'is empty');
  return { format, sheets: [first, ...others] };
}
