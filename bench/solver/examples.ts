import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Blueprint, type Clinic, type Measures, parseClinic } from '@clinic-blueprint/solver';

export const root = join(import.meta.dirname, '../..');

export const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'));

export const examplePath = (name: string): string => join(root, 'examples/clinics', `${name}.json`);

export const realPath = (name: string): string => join(root, 'examples/real-clinics', `${name}.json`);

export const example = (name: string): Clinic => parseClinic(readJson(examplePath(name)));

export const bestKnown: Record<string, Blueprint & { expected: Measures }> = readJson(
  join(root, 'examples/best-known.json'),
);
