import { BlueprintMethod, BlueprintStatus } from '@clinic-blueprint/db';
import { misfits, regularAppointments, todayAt } from '@clinic-blueprint/solver/clinic';
import { definitionOf } from '../../clinics/clinics.ts';
import { builder } from '../../graphql/builder.ts';
import { COMPUTED } from '../../graphql/limits.ts';
import { exposeNode } from '../../graphql/node.ts';
import { EvaluationType } from '../../graphql/solver-types.ts';
import { fromDateColumn } from '../../runtime/database.ts';
import { isOwnWork, obstacles } from '../approval.ts';
import { evaluationOf, findBlueprint, gridOf, snapshotOf } from '../blueprints.ts';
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
    note: t.exposeString('note'),

    regular: t.field({ type: 'Grid', resolve: (row) => gridOf(row).regular }),
    regularAppointments: t.int({ resolve: (row) => regularAppointments(gridOf(row)) }),
    snapshot: t.field({
      description: 'The clinic, with the weights, that it was made for.',
      type: 'ClinicFile',
      resolve: snapshotOf,
    }),
    weightProfile: t.relation('weightProfile', { nullable: true }),
    evaluation: t.field({ description: 'On the snapshot.', type: EvaluationType, resolve: evaluationOf }),
    evaluationToday: t.field({
      description: 'On the clinic as it is today. Null when the grid no longer fits it.',
      type: EvaluationType,
      nullable: true,
      extensions: COMPUTED,
      select: { clinic: true },
      resolve(row, _, { compute }) {
        const clinic = definitionOf(row.clinic);
        return misfits(clinic, gridOf(row)).length > 0
          ? null
          : compute.solver('evaluate', clinic, gridOf(row));
      },
    }),
    outdatedBy: t.stringList({
      description: 'What has changed in the clinic or its weights since. Empty while it is up to date.',
      select: { clinic: true, weightProfile: true },
      resolve: changesSince,
    }),
    obstacles: t.stringList({
      description:
        "Where it does not fit today's times, staff or rules. Any of these bars submitting and approving.",
      select: { clinic: true },
      resolve: (row) => obstacles(row, row.clinic),
    }),

    method: t.expose('method', { type: BlueprintMethodType }),
    solve: t.relation('solve', {
      description: 'The solve that it came from. After a hand edit the grids differ, and `method` is MANUAL.',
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
        periodOn(await periodsOf(context, clinic.id), todayAt(definitionOf(clinic)))?.blueprintId === id,
    }),
  }),
});

exposeNode('Blueprint', findBlueprint);
