import { isDeepStrictEqual } from 'node:util';
import { BlueprintMethod, BlueprintStatus } from '@clinic-blueprint/db';
import { regularAppointments, todayAt } from '@clinic-blueprint/solver/clinic';
import { UserType } from '../../access/graphql/user.ts';
import type { Caller } from '../../caller/caller.ts';
import { definitionOf } from '../../clinics/clinics.ts';
import { ClinicType } from '../../clinics/graphql/clinic.ts';
import { builder } from '../../graphql/builder.ts';
import { blueprintById, clinicById, userById, weightProfileById } from '../../graphql/by-id.ts';
import { COMPUTED } from '../../graphql/limits.ts';
import { worded } from '../../graphql/message.ts';
import { exposeNode } from '../../graphql/node.ts';
import { EvaluationType } from '../../graphql/solver-types.ts';
import { fromDateColumn } from '../../runtime/database.ts';
import { WeightProfileType } from '../../weight-profiles/graphql/weight-profile.ts';
import { isOwnWork } from '../approval.ts';
import { type BlueprintRow, blueprintOf, findBlueprint, isDiscarded } from '../blueprints.ts';
import { measure, measuredVersion } from '../evaluations.ts';
import { blueprintFor, obstacles } from '../fit.ts';
import { periodOn, periodsOf } from '../in-force.ts';
import { changesSince } from '../outdated.ts';

export const BlueprintStatusType = builder.enumType(BlueprintStatus, { name: 'BlueprintStatus' });
const BlueprintMethodType = builder.enumType(BlueprintMethod, { name: 'BlueprintMethod' });

const clinicToday = async (caller: Caller, { clinicId }: BlueprintRow) =>
  definitionOf(await clinicById(caller, clinicId));

export const BlueprintType = builder.prismaNode('Blueprint', {
  description: "A numbered version of a clinic's blueprint. Once submitted, only its status changes.",
  id: { field: 'id' },
  fields: (t) => ({
    clinic: t.field({
      type: ClinicType,
      resolve: ({ clinicId }, _, context) => clinicById(context, clinicId),
    }),
    version: t.exposeInt('version'),
    status: t.expose('status', { type: BlueprintStatusType }),
    revision: t.exposeInt('revision', { description: 'Rises with each edit of a draft.' }),
    name: t.exposeString('name', { description: 'Empty unless a planner gave it one.' }),
    note: t.exposeString('note'),
    baseline: t.exposeBoolean('baseline', { description: 'Whether it was entered as the schedule in use.' }),
    discarded: t.boolean({
      description: 'A draft that was thrown away. Its status is WITHDRAWN.',
      resolve: isDiscarded,
    }),

    agenda: t.field({ type: 'Agenda', resolve: (row) => blueprintOf(row).agenda }),
    agendaToday: t.field({
      description: "Under the clinic's present names. Null when it no longer fits the clinic.",
      type: 'Agenda',
      nullable: true,
      resolve: async (row, _, context) => blueprintFor(row, await clinicToday(context, row))?.agenda,
    }),
    regular: t.field({ type: 'Grid', resolve: (row) => blueprintOf(row).regular }),
    regularAppointments: t.int({ resolve: (row) => regularAppointments(blueprintOf(row)) }),
    definition: t.field({
      description: 'The clinic, with the weights, that it was made for.',
      type: 'ClinicFile',
      resolve: definitionOf,
    }),
    snapshot: t.field({ deprecationReason: 'Use `definition`.', type: 'ClinicFile', resolve: definitionOf }),
    weightProfile: t.field({
      type: WeightProfileType,
      nullable: true,
      resolve: ({ weightProfileId }, _, context) => weightProfileById.orNull(context, weightProfileId),
    }),
    evaluation: t.field({
      description: 'On the definition.',
      type: EvaluationType,
      resolve: measuredVersion,
    }),
    evaluationToday: t.field({
      description: 'On the clinic as it is today. Null when it no longer fits it.',
      type: EvaluationType,
      nullable: true,
      extensions: COMPUTED,
      async resolve(row, _, context) {
        const clinic = await clinicToday(context, row);
        if (isDeepStrictEqual(clinic, definitionOf(row))) return measuredVersion(row);
        const blueprint = blueprintFor(row, clinic);
        return blueprint && measure(context, clinic, blueprint);
      },
    }),
    outdatedBy: t.stringList({
      description: 'What has changed in the clinic or its weights since. Empty while it is up to date.',
      async resolve(row, _, context) {
        const [clinic, weightProfile] = await Promise.all([
          clinicById(context, row.clinicId),
          weightProfileById.orNull(context, row.weightProfileId),
        ]);
        return worded(changesSince(row, clinic, weightProfile), context);
      },
    }),
    obstacles: t.stringList({
      description:
        "Where it does not fit today's times, staff or rules. Any of these bars submitting and approving.",
      resolve: async (row, _, context) => worded(obstacles(row, await clinicToday(context, row)), context),
    }),

    method: t.expose('method', { type: BlueprintMethodType }),
    author: t.field({ type: UserType, resolve: ({ authorId }, _, context) => userById(context, authorId) }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    ownWork: t.boolean({
      description: 'Whether the caller made, edited or submitted it, and so may not approve it.',
      resolve: (row, _, { actor }) => isOwnWork(row, actor.userId),
    }),

    submittedBy: t.field({
      type: UserType,
      nullable: true,
      resolve: ({ submittedById }, _, context) => userById.orNull(context, submittedById),
    }),
    submittedAt: t.expose('submittedAt', { type: 'DateTime', nullable: true }),
    proposedFrom: t.field({
      description: 'The start date that the planner asks for.',
      type: 'Date',
      nullable: true,
      resolve: ({ proposedFrom }) => proposedFrom && fromDateColumn(proposedFrom),
    }),
    decidedBy: t.field({
      description: 'Who approved, rejected or withdrew it.',
      type: UserType,
      nullable: true,
      resolve: ({ decidedById }, _, context) => userById.orNull(context, decidedById),
    }),
    decidedAt: t.expose('decidedAt', { type: 'DateTime', nullable: true }),
    rejectionReason: t.exposeString('rejectionReason', { nullable: true }),
    effectiveFrom: t.field({
      type: 'Date',
      nullable: true,
      resolve: ({ effectiveFrom }) => effectiveFrom && fromDateColumn(effectiveFrom),
    }),
    effectiveUntil: t.field({
      description: 'Its last date in force, once a later version is approved.',
      type: 'Date',
      nullable: true,
      resolve: async ({ id, clinicId }, _, context) =>
        (await periodsOf(context, clinicId)).find(({ blueprintId }) => blueprintId === id)?.until,
    }),
    inForce: t.boolean({
      description: 'Today.',
      async resolve(row, _, context) {
        const [periods, clinic] = await Promise.all([
          periodsOf(context, row.clinicId),
          clinicToday(context, row),
        ]);
        return periodOn(periods, todayAt(clinic, context.clock.now()))?.blueprintId === row.id;
      },
    }),
  }),
});

builder.prismaObjectField('Blueprint', 'parent', (t) =>
  t.field({
    type: BlueprintType,
    nullable: true,
    resolve: ({ parentId }, _, context) => blueprintById.orNull(context, parentId),
  }),
);

exposeNode('Blueprint', findBlueprint);
