import { InvalidArgumentError, Option } from 'commander';

export const jsonOption = () => new Option('--json', 'print one JSON value, with measures in slots');

/** Parses the value of a numeric flag. Its range is for the schema that receives it to check. */
export function numberFlag(text: string): number {
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim())) {
    throw new InvalidArgumentError('Give a number, such as 5 or 0.01.');
  }
  return Number(text);
}
