import type { Solve } from '@clinic-blueprint/db';
import type { Blueprint } from '@clinic-blueprint/solver/clinic';
import { inBothForms } from '../../blueprints/blueprints.ts';
import { comparisonOn } from '../../blueprints/comparison.ts';
import { ComparisonType } from '../../blueprints/graphql/comparison.ts';
import { definitionOf } from '../../clinics/clinics.ts';
import { builder } from '../../graphql/builder.ts';
import { solveById } from '../../graphql/by-id.ts';
import { localId } from '../../graphql/ids.ts';
import { live } from '../../graphql/live.ts';
import { exposeNode } from '../../graphql/node.ts';
import { JobStatusType } from '../../jobs/graphql/job-status.ts';
import { failureOf, hasEnded, progressTopic } from '../../jobs/job-records.ts';
import { cancelSolve, findSolve, labelOf, requireSolve, startSolve, stopSolve } from '../solves.ts';
import { storedProgress, storedResult, storedSettings, storedTrace } from '../stored.ts';
import {
  SolveProgressType,
  SolveResultType,
  SolveSettingsInput,
  SolveSettingsType,
  TracePointType,
} from './solve-result.ts';

/** What 0.1.0 stored has no agenda, so one is laid out from the grid. */
function onDefinition<Found extends Blueprint>(solve: Solve, found: Found | null) {
  if (!found) return null;
  const clinic = definitionOf(solve);
  return { ...found, ...inBothForms(clinic, found), clinic };
}

export const SolveType = builder.prismaNode('Solve', {
  description: 'One run of the solver.',
  id: { field: 'id' },
  fields: (t) => ({
    clinic: t.relation('clinic'),
    author: t.relation('author'),
    weightProfile: t.relation('weightProfile', { nullable: true }),
    label: t.string({
      nullable: true,
      description: 'What it stands for in its study.',
      resolve: (solve, _, { language }) => labelOf(solve, language),
    }),
    definition: t.field({
      description: 'The clinic, with the weights, that is solved.',
      type: 'ClinicFile',
      resolve: definitionOf,
    }),
    snapshot: t.field({ deprecationReason: 'Use `definition`.', type: 'ClinicFile', resolve: definitionOf }),
    settings: t.field({
      type: SolveSettingsType,
      resolve: ({ settings }) => storedSettings.read(settings),
    }),
    status: t.expose('status', { type: JobStatusType }),
    stopRequested: t.exposeBoolean('stopRequested'),
    progress: t.field({
      type: SolveProgressType,
      nullable: true,
      resolve: (solve) => onDefinition(solve, storedProgress.readOrNull(solve.progress)),
    }),
    trace: t.field({
      description: 'Cost and bound over time, from the start.',
      type: [TracePointType],
      resolve: ({ trace }) => storedTrace.read(trace).points,
    }),
    result: t.field({
      type: SolveResultType,
      nullable: true,
      resolve: (solve) => onDefinition(solve, storedResult.readOrNull(solve.result)),
    }),
    comparison: t.field({
      description: 'On the definition. Null without a version in force or a baseline.',
      type: ComparisonType,
      nullable: true,
      select: { clinic: true },
      resolve: (solve, _, context) => comparisonOn(context, solve.clinic, definitionOf(solve)),
    }),
    blueprint: t.relation('blueprint', {
      nullable: true,
      description: 'The version that was made from the result.',
    }),
    failure: t.string({ nullable: true, resolve: (solve, _, { language }) => failureOf(solve, language) }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    startedAt: t.expose('startedAt', { type: 'DateTime', nullable: true }),
    endedAt: t.expose('endedAt', { type: 'DateTime', nullable: true }),
  }),
});

builder.prismaObjectField('Blueprint', 'solve', (t) =>
  t.field({
    description: 'The solve that it came from. After a hand edit the places differ, and `method` is MANUAL.',
    type: SolveType,
    nullable: true,
    resolve: ({ solveId }, _, context) => solveById.orNull(context, solveId),
  }),
);

exposeNode('Solve', findSolve);

builder.prismaObjectField('Clinic', 'solves', (t) =>
  t.relatedConnection('solves', {
    description: 'Newest first, without those of studies.',
    cursor: 'id',
    query: { where: { studyId: null }, orderBy: { id: 'desc' } },
  }),
);

builder.queryField('solve', (t) =>
  t.field({
    type: SolveType,
    nullable: true,
    args: { id: t.arg.id({ required: true }) },
    resolve: (_, { id }, context) => findSolve(context, localId(id)),
  }),
);

builder.mutationFields((t) => ({
  startSolve: t.field({
    description: 'Queues a solve of the clinic as it is now. Its result becomes a draft.',
    type: SolveType,
    errors: {},
    args: {
      clinicId: t.arg.id({ required: true }),
      weightProfileId: t.arg.id({ description: "Default: the clinic's own weights." }),
      settings: t.arg({ type: SolveSettingsInput }),
      parentId: t.arg.id({ description: 'The version that the draft will descend from.' }),
      requestKey: t.arg.string({
        description:
          "Repeating a key gives the first request's solve. Without one, so does repeating a solve that is under way.",
      }),
    },
    resolve: (_, args, context) =>
      startSolve(context, localId(args.clinicId), {
        settings: Object.fromEntries(
          Object.entries(args.settings ?? {}).filter(([, value]) => value != null),
        ),
        weightProfileId: localId(args.weightProfileId),
        parentId: localId(args.parentId),
        requestKey: args.requestKey ?? undefined,
      }),
  }),
  stopSolve: t.field({
    description: 'Ends a solve early, and keeps its best blueprint so far.',
    type: SolveType,
    errors: {},
    args: { id: t.arg.id({ required: true }) },
    resolve: (_, { id }, context) => stopSolve(context, localId(id)),
  }),
  cancelSolve: t.field({
    description: 'Ends a solve without a blueprint. One that has already ended stays as it is.',
    type: SolveType,
    errors: {},
    args: { id: t.arg.id({ required: true }) },
    resolve: (_, { id }, context) => cancelSolve(context, localId(id)),
  }),
}));

builder.subscriptionField('solveUpdated', (t) =>
  t.field({
    description: 'The solve as it is now, then after each change, until it has ended.',
    type: SolveType,
    args: { id: t.arg.id({ required: true }) },
    subscribe: (_, { id }, context) =>
      live(context, progressTopic(localId(id)), () => requireSolve(context, localId(id), 'read'), hasEnded),
    resolve: (solve) => solve,
  }),
);
