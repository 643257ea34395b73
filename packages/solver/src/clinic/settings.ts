import { z } from 'zod';
import { numberUpTo, parseInput, strictObject, wholeNumber } from './fields.ts';
import { LAYOUTS, METHODS, type SolveSettings } from './results.ts';

const settingsSchema = strictObject({
  method: z.enum(METHODS, `must be one of ${METHODS.join(', ')}`),
  gap: numberUpTo(1),
  timeLimit: numberUpTo(7 * 24 * 3600).positive('must be above 0'),
  seed: wholeNumber(0, 2 ** 31 - 1),
  layout: z.enum(LAYOUTS, `must be one of ${LAYOUTS.join(', ')}`),
  sampleSize: wholeNumber(1, 1000),
  replications: wholeNumber(2, 200),
  evaluationSize: wholeNumber(2, 1_000_000),
  nodeLimit: wholeNumber(1, 1_000_000_000),
}).partial();

export function parseSolveSettings(input: unknown): SolveSettings {
  return parseInput(settingsSchema, input);
}
