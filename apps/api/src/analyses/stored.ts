import type { DayCounts, Drift, Simulation, SimulationSettings } from '@clinic-blueprint/solver';
import { type Blueprint, type Clinic, clinicSchema } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { blueprintShape, measuresShape } from '../blueprints/stored.ts';
import { stored } from '../runtime/stored.ts';

interface Subject {
  clinic: Clinic;
  blueprint: Blueprint;
}
export type StressTestInput = Subject & { kind: 'STRESS_TEST'; settings: SimulationSettings };
export type DriftCheckInput = Subject & { kind: 'DRIFT_CHECK'; days: DayCounts[] };
export type AnalysisInput = StressTestInput | DriftCheckInput;

const subject = { clinic: clinicSchema, blueprint: blueprintShape };
const settings = z.looseObject({ durationCv: z.number(), noShow: z.number(), days: z.int(), seed: z.int() });
const estimate = z.looseObject({ mean: z.number(), variance: z.number(), low: z.number(), high: z.number() });

export const storedInput = stored<AnalysisInput>(
  'analysis request',
  z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('STRESS_TEST'), ...subject, settings }),
    z.object({ kind: z.literal('DRIFT_CHECK'), ...subject, days: z.array(z.record(z.string(), z.int())) }),
  ]),
);

const simulationShape = z.looseObject({
  intervals: z.object({ cost: estimate, overtime: estimate, waiting: estimate, idle: estimate }),
  disciplines: z.array(measuresShape.extend({ name: z.string() })),
  regularWaiting: estimate,
  npWaiting: estimate,
  peakWaitingRoom: estimate.extend({ p90: z.number(), max: z.number() }),
});

export const storedSimulation = stored(
  'stress test',
  (data) => simulationShape.parse(data) as unknown as Simulation,
);

export const storedDrift = stored<Drift>(
  'drift check',
  z.looseObject({
    days: z.int(),
    clinic: clinicSchema,
    current: measuresShape,
    redesigned: measuresShape,
    redesign: blueprintShape,
    savingMinutes: z.number(),
    heldOutMinutes: estimate,
    material: z.boolean(),
    beyondNoise: z.boolean(),
  }),
);
