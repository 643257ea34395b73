/** Encodings that a file does not declare, and that only a person can confirm. */
import type { Message } from '@clinic-blueprint/solver/messages';
import iconv from 'iconv-lite';
import type { CodePage } from '../choices.ts';
import { placeOf } from './decode.ts';
import { say } from './messages.ts';
import { quote } from './names.ts';

/** Where Windows-1252 has these signs, old Macs and DOS have their accented letters. */
const SIGN_IN_WORD =
  /[A-Za-z]{0,30}(?:[a-zA-Z][‚ƒ„†‡ˆ‰Š‹ŒŽ‘•˜š›Ÿ\x81\x8d\x8f\x90\x9d][a-z]|[a-z]{2}[ŽŠ‚‰])[a-z]{0,30}/;
const USUAL_LETTERS = [/[éëïè]/, /[öüäêç]/];

export const decodeAs = (bytes: Uint8Array, codePage: CodePage): string =>
  iconv.decode(Buffer.from(bytes), codePage);

/** Whether text that was read as Windows-1252 has a word that another code page spells better. */
export function codePageDoubt(bytes: Uint8Array, text: string): Message | undefined {
  if (!/[\u0081-\u009d\u0152-\u2122]/.test(text)) return undefined;
  const found = SIGN_IN_WORD.exec(text);
  if (!found) return undefined;
  const word = bytes.subarray(found.index, found.index + found[0].length);
  const readings = (['macintosh', 'cp850'] as const).map((encoding) => ({
    encoding,
    meant: decodeAs(word, encoding),
  }));
  const [best] = USUAL_LETTERS.flatMap((letters) => readings.filter(({ meant }) => letters.test(meant)));
  const { line } = placeOf(text, found.index);
  return best && say('otherEncoding', { line, read: quote(found[0]), ...best, meant: quote(best.meant) });
}
