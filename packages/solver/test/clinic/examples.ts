import { readFileSync } from 'node:fs';
import { InputError } from '../../src/clinic/index.ts';

const read = (path) =>
  JSON.parse(readFileSync(new URL(`../../../../examples/${path}.json`, import.meta.url), 'utf8'));

export const named = (name) => read(`real-clinics/${name}`);
export const counted = (name) => read(`clinics/${name}`);

/** A copy of a file after a change. */
export function edited(file, change) {
  const copy = structuredClone(file);
  change(copy);
  return copy;
}

/** The lines of the input error that something throws. */
export function refusal(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error('It was accepted.');
}
