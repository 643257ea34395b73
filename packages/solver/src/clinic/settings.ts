import * as z from 'zod';
import type { BlueprintInput } from './columns.ts';
import { numberUpTo, oneOf, parseInput, positiveUpTo, strictObject, wholeNumber } from './fields.ts';
import { LAYOUTS, METHODS, type SolveSettings } from './results.ts';

const settingsSchema = strictObject({
  method: oneOf(METHODS),
  gap: numberUpTo(1),
  timeLimit: positiveUpTo(7 * 24 * 3600),
  seed: wholeNumber(0, 2 ** 31 - 1),
  layout: oneOf(LAYOUTS),
  sampleSize: wholeNumber(1, 1000),
  replications: wholeNumber(2, 200),
  evaluationSize: wholeNumber(2, 1_000_000),
  nodeLimit: wholeNumber(1, 1_000_000_000),
  // `solve` checks it against the clinic.
  from: z.custom<BlueprintInput>(),
  maxChanges: wholeNumber(0, 10_000),
}).partial();

export function parseSolveSettings(input: unknown): SolveSettings {
  return parseInput(settingsSchema, input);
}
