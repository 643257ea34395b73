import { InputError } from '@clinic-blueprint/solver/clinic';

export type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'Windows-1252';

const SAVE_AS_UTF8 = 'save it as UTF-8';

export function startsWith(bytes: Uint8Array, ...prefix: number[]): boolean {
  return prefix.every((byte, i) => bytes[i] === byte);
}

/** The encoding that a file declares with a byte-order mark, or betrays by the zero bytes of UTF-16. */
function markedEncoding(bytes: Uint8Array): Encoding | undefined {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    throw InputError.at([], `is in UTF-32: ${SAVE_AS_UTF8}`);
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

/** The text of a file. What is neither marked nor valid UTF-8 is Windows-1252, as Excel saves it. */
export function decodeText(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const marked = markedEncoding(bytes);
  let encoding = marked ?? 'UTF-8';
  let text = decodeStrictly(bytes, encoding);
  if (text === undefined && marked) {
    const lenient = new TextDecoder(marked).decode(bytes);
    const { line } = placeOf(lenient, lenient.indexOf('\ufffd'));
    throw InputError.at([], `line ${line}: is not valid ${marked}, so the file is damaged or cut short`);
  }
  if (text === undefined) {
    encoding = 'Windows-1252';
    // Without `stream`, some versions of Node decode this as Latin-1, which lacks € and curly quotes.
    text = new TextDecoder(encoding).decode(bytes, { stream: true });
  }
  if (text.includes('\0')) throw InputError.at([], `is not a text file; if it should be, ${SAVE_AS_UTF8}`);
  return { text: text.replace(/^\ufeff+/, ''), encoding };
}

/** The line and column, both from 1, of an offset in a text. */
export function placeOf(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
