import { InvalidArgumentError, Option } from 'commander';
import { warn } from '../text.ts';

export const jsonOption = () => new Option('--json', 'print one JSON value, with measures in slots');

/** Parses the value of a numeric flag. Its range is for the schema that receives it to check. */
export function numberFlag(text: string): number {
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim())) {
    throw new InvalidArgumentError('Give a number, such as 5 or 0.01.');
  }
  return Number(text);
}

/** In Dutch, 10.000 is ten thousand. Scripts may rely on its being ten, so it stays that, with a warning. */
export function countFlag(text: string): number {
  const count = numberFlag(text);
  if (/^[1-9]\d{0,2}\.000$/.test(text.trim()))
    warn(`${text.trim()} is read as ${count}. Write ${count * 1000} without a point if you mean that`);
  return count;
}

export function dateFlag(text: string): string {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : Number.NaN;
  if (Number.isNaN(time) || !new Date(time).toISOString().startsWith(text)) {
    throw new InvalidArgumentError('Give a date such as 2027-03-02.');
  }
  return text;
}
