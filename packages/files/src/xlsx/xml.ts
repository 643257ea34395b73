/// <reference path="./saxen.d.ts" />
import { Parser } from 'saxen';
import { decodeText } from '../text/decode.ts';
import { damaged } from './zip.ts';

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

/** The decoded attributes of every element with a given tag. */
export function elements(part: Uint8Array | undefined, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  walkXml(part, {
    open(tag, attributes, decode) {
      if (tag !== wanted) return;
      const entries = Object.entries(attributes()).map(([key, value]) => [
        localName(key),
        decode(value ?? ''),
      ]);
      found.push(Object.fromEntries(entries));
    },
  });
  return found;
}

/** Collects the text of a cell or a shared string from its runs, leaving out phonetic guides. */
export class TextRuns {
  #text = '';
  #inText = false;
  #inGuide = false;

  open(tag: string): void {
    if (tag === 'rPh') this.#inGuide = true;
    this.#inText = (tag === 't' || tag === 'v') && !this.#inGuide;
  }

  close(tag: string): void {
    if (tag === 'rPh') this.#inGuide = false;
    this.#inText = false;
  }

  add(text: string): void {
    if (this.#inText) this.#text += text;
  }

  take(): string {
    const text = this.#text;
    this.#text = '';
    return text.includes('_x')
      ? text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
      : text;
  }
}
