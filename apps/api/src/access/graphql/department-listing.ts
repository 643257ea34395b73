import type { Department } from '@clinic-blueprint/db';
import { batched } from '../../graphql/batch.ts';
import { builder } from '../../graphql/builder.ts';
import { globalId, localId } from '../../graphql/ids.ts';
import { createDepartment, renameDepartment } from '../administration.ts';
import { UserType } from './user.ts';

const activeMemberships = batched(
  (db, ids) =>
    db.membership.findMany({
      where: { departmentId: { in: ids }, user: { deactivatedAt: null } },
      include: { user: true },
      orderBy: { user: { name: 'asc' } },
    }),
  ({ departmentId }) => departmentId,
);

export const DepartmentListingType = builder.objectRef<Department>('DepartmentListing').implement({
  description: 'A department as administrators see it: without its data. The id is that of the `Department`.',
  fields: (t) => ({
    id: t.id({ resolve: ({ id }) => globalId('Department', id) }),
    name: t.exposeString('name'),
    memberCount: t.int({
      description: 'Deactivated accounts do not count.',
      resolve: async ({ id }, _, context) =>
        new Set((await activeMemberships(context, id)).map(({ userId }) => userId)).size,
    }),
    managers: t.field({
      type: [UserType],
      resolve: async ({ id }, _, context) =>
        (await activeMemberships(context, id))
          .filter(({ role }) => role === 'MANAGER')
          .map(({ user }) => user),
    }),
  }),
});

builder.mutationFields((t) => ({
  createDepartment: t.field({
    type: DepartmentListingType,
    errors: {},
    args: { name: t.arg.string({ required: true }) },
    resolve: (_, { name }, context) => createDepartment(context, name),
  }),
  renameDepartment: t.field({
    type: DepartmentListingType,
    errors: {},
    args: { id: t.arg.id({ required: true }), name: t.arg.string({ required: true }) },
    resolve: (_, { id, name }, context) => renameDepartment(context, localId(id), name),
  }),
}));
