import type {
  Blueprint,
  ChangeStep,
  Clinic,
  Estimate,
  SampleStatistics,
  SolveProgress,
  SolveResult,
  SolveSettings,
} from '@clinic-blueprint/solver/clinic';
import { builder } from '../../graphql/builder.ts';
import {
  BoundKindType,
  EvaluationType,
  type Measured,
  MeasuresType,
  RealisticType,
} from '../../graphql/solver-types.ts';
import type { TracePoint } from '../stored.ts';

const SolveMethodType = builder.enumType('SolveMethod', {
  values: {
    EXACT: {
      value: 'exact',
      description: 'Visits every scenario where that is practical, and samples where not.',
    },
    SAA: { value: 'saa', description: "The paper's sample average approximation." },
    AVERAGE: { value: 'average', description: 'Plans for the average scenario alone.' },
  } as const,
});

const LayoutType = builder.enumType('Layout', {
  values: { SPREAD: { value: 'spread' }, BLOCK: { value: 'block' } } as const,
});

const SolveEndType = builder.enumType('SolveEnd', {
  values: {
    FINISHED: { value: 'finished' },
    TIME_LIMIT: { value: 'time-limit' },
    STOPPED: { value: 'stopped' },
  } as const,
});

export const SolveSettingsInput = builder.inputType('SolveSettingsInput', {
  fields: (t) => ({
    method: t.field({ type: SolveMethodType }),
    gap: t.float({ description: 'Go on until cost and bound are this close, as a fraction of the cost.' }),
    timeLimit: t.float({ description: 'In seconds.' }),
    seed: t.int(),
    maxChanges: t.int({
      description: 'Change at most this many places of the version in force, or else of the baseline.',
    }),
    layout: t.field({ type: LayoutType, description: 'For AVERAGE.' }),
    sampleSize: t.int({ description: "For SAA: the paper's N." }),
    replications: t.int({ description: "For SAA: the paper's M." }),
    evaluationSize: t.int({ description: "For SAA: the paper's N'." }),
    nodeLimit: t.int({ description: 'For SAA: the most branch-and-bound nodes per replication.' }),
  }),
});

export const SolveSettingsType = builder.objectRef<SolveSettings>('SolveSettings').implement({
  description: 'As they were asked for; null means the default.',
  fields: (t) => ({
    method: t.field({ type: SolveMethodType, resolve: ({ method }) => method ?? 'exact' }),
    gap: t.exposeFloat('gap', { nullable: true }),
    timeLimit: t.exposeFloat('timeLimit', { nullable: true }),
    seed: t.exposeInt('seed', { nullable: true }),
    maxChanges: t.exposeInt('maxChanges', { nullable: true }),
    layout: t.expose('layout', { type: LayoutType, nullable: true }),
    sampleSize: t.exposeInt('sampleSize', { nullable: true }),
    replications: t.exposeInt('replications', { nullable: true }),
    evaluationSize: t.exposeInt('evaluationSize', { nullable: true }),
    nodeLimit: t.exposeInt('nodeLimit', { nullable: true }),
  }),
});

export const TracePointType = builder.objectRef<TracePoint>('TracePoint').implement({
  fields: (t) => ({
    seconds: t.exposeFloat('seconds'),
    cost: t.exposeFloat('cost'),
    lowerBound: t.exposeFloat('lowerBound', { nullable: true }),
  }),
});

export const SolveProgressType = builder
  .objectRef<SolveProgress & Required<Blueprint>>('SolveProgress')
  .implement({
    description: 'The best blueprint so far.',
    fields: (t) => ({
      seconds: t.exposeFloat('seconds'),
      agenda: t.expose('agenda', { type: 'Agenda' }),
      regular: t.expose('regular', { type: 'Grid' }),
      cost: t.exposeFloat('cost'),
      lowerBound: t.exposeFloat('lowerBound', { nullable: true }),
      bound: t.expose('bound', { type: BoundKindType }),
      replicationsDone: t.int({ nullable: true, resolve: ({ replication }) => replication?.done }),
      replicationsTotal: t.int({ nullable: true, resolve: ({ replication }) => replication?.total }),
    }),
  });

export const EstimateType = builder.objectRef<Estimate>('Estimate').implement({
  description: 'A mean, its variance and its 95% confidence interval.',
  fields: (t) => ({
    mean: t.exposeFloat('mean'),
    variance: t.exposeFloat('variance'),
    low: t.exposeFloat('low'),
    high: t.exposeFloat('high'),
  }),
});

const SampleStatisticsType = builder.objectRef<SampleStatistics>('SampleStatistics').implement({
  fields: (t) => ({
    lower: t.expose('lower', { type: EstimateType }),
    upper: t.expose('upper', { type: EstimateType }),
    gap: t.expose('gap', { type: EstimateType }),
    sampleSize: t.exposeInt('sampleSize'),
    replications: t.exposeInt('replications'),
    evaluationSize: t.exposeInt('evaluationSize'),
  }),
});

const ChangeStepType = builder.objectRef<ChangeStep>('ChangeStep').implement({
  description: 'The best blueprint that was found with this many places changed.',
  fields: (t) => ({
    changes: t.exposeInt('changes'),
    saving: t.exposeFloat('saving', {
      description: 'In cost per clinic day, against no change. On real days, with variation.',
    }),
    agenda: t.expose('agenda', { type: 'Agenda' }),
    expected: t.expose('expected', { type: MeasuresType }),
    realistic: t.expose('realistic', { type: RealisticType, nullable: true }),
  }),
});

export const SolveResultType = builder
  .objectRef<SolveResult & Required<Blueprint> & { clinic: Clinic }>('SolveResult')
  .implement({
    fields: (t) => ({
      agenda: t.expose('agenda', { type: 'Agenda' }),
      regular: t.expose('regular', { type: 'Grid' }),
      evaluation: t.field({
        type: EvaluationType,
        resolve: ({ clinic, ...result }): Measured => ({
          ...result,
          subject: () => [clinic, { agenda: result.agenda }],
        }),
      }),
      method: t.expose('method', { type: SolveMethodType }),
      lowerBound: t.exposeFloat('lowerBound', { nullable: true }),
      bound: t.expose('bound', { type: BoundKindType }),
      gap: t.exposeFloat('gap', {
        nullable: true,
        description: 'Between cost and bound, as a fraction of the cost.',
      }),
      optimal: t.exposeBoolean('optimal', { description: 'True only when a proven bound meets the cost.' }),
      ended: t.expose('ended', { type: SolveEndType }),
      seconds: t.exposeFloat('seconds'),
      seed: t.exposeInt('seed'),
      baseline: t.expose('baseline', {
        type: MeasuresType,
        description: 'Of the average-scenario blueprint in the spread layout.',
      }),
      saving: t.exposeFloat('saving', { description: "As a fraction of the baseline's cost." }),
      steps: t.expose('steps', {
        type: [ChangeStepType],
        nullable: true,
        description: 'With `maxChanges`: each number of changes that saves more than fewer do.',
      }),
      statistics: t.expose('statistics', { type: SampleStatisticsType, nullable: true }),
    }),
  });
