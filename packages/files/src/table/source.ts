import { InputError } from '@clinic-blueprint/solver/clinic';
import type { Message } from '@clinic-blueprint/solver/messages';
import type { CodePage } from '../choices.ts';
import { type HeadingScore, readDelimited } from '../formats/delimited.ts';
import { readHtmlTables } from '../formats/html.ts';
import { readOpenDocument } from '../formats/ods.ts';
import { readOldWorkbook } from '../formats/xls.ts';
import { isWorkbook } from '../json.ts';
import { FILE_LIMITS, tooLarge } from '../limits.ts';
import { say } from '../sheet/messages.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { codePageDoubt, decodeAs } from '../text/code-pages.ts';
import { decodeText, startsWith } from '../text/decode.ts';
import { say as sayText } from '../text/messages.ts';
import { readWorkbook } from '../xlsx/read-workbook.ts';
import { openZip } from '../xlsx/zip.ts';

/** The bytes of a file, or pasted text. The content decides the format, never a name. */
export type TableInput = Uint8Array | string;

export interface Source {
  /** How it was read. */
  format: Message;
  /** Those with something in them: the visible ones in their order, then the hidden ones. */
  sheets: [Sheet, ...Sheet[]];
  /** Why the text may be in another encoding than it was read in. */
  doubt?: Message;
}

type Opened = Omit<Source, 'sheets'> & { sheets: Sheet[] };

const opened = (kind: string, sheets: Sheet[]): Opened => ({ format: say('format', { kind }), sheets });

function openText(text: string, encoding: string, score: HeadingScore): Opened {
  if (/^\s*(\[\s*)?\{\s*"/.test(text)) throw InputError.at([], sayText('jsonNotTable'));
  if (!/^\s*<(\?xml|!doctype|!--|(html|head|meta|style|body|div|table|h\d)\b)/i.test(text)) {
    const { rows, separator } = readDelimited(text, score);
    const format = say('textFormat', { encoding, separator });
    return { format, sheets: [{ name: null, rows, date1904: false }] };
  }
  const head = text.slice(0, 4096);
  if (/<(\w+:)?Workbook\s/.test(head)) return opened('xls', readOldWorkbook(Buffer.from(text.trimStart())));
  const sheets = readHtmlTables(text);
  if (sheets.length === 0) throw InputError.at([], say('noTable'));
  return opened('html', sheets);
}

function open(input: TableInput, score: HeadingScore, codePage?: CodePage): Opened {
  if (typeof input === 'string') return openText(input, 'pasted', score);
  if (isWorkbook(input)) {
    const archive = openZip(input);
    const content = archive('content.xml');
    return content ? opened('ods', readOpenDocument(content)) : opened('xlsx', readWorkbook(archive));
  }
  if (startsWith(input, 0xd0, 0xcf, 0x11, 0xe0)) return opened('xls', readOldWorkbook(input));
  if (startsWith(input, ...Buffer.from('%PDF'))) throw InputError.at([], say('pdf'));
  if (codePage) return openText(decodeAs(input, codePage), codePage, score);
  const { text, encoding } = decodeText(input);
  const doubt = encoding === 'Windows-1252' ? codePageDoubt(input, text) : undefined;
  return { ...openText(text, encoding, score), doubt };
}

export function readSource(input: TableInput, score: HeadingScore, codePage?: CodePage): Source {
  if (input.length > FILE_LIMITS.bytes) throw tooLarge('bytes');
  const { sheets, ...rest } = open(input, score, codePage);
  const [first, ...others] = sheets
    .filter(({ rows }) => rows.length > 0)
    .sort((a, b) => Number(a.hidden ?? false) - Number(b.hidden ?? false));
  if (!first) throw InputError.at([], sayText('empty'));
  return { ...rest, sheets: [first, ...others] };
}
