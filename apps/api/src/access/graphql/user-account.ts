import type { Department, Role } from '@clinic-blueprint/db';
import { rolesOf } from '../../caller/actor.ts';
import { builder } from '../../graphql/builder.ts';
import { globalId, localId } from '../../graphql/ids.ts';
import {
  type AccountLink,
  invite,
  resetPassword,
  setActive,
  setAdministrator,
  updateAccount,
} from '../administration.ts';
import { DepartmentListingType } from './department-listing.ts';
import { AccountStatusType, statusOf } from './member.ts';
import { RoleType } from './user.ts';

const MembershipType = builder.objectRef<{ department: Department; roles: Role[] }>('Membership').implement({
  fields: (t) => ({
    department: t.expose('department', { type: DepartmentListingType }),
    roles: t.expose('roles', { type: [RoleType] }),
  }),
});

export const UserAccountType = builder.prismaObject('User', {
  variant: 'UserAccount',
  description: 'A person, as administrators see them. The id is that of the `User`.',
  fields: (t) => ({
    id: t.id({ resolve: ({ id }) => globalId('User', id) }),
    name: t.exposeString('name'),
    email: t.exposeString('email'),
    isAdministrator: t.exposeBoolean('isAdministrator'),
    hasSecondFactor: t.exposeBoolean('twoFactorEnabled'),
    status: t.field({ type: AccountStatusType, resolve: statusOf }),
    lastSignInAt: t.expose('lastSignInAt', { type: 'DateTime', nullable: true }),
    memberships: t.field({
      type: [MembershipType],
      select: {
        memberships: { include: { department: true }, orderBy: [{ departmentId: 'asc' }, { role: 'asc' }] },
      },
      resolve({ memberships }) {
        const departments = new Map(memberships.map(({ department }) => [department.id, department]));
        const roles = rolesOf(memberships);
        return [...departments].map(([id, department]) => ({ department, roles: roles.get(id) ?? [] }));
      },
    }),
  }),
});

const AccountLinkType = builder.objectRef<AccountLink>('AccountLink').implement({
  description: 'Lets whoever opens it choose the password of the account, once. It is shown only now.',
  fields: (t) => ({
    account: t.expose('account', { type: UserAccountType }),
    url: t.exposeString('url'),
    expiresAt: t.expose('expiresAt', { type: 'DateTime' }),
    isMailed: t.boolean({
      description: 'Whether the person is also sent a link by mail.',
      resolve: (_, __, { settings }) => settings.mail !== undefined,
    }),
  }),
});

builder.mutationFields((t) => {
  const userId = t.arg.id({ required: true });
  const person = { name: t.arg.string({ required: true }), email: t.arg.string({ required: true }) };
  return {
    invitePerson: t.field({
      description: 'Makes an account. Without a mail server, hand the link over yourself.',
      type: AccountLinkType,
      errors: {},
      args: {
        ...person,
        isAdministrator: t.arg.boolean(),
        departmentId: t.arg.id(),
        roles: t.arg({ type: [RoleType] }),
      },
      resolve: (_, args, context) =>
        invite(context, {
          ...args,
          isAdministrator: args.isAdministrator ?? false,
          departmentId: localId(args.departmentId),
          roles: args.roles ?? [],
        }),
    }),
    updateAccount: t.field({
      type: UserAccountType,
      errors: {},
      args: { userId, ...person },
      resolve: (_, args, context) => updateAccount(context, localId(args.userId), args),
    }),
    resetPassword: t.field({
      description:
        "Ends the person's password, authenticator app, sessions and earlier links. Also renews an invitation.",
      type: AccountLinkType,
      errors: {},
      args: { userId },
      resolve: (_, args, context) => resetPassword(context, localId(args.userId)),
    }),
    deactivateAccount: t.field({
      description: "Ends the person's sessions, links and API keys at once. Their work stays.",
      type: UserAccountType,
      errors: {},
      args: { userId },
      resolve: (_, args, context) => setActive(context, localId(args.userId), false),
    }),
    reactivateAccount: t.field({
      type: UserAccountType,
      errors: {},
      args: { userId },
      resolve: (_, args, context) => setActive(context, localId(args.userId), true),
    }),
    setAdministrator: t.field({
      type: UserAccountType,
      errors: {},
      args: { userId, isAdministrator: t.arg.boolean({ required: true }) },
      resolve: (_, args, context) => setAdministrator(context, localId(args.userId), args.isAdministrator),
    }),
  };
});
