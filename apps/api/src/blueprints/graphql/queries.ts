import { todayAt } from '@clinic-blueprint/solver/clinic';
import { ownDepartments } from '../../caller/permissions.ts';
import { definitionOf } from '../../clinics/clinics.ts';
import { builder } from '../../graphql/builder.ts';
import { localId } from '../../graphql/ids.ts';
import { orCursorRow } from '../../graphql/paging.ts';
import { DISCARDED } from '../blueprints.ts';
import { blueprintInForce } from '../in-force.ts';
import { listOutdated } from '../outdated.ts';
import { BlueprintStatusType, BlueprintType } from './blueprint.ts';

builder.prismaObjectFields('Clinic', (t) => ({
  blueprints: t.relatedConnection('blueprints', {
    description: 'Newest version first, without discarded drafts.',
    cursor: 'id',
    args: { status: t.arg({ type: [BlueprintStatusType] }) },
    query: ({ status, ...page }) => ({
      where: orCursorRow(page, { NOT: DISCARDED, ...(status && { status: { in: status } }) }),
      orderBy: { version: 'desc' },
    }),
  }),
  blueprintInForce: t.field({
    type: BlueprintType,
    nullable: true,
    args: { on: t.arg({ type: 'Date', description: 'Default: today.' }) },
    resolve: (clinic, { on }, context) =>
      blueprintInForce(context, clinic.id, on ?? todayAt(definitionOf(clinic), context.clock.now())),
  }),
}));

builder.queryFields((t) => ({
  blueprint: t.prismaField({
    type: BlueprintType,
    nullable: true,
    args: { id: t.arg.id({ required: true }) },
    resolve: (query, _, { id }, { db, actor }) =>
      db.blueprint.findFirst({ ...query, where: { id: localId(id), clinic: ownDepartments(actor) } }),
  }),
  outdatedBlueprints: t.field({
    description: 'Versions in force whose clinic has changed since, and that no approved version follows.',
    type: [BlueprintType],
    args: { departmentId: t.arg.id() },
    resolve: (_, { departmentId }, context) => listOutdated(context, localId(departmentId)),
  }),
  blueprints: t.prismaConnection({
    description:
      'Versions across the clinics that are not archived, newest first. `SUBMITTED` gives the inbox.',
    type: 'Blueprint',
    cursor: 'id',
    args: {
      departmentId: t.arg.id(),
      status: t.arg({ type: [BlueprintStatusType] }),
      latestOnly: t.arg.boolean({
        description: 'Leave out versions that a newer one of their clinic follows.',
      }),
    },
    async resolve(query, _, { departmentId, status, latestOnly, ...page }, { db, actor }) {
      const clinic = {
        AND: [ownDepartments(actor), { departmentId: localId(departmentId) }],
        archivedAt: null,
      };
      const latest =
        latestOnly &&
        (await db.blueprint.groupBy({
          by: 'clinicId',
          where: { clinic, NOT: DISCARDED },
          _max: { version: true },
        }));
      const filter = {
        clinic,
        NOT: DISCARDED,
        ...(status && { status: { in: status } }),
        ...(latest && { OR: latest.map(({ clinicId, _max }) => ({ clinicId, version: _max.version ?? 0 })) }),
      };
      return db.blueprint.findMany({
        ...query,
        where: { AND: [{ clinic: ownDepartments(actor) }, orCursorRow(page, filter)] },
        orderBy: { id: 'desc' },
      });
    },
  }),
}));
