import type {
  BlueprintInput,
  BoundKind,
  Clinic,
  Evaluation,
  Measures,
  Realistic,
  Weights,
} from '@clinic-blueprint/solver/clinic';
import { builder } from './builder.ts';

export const WeightsType = builder.objectRef<Weights>('Weights').implement({
  description: 'What a slot of each kind of lost time costs.',
  fields: (t) => ({
    overtime: t.exposeFloat('overtime'),
    waiting: t.exposeFloat('waiting'),
    idle: t.exposeFloat('idle'),
  }),
});

export const WeightsInput = builder.inputType('WeightsInput', {
  fields: (t) => ({
    overtime: t.float({ required: true }),
    waiting: t.float({ required: true }),
    idle: t.float({ required: true }),
  }),
});

export const MeasuresType = builder.objectRef<Measures>('Measures').implement({
  description: "Totals for one clinic day, in slots. Multiply by the clinic's `slotMinutes` for minutes.",
  fields: (t) => ({
    cost: t.exposeFloat('cost', { description: 'The weighted sum of the other three.' }),
    overtime: t.exposeFloat('overtime'),
    waiting: t.exposeFloat('waiting'),
    idle: t.exposeFloat('idle'),
  }),
});

const DisciplineMeasuresType = builder
  .objectRef<Evaluation['disciplines'][number]>('DisciplineMeasures')
  .implement({
    fields: (t) => ({
      name: t.exposeString('name'),
      expected: t.field({ type: MeasuresType, resolve: (measures) => measures }),
      returns: t.float({ resolve: ({ returns }) => returns ?? 0 }),
    }),
  });

const IntervalType = builder.objectRef<Realistic['interval']>('Interval').implement({
  description: 'A 95% confidence interval.',
  fields: (t) => ({ low: t.exposeFloat('low'), high: t.exposeFloat('high') }),
});

/** Real days are always a sample, so their waits do not say so. */
export type Wait = Realistic['walkInWait'] & { sampled?: boolean };

export const WaitType = builder.objectRef<Wait>('Wait').implement({
  description: 'Of one patient, in slots.',
  fields: (t) => ({
    mean: t.exposeFloat('mean'),
    p90: t.exposeFloat('p90', { description: 'Nine in ten patients wait no longer.' }),
    sampled: t.boolean({
      description: 'Whether `p90` is from a sample of days. On real days it always is.',
      resolve: ({ sampled = true }) => sampled,
    }),
  }),
});

const RealisticDisciplineType = builder
  .objectRef<Realistic['disciplines'][number]>('RealisticDiscipline')
  .implement({
    fields: (t) => ({
      name: t.exposeString('name'),
      cost: t.exposeFloat('cost'),
      overtime: t.exposeFloat('overtime'),
      waiting: t.exposeFloat('waiting'),
      idle: t.exposeFloat('idle'),
      regularWaiting: t.exposeFloat('regularWaiting'),
      overtimeChance: t.exposeFloat('overtimeChance'),
    }),
  });

export const RealisticType = builder.objectRef<Realistic>('Realistic').implement({
  description:
    "Means over simulated days with the clinic's variation, in slots per clinic day. Never proven.",
  fields: (t) => ({
    cost: t.exposeFloat('cost'),
    interval: t.expose('interval', { type: IntervalType, description: 'Of the cost.' }),
    overtime: t.exposeFloat('overtime'),
    waiting: t.exposeFloat('waiting', { description: 'Of walk-ins.' }),
    idle: t.exposeFloat('idle'),
    regularWaiting: t.exposeFloat('regularWaiting'),
    npWaiting: t.exposeFloat('npWaiting', { description: 'The part of `waiting` that is for an NP.' }),
    walkInWait: t.expose('walkInWait', { type: WaitType }),
    regularWait: t.expose('regularWait', { type: WaitType }),
    overtimeChance: t.exposeFloat('overtimeChance', {
      description: 'The share of days on which someone works more than 15 minutes past their hours.',
    }),
    returns: t.exposeFloat('returns', { description: 'Per day: see `Evaluation.returns`.' }),
    disciplines: t.expose('disciplines', { type: [RealisticDisciplineType] }),
    days: t.exposeInt('days', { description: 'How many were simulated.' }),
  }),
});

/** An evaluation that knows what it is of, for the figures that are worked out only when they are asked for. */
export interface Measured extends Evaluation {
  subject(): [Clinic, BlueprintInput];
}

export const EvaluationType = builder.objectRef<Measured>('Evaluation').implement({
  description: 'What a blueprint is expected to give on one clinic day.',
  fields: (t) => ({
    expected: t.expose('expected', {
      type: MeasuresType,
      description: 'If every consultation runs on time.',
    }),
    realistic: t.field({
      description: 'Null for a clinic without variation.',
      type: RealisticType,
      nullable: true,
      resolve: ({ realistic }) => realistic,
    }),
    returns: t.float({
      description: 'Consultations a day that move to another day, because nobody stays late.',
      resolve: ({ returns }) => returns ?? 0,
    }),
    disciplines: t.expose('disciplines', { type: [DisciplineMeasuresType] }),
    scenarios: t.exposeFloat('scenarios', { description: 'How many were visited.' }),
    sampled: t.exposeBoolean('sampled', { description: 'False when every scenario was visited.' }),
    standardError: t.exposeFloat('standardError', { description: 'Of the cost; 0 unless sampled.' }),
  }),
});

export const BoundKindType = builder.enumType('BoundKind', {
  values: {
    PROVEN: { value: 'proven', description: 'No blueprint costs less.' },
    STATISTICAL: { value: 'statistical', description: 'Estimated from samples of the scenarios.' },
    NONE: { value: 'none' },
  } as const satisfies Record<string, { value: BoundKind; description?: string }>,
});
