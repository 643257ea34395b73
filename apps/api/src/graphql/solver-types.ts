import type { BoundKind, Evaluation, Measures, Weights } from '@clinic-blueprint/solver/clinic';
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
    }),
  });

export const EvaluationType = builder.objectRef<Evaluation>('Evaluation').implement({
  description: 'What a blueprint is expected to give on one clinic day.',
  fields: (t) => ({
    expected: t.expose('expected', { type: MeasuresType }),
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
