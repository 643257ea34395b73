import type { Blueprint, Evaluation, Grid } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { stored } from '../runtime/stored.ts';

/** These check what every release wrote, and let through the keys that the solver has added since. */

export const measuresShape = z.looseObject({
  cost: z.number(),
  overtime: z.number(),
  waiting: z.number(),
  idle: z.number(),
});

export const blueprintShape = z.looseObject({
  regular: z.record(z.string(), z.array(z.int())),
  agenda: z
    .record(z.string(), z.array(z.object({ start: z.string(), kind: z.enum(['regular', 'held']) })))
    .optional(),
});

export const evaluationShape = z.looseObject({
  expected: measuresShape,
  disciplines: z.array(measuresShape.extend({ name: z.string() })),
  scenarios: z.number(),
  sampled: z.boolean(),
  standardError: z.number(),
});

export const storedPlaces = stored<Blueprint>('blueprint', blueprintShape, [
  (regular: Grid) => ({ regular }),
]);
export const storedEvaluation = stored<Evaluation>('evaluation', evaluationShape);
