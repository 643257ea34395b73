import { compile, phrases } from '@clinic-blueprint/solver/messages';
import { createElement, Fragment, type ReactNode } from 'react';
import { language } from './language.ts';

type Values = Record<string, string | number>;
type RichValues = Record<string, ReactNode | ((content: ReactNode) => ReactNode)>;

export interface Translator<Text extends string> {
  (text: Text, values?: Values): string;
  /** For text with elements in it. A value may be an element, and a tag such as `<link>` is a function of its content. */
  rich: (text: Text, values?: RichValues) => ReactNode;
}

const together = (parts: ReactNode[]) => createElement(Fragment, null, ...parts);
const EMPHASIS: RichValues = { strong: (content) => createElement('strong', null, content) };

/** Puts English ICU texts into the page's language. A text that `nl` lacks fails the type check. */
export function translator<Text extends string>(nl: Record<Text, string>): Translator<Text> {
  function rich(text: Text, values: RichValues = {}): ReactNode {
    const resolved = Object.entries({ ...EMPHASIS, ...values }).map(([name, value]) => [
      name,
      typeof value === 'function' ? (parts: ReactNode[]) => value(together(parts)) : value,
    ]);
    const pattern = compile(language === 'nl' ? nl[text] : text, language, { tags: true });
    const result = pattern.format<ReactNode>(Object.fromEntries(resolved));
    return Array.isArray(result) ? together(result) : result;
  }

  return Object.assign(phrases(nl, language), { rich });
}
