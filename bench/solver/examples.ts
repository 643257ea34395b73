import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Blueprint, type Clinic, type Measures, parseClinic, sum } from '@clinic-blueprint/solver';

export const root = join(import.meta.dirname, '../..');

export const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'));

export const examplePath = (name: string): string => join(root, 'examples/clinics', `${name}.json`);

export const realPath = (name: string): string => join(root, 'examples/real-clinics', `${name}.json`);

export const example = (name: string): Clinic => parseClinic(readJson(examplePath(name)));

export const bestKnown: Record<string, Blueprint & { expected: Measures }> = readJson(
  join(root, 'examples/best-known.json'),
);

/** They fall evenly to about half of the first. */
export const fallingShares = (disciplines: number): number[] =>
  Array.from({ length: disciplines }, (_, s) => 2 * disciplines - s);

/** An illustrative clinic in which each discipline has as many clinicians as there are NPs. Shares are in any unit. */
export const clinicOfSize = (slots: number, nps: number, shares: number[]) => ({
  name: 'Illustrative clinic',
  start: '08:00',
  slotMinutes: 15,
  slots,
  nursePractitioners: nps,
  disciplines: shares.map((part, s) => ({ name: `D${s + 1}`, clinicians: nps, share: part / sum(shares) })),
});
