import { resolve } from 'node:path';
import { InvalidArgumentError, Option } from 'commander';

export function portFlag(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('Give a port from 0 to 65535.');
  return Number(text);
}

/** An unset shell variable must not come to mean every address, or the current folder. */
export function filledFlag(text: string): string {
  if (!text.trim()) throw new InvalidArgumentError('Give a value.');
  return text;
}

export const dataDirOption = () =>
  new Option(
    '--data-dir <dir>',
    'the folder of the embedded database (default: DATA_DIR, or .data)',
  ).argParser(filledFlag);

export const dataDirOf = ({ dataDir = '.data' }: { dataDir?: string }) => resolve(dataDir);
