import { serialToIso } from '../sheet/sheet.ts';
import { walkXml } from './xml.ts';

/** Turns the number in a cell into text that means what the cell shows. */
export type NumberFormat = (value: number) => string;

/** Excel keeps 15 digits; what follows them is the noise of binary fractions. */
export const general: NumberFormat = (value) =>
  String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));

function isBuiltInDate(id: number): boolean {
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
}

/** A format such as `0000000` or `"P"000`, which is how leading zeros are put on a number. */
function zeroPadded(code: string): NumberFormat | undefined {
  const tokens = code.match(/"[^"]*"|\\.|./g) ?? [];
  const width = tokens.filter((token) => token === '0').length;
  if (width < 2 || !tokens.every((token) => /^["\\0 -]/.test(token))) return undefined;
  return (value) => {
    if (!Number.isSafeInteger(value) || value < 0) return general(value);
    const digits = [...String(value).padStart(width, '0')];
    let left = width;
    return tokens
      .map((token) => (token === '0' ? digits.splice(0, digits.length - --left).join('') : token))
      .join('')
      .replace(/["\\]/g, '');
  };
}

export function formatOf(id: number, code: string | undefined, date1904: boolean): NumberFormat {
  const symbols = code?.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|general|standaard/gi, '');
  if (symbols === undefined ? isBuiltInDate(id) : /[dmyhs]/i.test(symbols)) {
    return (value) => serialToIso(value, date1904) ?? general(value);
  }
  return zeroPadded(code?.split(';')[0] ?? '') ?? general;
}

/** The number format of each cell style in `styles.xml`. */
export function readNumberFormats(styles: Uint8Array | undefined, date1904: boolean): NumberFormat[] {
  const codes = new Map<number, string>();
  const formats: NumberFormat[] = [];
  let inCellStyles = false;
  walkXml(styles, {
    open(tag, attributes, decode) {
      if (tag === 'cellXfs') inCellStyles = true;
      if (tag !== 'numFmt' && !(tag === 'xf' && inCellStyles)) return;
      const { numFmtId, formatCode = '' } = attributes();
      const id = Number(numFmtId ?? 0);
      if (tag === 'numFmt') codes.set(id, decode(formatCode).slice(0, 255));
      else formats.push(formatOf(id, codes.get(id), date1904));
    },
    close(tag) {
      if (tag === 'cellXfs') inCellStyles = false;
    },
  });
  return formats;
}
