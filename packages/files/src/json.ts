/** JSON as editors on any system save it. Every command starts here, so this imports nothing heavy. */
import { InputError } from '@clinic-blueprint/solver/clinic';
import { decodeText, placeOf, startsWith } from './text/decode.ts';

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
  if (isWorkbook(bytes)) throw InputError.at([], 'is a workbook or a zip archive, not a JSON file');
  const { text } = decodeText(bytes);
  if (text.trim() === '') throw InputError.at([], 'is empty');
  try {
    return JSON.parse(text);
  } catch {
    const offset = firstFault(text);
    const { line, column } = placeOf(text, offset);
    throw InputError.at([], `line ${line}, column ${column}: not valid JSON: ${cause(text, offset)}`);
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

function cause(text: string, offset: number): string {
  const found = text[offset];
  const before = text.slice(0, offset).trimEnd().at(-1) ?? '';
  if (found === undefined) return 'the file ends too early; a closing bracket or quote is missing';
  if (before === ',' && '}]'.includes(found)) return `remove the comma before ${found}`;
  if ("'‘’“”„".includes(found)) return `use a straight double quote (") in place of ${found}`;
  if ('/#'.includes(found)) return 'JSON cannot hold comments';
  if ('\r\n'.includes(found)) return 'the line ends inside a value; a closing quote may be missing';
  if (before === ',' && /\d/.test(found)) return 'write decimals with a point, as in 0.25';
  if ('"{['.includes(found) && /["}\]\w]/.test(before)) return `a comma or colon is missing before ${found}`;
  const code = found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return `unexpected ${/[\p{C}\s]/u.test(found) ? `character U+${code}` : `"${found}"`}`;
}
