import { builder } from '../../graphql/builder.ts';
import { globalId } from '../../graphql/ids.ts';

export const UserType = builder.prismaObject('User', {
  description: 'A person, as their colleagues see them.',
  fields: (t) => ({
    id: t.id({ resolve: ({ id }) => globalId('User', id) }),
    name: t.exposeString('name'),
    email: t.exposeString('email'),
  }),
});

export const RoleType = builder.enumType('Role', {
  description: 'What a person may do in a department. Every role may read it.',
  values: {
    VIEWER: { description: 'Reads.' },
    PLANNER: { description: 'Edits clinics and weight profiles, solves, and submits drafts.' },
    MANAGER: { description: 'Approves and rejects blueprints, and sets the roles of members.' },
    SCHEDULER: { description: 'Plans clinic days.' },
  },
});
