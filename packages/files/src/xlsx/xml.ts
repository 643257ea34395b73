/// <reference path="./saxen.d.ts" />
import { Parser } from 'saxen';
import { damaged } from '../sheet/messages.ts';
import { decodeText } from '../text/decode.ts';

export type Attributes = Record<string, string | undefined>;

interface Visitor {
  /** Attributes are parsed on demand. `decode` resolves the entities in a value. */
  open(tag: string, attributes: () => Attributes, decode: (value: string) => string): void;
  close?(tag: string): void;
  text?(text: string): void;
}

const localName = (tag: string) => tag.slice(tag.indexOf(':') + 1);

/** Streams through an XML part, without namespace prefixes. Document types are never expanded. */
export function walkXml(part: Uint8Array | undefined, { open, close, text }: Visitor): void {
  if (!part) return;
  const parser = new Parser();
  parser.on('openTag', (tag, attributes, decode) => open(localName(tag), attributes, decode));
  if (close) parser.on('closeTag', (tag) => close(localName(tag)));
  if (text) {
    parser.on('text', (value, decode) => text(decode(value)));
    parser.on('cdata', text);
  }
  parser.on('error', () => {
    throw damaged();
  });
  parser.parse(decodeText(part).text);
}

export const isTrue = (value: string | undefined) => value === '1' || value === 'true';

/** Attributes with their values decoded, and without namespace prefixes. */
export function localAttributes(attributes: Attributes, decode: (value: string) => string): Attributes {
  return Object.fromEntries(
    Object.entries(attributes).map(([key, value]) => [localName(key), decode(value ?? '')]),
  );
}

/** The decoded attributes of every element with a given tag. */
export function elements(part: Uint8Array | undefined, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  walkXml(part, {
    open(tag, attributes, decode) {
      if (tag === wanted) found.push(localAttributes(attributes(), decode));
    },
  });
  return found;
}

/** Collects the text of a cell or a shared string from its runs, leaving out phonetic guides. */
export class TextRuns {
  #texts = { t: '', v: '' };
  #inside: 't' | 'v' | undefined;
  #inGuide = false;

  open(tag: string): void {
    if (tag === 'rPh') this.#inGuide = true;
    this.#inside = (tag === 't' || tag === 'v') && !this.#inGuide ? tag : undefined;
  }

  close(tag: string): void {
    if (tag === 'rPh') this.#inGuide = false;
    this.#inside = undefined;
  }

  add(text: string): void {
    if (this.#inside) this.#texts[this.#inside] += text;
  }

  /** Some writers give a cell both a value (`v`) and text (`t`). */
  take(preferred: 't' | 'v'): string {
    const text = this.#texts[preferred] || this.#texts.t || this.#texts.v;
    this.#texts.t = this.#texts.v = '';
    return text.includes('_x')
      ? text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
      : text;
  }
}
