import { builder } from '../../graphql/builder.ts';

builder.prismaObjectField('Department', 'inboxCount', (t) =>
  t.int({
    description: 'The versions that wait for a decision, in the clinics that are not archived.',
    resolve: ({ id }, _, { db }) =>
      db.blueprint.count({ where: { status: 'SUBMITTED', clinic: { departmentId: id, archivedAt: null } } }),
  }),
);
