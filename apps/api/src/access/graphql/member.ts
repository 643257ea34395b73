import type { User } from '@clinic-blueprint/db';
import { builder } from '../../graphql/builder.ts';
import { localId } from '../../graphql/ids.ts';
import { listMembers, type Member, setMemberRoles } from '../members.ts';
import { RoleType, UserType } from './user.ts';

export const AccountStatusType = builder.enumType('AccountStatus', {
  values: { INVITED: { description: 'Has not signed in yet.' }, ACTIVE: {}, DEACTIVATED: {} },
});

export function statusOf({ deactivatedAt, lastSignInAt, isDemo }: User) {
  if (deactivatedAt) return 'DEACTIVATED';
  return lastSignInAt || isDemo ? 'ACTIVE' : 'INVITED';
}

const MemberType = builder.objectRef<Member>('Member').implement({
  fields: (t) => ({
    user: t.expose('user', { type: UserType }),
    roles: t.expose('roles', { type: [RoleType] }),
    status: t.field({ type: AccountStatusType, resolve: ({ user }) => statusOf(user) }),
  }),
});

builder.queryField('members', (t) =>
  t.field({
    description: "For the department's managers, and for administrators.",
    type: [MemberType],
    args: { departmentId: t.arg.id({ required: true }) },
    resolve: (_, { departmentId }, context) => listMembers(context, localId(departmentId)),
  }),
);

builder.mutationField('setMemberRoles', (t) =>
  t.field({
    description: 'Gives the person with this address exactly these roles. None removes the member.',
    type: MemberType,
    errors: {},
    args: {
      departmentId: t.arg.id({ required: true }),
      email: t.arg.string({ required: true }),
      roles: t.arg({ type: [RoleType], required: true }),
    },
    resolve: (_, { departmentId, email, roles }, context) =>
      setMemberRoles(context, localId(departmentId), email, roles),
  }),
);
