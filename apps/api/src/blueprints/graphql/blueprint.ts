import { isDeepStrictEqual } from 'node:util';
import { BlueprintMethod, BlueprintStatus } from '@clinic-blueprint/db';
import { regularAppointments, todayAt } from '@clinic-blueprint/solver/clinic';
import { definitionOf } from '../../clinics/clinics.ts';
import { builder } from '../../graphql/builder.ts';
import { COMPUTED } from '../../graphql/limits.ts';
import { worded } from '../../graphql/message.ts';
import { exposeNode } from '../../graphql/node.ts';
import { EvaluationType } from '../../graphql/solver-types.ts';
import { fromDateColumn } from '../../runtime/database.ts';
import { isOwnWork } from '../approval.ts';
import { blueprintOf, findBlueprint, isDiscarded } from '../blueprints.ts';
import { measure, measuredVersion } from '../evaluations.ts';
import { blueprintFor, obstacles } from '../fit.ts';
import { periodOn, periodsOf } from '../in-force.ts';
import { changesSince } from '../outdated.ts';

export const BlueprintStatusType = builder.enumType(BlueprintStatus, { name: 'BlueprintStatus' });
const BlueprintMethodType = builder.enumType(BlueprintMethod, { name: 'BlueprintMethod' });

export const BlueprintType = builder.prismaNode('Blueprint', {
  description: "A numbered version of a clinic's blueprint. Once submitted, only its status changes.",
  id: { field: 'id' },
  fields: (t) => ({
    clinic: t.relation('clinic'),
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
      select: { clinic: true },
      resolve: (row) => blueprintFor(row, definitionOf(row.clinic))?.agenda,
    }),
    regular: t.field({ type: 'Grid', resolve: (row) => blueprintOf(row).regular }),
    regularAppointments: t.int({ resolve: (row) => regularAppointments(blueprintOf(row)) }),
    definition: t.field({
      description: 'The clinic, with the weights, that it was made for.',
      type: 'ClinicFile',
      resolve: definitionOf,
    }),
    snapshot: t.field({ deprecationReason: 'Use `definition`.', type: 'ClinicFile', resolve: definitionOf }),
    weightProfile: t.relation('weightProfile', { nullable: true }),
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
      select: { clinic: true },
      resolve(row, _, context) {
        const clinic = definitionOf(row.clinic);
        if (isDeepStrictEqual(clinic, definitionOf(row))) return measuredVersion(row);
        const blueprint = blueprintFor(row, clinic);
        return blueprint && measure(context, clinic, blueprint);
      },
    }),
    outdatedBy: t.stringList({
      description: 'What has changed in the clinic or its weights since. Empty while it is up to date.',
      select: { clinic: true, weightProfile: true },
      resolve: (row, _, context) => worded(changesSince(row), context),
    }),
    obstacles: t.stringList({
      description:
        "Where it does not fit today's times, staff or rules. Any of these bars submitting and approving.",
      select: { clinic: true },
      resolve: (row, _, context) => worded(obstacles(row, definitionOf(row.clinic)), context),
    }),

    method: t.expose('method', { type: BlueprintMethodType }),
    solve: t.relation('solve', {
      description:
        'The solve that it came from. After a hand edit the places differ, and `method` is MANUAL.',
      nullable: true,
    }),
    parent: t.relation('parent', { nullable: true }),
    author: t.relation('author'),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    ownWork: t.boolean({
      description: 'Whether the caller made, edited or submitted it, and so may not approve it.',
      resolve: (row, _, { actor }) => isOwnWork(row, actor.userId),
    }),

    submittedBy: t.relation('submittedBy', { nullable: true }),
    submittedAt: t.expose('submittedAt', { type: 'DateTime', nullable: true }),
    proposedFrom: t.field({
      description: 'The start date that the planner asks for.',
      type: 'Date',
      nullable: true,
      resolve: ({ proposedFrom }) => proposedFrom && fromDateColumn(proposedFrom),
    }),
    decidedBy: t.relation('decidedBy', {
      description: 'Who approved, rejected or withdrew it.',
      nullable: true,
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
      select: { clinic: true },
      resolve: async ({ id, clinic }, _, context) =>
        periodOn(await periodsOf(context, clinic.id), todayAt(definitionOf(clinic), context.clock.now()))
          ?.blueprintId === id,
    }),
  }),
});

exposeNode('Blueprint', findBlueprint);
