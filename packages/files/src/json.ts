/** JSON as editors on any system save it. Every command starts here, so this imports nothing heavy. */
import { InputError } from '@clinic-blueprint/solver/clinic';
import type { Message } from '@clinic-blueprint/solver/messages';
import { decodeText, placeOf, startsWith } from './text/decode.ts';
import { say } from './text/messages.ts';

/** Whether a file is a zip archive, as every xlsx workbook is. */
export function isWorkbook(bytes: Uint8Array): boolean {
  return startsWith(bytes, 0x50, 0x4b, 0x03, 0x04);
}

/** Whether a file opens with a bracket, after any byte-order mark and white space, in any encoding. */
export function looksLikeJson(bytes: Uint8Array): boolean {
  const first = bytes.find((byte) => byte > 0x20 && byte < 0x80);
  return first === 0x7b || first === 0x5b;
}

/** The value in a JSON file. Throws an `InputError` with the line and column of a syntax error. */
export function readJson(bytes: Uint8Array): unknown {
  if (isWorkbook(bytes)) throw InputError.at([], say('workbookNotJson'));
  const { text } = decodeText(bytes);
  if (text.trim() === '') throw InputError.at([], say('empty'));
  try {
    return JSON.parse(text);
  } catch {
    const offset = firstFault(text);
    const { line, column } = placeOf(text, offset);
    throw InputError.at([], say('notJson', { line, column, cause: cause(text, offset) }));
  }
}

/** Whether a text is JSON, or could become JSON if more followed. */
function canContinue(prefix: string): boolean {
  try {
    JSON.parse(prefix);
    return true;
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /at position (\d+)( \(line \d+ column \d+\))?$/.exec(message)?.[1];
    return position ? Number(position) >= prefix.length : message.startsWith('Unexpected end');
  }
}

/** V8 gives no position for some errors, so bisect for the longest prefix that has none. */
function firstFault(text: string): number {
  let [good, bad] = [0, text.length + 1];
  while (bad - good > 1) {
    const middle = (good + bad) >>> 1;
    if (canContinue(text.slice(0, middle))) good = middle;
    else bad = middle;
  }
  return good;
}

function cause(text: string, offset: number): Message {
  const found = text[offset];
  const before = text.slice(0, offset).trimEnd().at(-1) ?? '';
  if (found === undefined) return say('endsEarly');
  if (/^[^{}[\]\n]*\w"?[,;\t|]"?\w/.test(text.slice(0, 1000)) && !text.includes('{'))
    return say('tableNotJson');
  if (before === ',' && '}]'.includes(found)) return say('extraComma', { found });
  if ("'‘’“”„".includes(found)) return say('curlyQuote', { found });
  if ('/#'.includes(found)) return say('comment');
  if ('\r\n'.includes(found)) return say('openValue');
  if (before === ',' && /\d/.test(found)) return say('decimalComma');
  if ('"{['.includes(found) && /["}\]\w]/.test(before)) return say('missingComma', { found });
  const code = found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return /[\p{C}\s]/u.test(found) ? say('unexpectedCode', { code }) : say('unexpected', { found });
}
