import type { Prisma } from '@clinic-blueprint/db';
import { AccessKindType } from '../../audit/graphql/access-event.ts';
import { accessEventsMatching, auditEventsMatching, NEWEST_FIRST } from '../../audit/search.ts';
import { authorizeAdministrator } from '../../caller/permissions.ts';
import { builder } from '../../graphql/builder.ts';
import { containing } from '../../runtime/database.ts';
import { isSecondFactorRequired, requireSecondFactor } from '../policy.ts';
import { DepartmentListingType } from './department-listing.ts';
import { UserAccountType } from './user-account.ts';

/** Listed by subject, so that a department's own work never shows here. */
const ABOUT_ACCESS = {
  clinicId: null,
  OR: ['account.', 'department.', 'hospital.', 'log.', 'member.'].map((startsWith) => ({
    action: { startsWith },
  })),
};

function matching(search: string | null | undefined): Prisma.UserWhereInput {
  const text = containing(search?.trim() ?? '');
  return { OR: [{ name: text }, { email: text }] };
}

const logSearch = builder.args((t) => ({
  search: t.string({ description: 'Words, each of which must be found in an entry.' }),
  from: t.field({ type: 'DateTime' }),
  until: t.field({ type: 'DateTime', description: 'Exclusive.' }),
}));

const AdministrationType = builder.objectRef<object>('Administration').implement({
  fields: (t) => ({
    departments: t.field({
      type: [DepartmentListingType],
      resolve: (_, __, { db }) => db.department.findMany({ orderBy: { name: 'asc' } }),
    }),
    accounts: t.prismaConnection(
      {
        description: 'In order of name.',
        type: UserAccountType,
        cursor: 'id',
        args: { search: t.arg.string({ description: 'Part of a name or an address.' }) },
        totalCount: (_, { search }, { db }) => db.user.count({ where: matching(search) }),
        resolve: (query, _, { search }, { db }) =>
          db.user.findMany({ ...query, where: matching(search), orderBy: [{ name: 'asc' }, { id: 'asc' }] }),
      },
      { name: 'UserAccountConnection' },
      { name: 'UserAccountEdge' },
    ),
    requiresSecondFactor: t.boolean({ resolve: (_, __, { db }) => isSecondFactorRequired(db) }),
    auditTrail: t.prismaConnection({
      description: 'Changes to accounts, departments and members. Newest first.',
      type: 'AuditEvent',
      cursor: 'id',
      args: {
        ...logSearch,
        everything: t.arg.boolean({
          description: "Also the departments' own changes. Their `details` take a role in the department.",
        }),
      },
      resolve: (query, _, { everything, ...filter }, { db }) =>
        db.auditEvent.findMany({
          ...query,
          where: { AND: [everything ? {} : ABOUT_ACCESS, auditEventsMatching(filter)] },
          orderBy: { id: 'desc' },
        }),
    }),
    accessLog: t.prismaConnection({
      description: "Sign-ins, sign-outs, and who saw a day's patients. Newest first.",
      type: 'AccessEvent',
      cursor: 'id',
      args: { ...logSearch, kinds: t.arg({ type: [AccessKindType] }) },
      resolve: (query, _, filter, { db }) =>
        db.accessEvent.findMany({
          ...query,
          where: accessEventsMatching(filter),
          orderBy: [...NEWEST_FIRST],
        }),
    }),
  }),
});

builder.queryField('administration', (t) =>
  t.field({
    description: 'For administrators.',
    type: AdministrationType,
    resolve(_, __, { actor }) {
      authorizeAdministrator(actor);
      return {};
    },
  }),
);

builder.mutationField('requireSecondFactor', (t) =>
  t.field({
    description: 'Requires an authenticator app of everyone who signs in with a password, or stops doing so.',
    type: AdministrationType,
    errors: {},
    args: { required: t.arg.boolean({ required: true }) },
    resolve: (_, { required }, context) => requireSecondFactor(context, required).then(() => ({})),
  }),
);
