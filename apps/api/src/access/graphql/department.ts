import type { Caller } from '../../caller/caller.ts';
import { builder } from '../../graphql/builder.ts';
import { departmentById } from '../../graphql/by-id.ts';
import { localId } from '../../graphql/ids.ts';
import { exposeNode } from '../../graphql/node.ts';
import { hideReferences } from '../policy.ts';
import { RoleType } from './user.ts';

/** Only members get hold of this type, so its fields may show the department's data. */
const DepartmentType = builder.prismaNode('Department', {
  id: { field: 'id' },
  fields: (t) => ({
    name: t.exposeString('name'),
    hidesReferences: t.exposeBoolean('hidesReferences', {
      description: 'Whether those who are only viewers see "Patient 3" in place of a reference.',
    }),
    myRoles: t.field({ type: [RoleType], resolve: ({ id }, _, { actor }) => actor.roles.get(id) ?? [] }),
  }),
});

builder.prismaObjectField('Clinic', 'department', (t) =>
  t.field({
    type: DepartmentType,
    resolve: ({ departmentId }, _, context) => departmentById(context, departmentId),
  }),
);

async function findDepartment({ db, actor }: Caller, id: string) {
  return actor.roles.has(id) ? db.department.findUnique({ where: { id } }) : null;
}

exposeNode('Department', findDepartment);

builder.queryField('department', (t) =>
  t.field({
    description: 'Null when it does not exist, or the caller has no role in it.',
    type: DepartmentType,
    nullable: true,
    args: { id: t.arg.id({ required: true }) },
    resolve: (_, { id }, context) => findDepartment(context, localId(id)),
  }),
);

builder.mutationField('hideReferences', (t) =>
  t.field({
    description:
      "Keeps patient references from the department's viewers, or shows them again. For its managers.",
    type: DepartmentType,
    errors: {},
    args: { departmentId: t.arg.id({ required: true }), hidden: t.arg.boolean({ required: true }) },
    resolve: (_, { departmentId, hidden }, context) => hideReferences(context, localId(departmentId), hidden),
  }),
);
