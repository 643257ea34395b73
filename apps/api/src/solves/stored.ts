import type { SolveProgress, SolveResult, SolveSettings } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { blueprintShape, evaluationShape, measuresShape } from '../blueprints/stored.ts';
import { stored } from '../runtime/stored.ts';

export type TracePoint = Pick<SolveProgress, 'seconds' | 'cost' | 'lowerBound'>;

const bounds = { seconds: z.number(), lowerBound: z.number().nullable() };
const bound = z.enum(['proven', 'statistical', 'none']);
const method = z.enum(['exact', 'saa', 'average']);

export const storedSettings = stored<SolveSettings>(
  'solve request',
  z.looseObject({ method: method.optional() }),
);

export const storedProgress = stored<SolveProgress>(
  'solve progress',
  blueprintShape.extend({ ...bounds, bound, cost: z.number() }),
);

export const storedTrace = stored<{ points: TracePoint[] }>(
  'solve trace',
  z.object({ points: z.array(z.object({ ...bounds, cost: z.number() })) }),
  [(points: TracePoint[]) => ({ points })],
);

export const storedResult = stored<SolveResult>(
  'solve result',
  z.looseObject({
    ...blueprintShape.shape,
    ...evaluationShape.shape,
    ...bounds,
    bound,
    method,
    gap: z.number().nullable(),
    optimal: z.boolean(),
    ended: z.enum(['finished', 'time-limit', 'stopped']),
    seed: z.number(),
    baseline: measuresShape,
    saving: z.number(),
    statistics: z.custom<SolveResult['statistics']>((value) => typeof value === 'object'),
  }),
);
