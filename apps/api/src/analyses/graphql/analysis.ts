import { AnalysisKind } from '@clinic-blueprint/db';
import { builder } from '../../graphql/builder.ts';
import { localId } from '../../graphql/ids.ts';
import { live } from '../../graphql/live.ts';
import { exposeNode } from '../../graphql/node.ts';
import { JobStatusType } from '../../jobs/graphql/job-status.ts';
import { failureOf, hasEnded, progressTopic } from '../../jobs/job-records.ts';
import { cancelAnalysis, findAnalysis, requireAnalysis } from '../analyses.ts';
import { storedDrift, storedInput, storedSimulation } from '../stored.ts';
import { LISTED_STRESS_TESTS, listStressTests, startStressTest } from '../stress-tests.ts';
import { RedesignType, SimulationSettingsType, SimulationType } from './analysis-result.ts';

const AnalysisKindType = builder.enumType(AnalysisKind, { name: 'AnalysisKind' });

export const AnalysisType = builder.prismaNode('Analysis', {
  description: 'A job that examines one version: a stress test or a drift check.',
  id: { field: 'id' },
  fields: (t) => ({
    blueprint: t.relation('blueprint'),
    kind: t.expose('kind', { type: AnalysisKindType }),
    status: t.expose('status', { type: JobStatusType }),
    progress: t.exposeFloat('progress', { description: 'From 0 to 1.' }),
    failure: t.string({
      nullable: true,
      resolve: (analysis, _, { language }) => failureOf(analysis, language),
    }),
    settings: t.field({
      description: 'Of a stress test.',
      type: SimulationSettingsType,
      nullable: true,
      resolve(analysis) {
        const input = storedInput.read(analysis.input);
        return input.kind === 'STRESS_TEST' ? input.settings : null;
      },
    }),
    simulation: t.field({
      description: 'The result of a stress test.',
      type: SimulationType,
      nullable: true,
      resolve: ({ kind, result }) => (kind === 'STRESS_TEST' ? storedSimulation.readOrNull(result) : null),
    }),
    redesign: t.field({
      description: 'The result of a drift check.',
      type: RedesignType,
      nullable: true,
      resolve: ({ kind, input, result }) =>
        kind === 'DRIFT_CHECK' && result
          ? { ...storedDrift.read(result), inForce: storedInput.read(input).blueprint }
          : null,
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    endedAt: t.expose('endedAt', { type: 'DateTime', nullable: true }),
  }),
});

exposeNode('Analysis', findAnalysis);

builder.queryFields((t) => ({
  analysis: t.field({
    type: AnalysisType,
    nullable: true,
    args: { id: t.arg.id({ required: true }) },
    resolve: (_, { id }, context) => findAnalysis(context, localId(id)),
  }),
  stressTests: t.field({
    description: `The latest ${LISTED_STRESS_TESTS} of a version's present places, newest first.`,
    type: [AnalysisType],
    args: { blueprintId: t.arg.id({ required: true }) },
    resolve: (_, { blueprintId }, context) => listStressTests(context, localId(blueprintId)),
  }),
}));

builder.mutationFields((t) => ({
  startStressTest: t.field({
    description: 'Plays clinic days in continuous time. The same settings give the same test again.',
    type: AnalysisType,
    errors: {},
    args: {
      blueprintId: t.arg.id({ required: true }),
      durationCv: t.arg.float({
        description: 'Coefficient of variation of consultation lengths. Default: that of the clinic, or 0.',
      }),
      noShow: t.arg.float({
        description: 'The chance that a regular patient does not come. Default: that of the clinic, or 0.',
      }),
      days: t.arg.int({ description: 'Default 10,000.' }),
      seed: t.arg.int({ description: 'Default 1.' }),
    },
    resolve: (_, { blueprintId, ...settings }, context) =>
      startStressTest(context, localId(blueprintId), settings),
  }),
  cancelAnalysis: t.field({
    description: 'One that has already ended stays as it is.',
    type: AnalysisType,
    errors: {},
    args: { id: t.arg.id({ required: true }) },
    resolve: (_, { id }, context) => cancelAnalysis(context, localId(id)),
  }),
}));

builder.subscriptionField('analysisUpdated', (t) =>
  t.field({
    description: 'The analysis as it is now, then after each change, until it has ended.',
    type: AnalysisType,
    args: { id: t.arg.id({ required: true }) },
    subscribe: (_, { id }, context) =>
      live(
        context,
        progressTopic(localId(id)),
        () => requireAnalysis(context, localId(id), 'read'),
        hasEnded,
      ),
    resolve: (analysis) => analysis,
  }),
);
