import { builder } from '../../graphql/builder.ts';
import { localId } from '../../graphql/ids.ts';
import { listGroupRoles, setGroupRoles } from '../groups.ts';
import { DepartmentListingType } from './department-listing.ts';
import { RoleType } from './user.ts';

const GroupRoleType = builder.prismaObject('GroupRole', {
  description: "Members of this group at the hospital's provider have this role.",
  fields: (t) => ({ group: t.exposeString('group'), role: t.expose('role', { type: RoleType }) }),
});

const GroupRoleInput = builder.inputType('GroupRoleInput', {
  fields: (t) => ({ group: t.string({ required: true }), role: t.field({ type: RoleType, required: true }) }),
});

builder.queryField('groupRoles', (t) =>
  t.field({
    description: "For the department's managers, and for administrators.",
    type: [GroupRoleType],
    args: { departmentId: t.arg.id({ required: true }) },
    resolve: (_, { departmentId }, context) => listGroupRoles(context, localId(departmentId)),
  }),
);

builder.mutationField('setGroupRoles', (t) =>
  t.field({
    description:
      'For administrators. While a department has groups, each sign-in through the provider gives a person ' +
      'exactly the roles of their groups there.',
    type: DepartmentListingType,
    errors: {},
    args: {
      departmentId: t.arg.id({ required: true }),
      groups: t.arg({ type: [GroupRoleInput], required: true }),
    },
    resolve: (_, { departmentId, groups }, context) => setGroupRoles(context, localId(departmentId), groups),
  }),
);
