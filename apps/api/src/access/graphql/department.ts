import type { Caller } from '../../caller/caller.ts';
import { builder } from '../../graphql/builder.ts';
import { localId } from '../../graphql/ids.ts';
import { exposeNode } from '../../graphql/node.ts';
import { RoleType } from './user.ts';

/** Only members get hold of this type, so its fields may show the department's data. */
export const DepartmentType = builder.prismaNode('Department', {
  id: { field: 'id' },
  fields: (t) => ({
    name: t.exposeString('name'),
    myRoles: t.field({ type: [RoleType], resolve: ({ id }, _, { actor }) => actor.roles.get(id) ?? [] }),
  }),
});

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
