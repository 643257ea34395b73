import { InputError } from '@clinic-blueprint/solver/clinic';
import { say } from './messages.ts';

export type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'Windows-1252';

export function startsWith(bytes: Uint8Array, ...prefix: number[]): boolean {
  return prefix.every((byte, i) => bytes[i] === byte);
}

/** The encoding that a file declares with a byte-order mark, or betrays by the zero bytes of UTF-16. */
function markedEncoding(bytes: Uint8Array): Encoding | undefined {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    throw InputError.at([], say('utf32'));
  }
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return 'UTF-8';
  if (startsWith(bytes, 0xff, 0xfe)) return 'UTF-16LE';
  if (startsWith(bytes, 0xfe, 0xff)) return 'UTF-16BE';

  const head = bytes.subarray(0, 4096);
  const zeros = (parity: number) => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > head.length / 4) return 'UTF-16LE';
  if (zeros(0) > head.length / 4) return 'UTF-16BE';
  return undefined;
}

function decodeStrictly(bytes: Uint8Array, encoding: Encoding): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Explains bytes that are not valid in the encoding that the rest of the file has. */
function damage(bytes: Uint8Array, encoding: Encoding): InputError {
  const lenient = new TextDecoder(encoding).decode(bytes);
  const { line } = placeOf(lenient, lenient.indexOf('\ufffd'));
  return InputError.at([], say('mixedEncodings', { line, encoding }));
}

function decodeWindows1252(bytes: Uint8Array): string {
  // Without `stream`, some versions of Node decode this as Latin-1, which lacks € and curly quotes.
  const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  // No western word has four accented letters in a row, but text in another code page reads like that.
  const foreign = /([^\p{ASCII}\s])(?!\1)[^\p{ASCII}\s]{3}/u.exec(text);
  if (foreign) {
    const { line } = placeOf(text, foreign.index);
    throw InputError.at([], say('unknownEncoding', { line }));
  }
  // The two bytes of an accented letter in UTF-8.
  if (/Ã[\xa1-\xbf]/.test(text)) throw damage(bytes, 'UTF-8');
  return text;
}

/** The text of a file. What is neither marked nor valid UTF-8 is Windows-1252, as Excel saves it. */
export function decodeText(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const marked = markedEncoding(bytes);
  if (!marked && bytes.subarray(0, 1024).some((byte) => byte > 0 && byte < 8)) {
    throw InputError.at([], say('notText'));
  }
  const unicode = decodeStrictly(bytes, marked ?? 'UTF-8');
  if (unicode === undefined && marked) throw damage(bytes, marked);
  return unicode === undefined
    ? { text: decodeWindows1252(bytes), encoding: 'Windows-1252' }
    : { text: unicode.replace(/^\ufeff+/, ''), encoding: marked ?? 'UTF-8' };
}

/** The line and column, both from 1, of an offset in a text. */
export function placeOf(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
