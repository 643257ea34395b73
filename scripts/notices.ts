// The licences of the libraries that we ship ask to travel with them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

function notice(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return (
    [name, version, license && `(${license})`].filter(Boolean).join(' ') +
    texts.map((text) => `\n\n${text}`).join('')
  );
}

/** The name and the licence of the package in each folder, as one text. */
export const noticesOf = (folders: Iterable<string>) =>
  `${[...new Set(folders)]
    .sort()
    .map(notice)
    .join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
