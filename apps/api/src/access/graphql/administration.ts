import type { Prisma } from '@clinic-blueprint/db';
import { authorizeAdministrator } from '../../caller/permissions.ts';
import { builder } from '../../graphql/builder.ts';
import { DepartmentListingType } from './department-listing.ts';
import { UserAccountType } from './user-account.ts';

/** Listed by subject, so that a department's own work never shows here. */
const ABOUT_ACCESS = {
  clinicId: null,
  OR: ['account.', 'department.', 'hospital.', 'member.'].map((startsWith) => ({ action: { startsWith } })),
};

function matching(search: string | null | undefined): Prisma.UserWhereInput {
  // Prisma passes the wildcards of LIKE through, and Postgres refuses a NUL.
  const contains = (search ?? '')
    .trim()
    .replaceAll('\0', '')
    .replace(/[\\%_]/g, '\\$&');
  const text = { contains, mode: 'insensitive' } as const;
  return { OR: [{ name: text }, { email: text }] };
}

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
    auditTrail: t.prismaConnection({
      description: 'Changes to accounts, departments and members. Newest first.',
      type: 'AuditEvent',
      cursor: 'id',
      resolve: (query, _, __, { db }) =>
        db.auditEvent.findMany({ ...query, where: ABOUT_ACCESS, orderBy: { id: 'desc' } }),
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
