import { randomUUID } from 'node:crypto';
import { EVERYONE, MEMBERS, type Row } from './runner/row.ts';

const person = () => ({ name: 'Colleague', email: `${randomUUID()}@hospital.example` });
const account = ({ viewer }) => ({ userId: `User_${viewer.userId}` });
const addKey = async ({ id, viewer }) =>
  (await viewer.mutate('createApiKey', { departmentId: id, name: 'Key', role: 'VIEWER' }, 'apiKey { id }'))
    .apiKey;

const administration = (name, arrange): Row => ({
  covers: `Mutation.${name}`,
  allow: ['administrator'],
  arrange,
});

export const rows: Row[] = [
  { covers: 'Query.signInOptions', allow: EVERYONE },
  {
    covers: 'Query.viewer',
    allow: MEMBERS,
    isPublic: true,
    select: 'departments { id }',
    shows: (viewer, department) => viewer?.departments.some(({ id }) => id === department.id),
  },
  { covers: 'Mutation.setLanguage', allow: [...MEMBERS, 'stranger', 'administrator'], refusesKeys: true },
  { covers: 'Query.department', allow: MEMBERS, arrange: ({ id }) => ({ id }) },
  { covers: 'node.Department', allow: MEMBERS, arrange: ({ id }) => ({ id }) },

  {
    covers: 'Query.members',
    allow: ['manager', 'administrator'],
    arrange: ({ id }) => ({ departmentId: id }),
  },
  {
    covers: 'Mutation.setMemberRoles',
    allow: ['manager', 'administrator'],
    arrange: ({ id, viewer }) => ({ departmentId: id, email: viewer.email, roles: ['PLANNER'] }),
  },

  {
    covers: 'Query.apiKeys',
    allow: ['manager'],
    refusesKeys: true,
    async arrange(department) {
      await addKey(department);
      return { departmentId: department.id };
    },
  },
  {
    covers: 'Mutation.createApiKey',
    allow: MEMBERS,
    refusesKeys: true,
    arrange: ({ id }) => ({ departmentId: id, name: 'Booking system', role: 'VIEWER' }),
  },
  { covers: 'Mutation.revokeApiKey', allow: ['manager'], refusesKeys: true, arrange: addKey },

  {
    covers: 'Mutation.hideReferences',
    allow: ['manager'],
    arrange: ({ id }) => ({ departmentId: id, hidden: true }),
  },
  {
    covers: 'Query.groupRoles',
    allow: ['manager', 'administrator'],
    async arrange({ id, departmentId }, api) {
      await api.db.groupRole.create({ data: { departmentId, role: 'VIEWER', group: 'Booking desk' } });
      return { departmentId: id };
    },
  },

  { covers: 'GET /files/logs/access-log.csv', allow: ['administrator'] },
  { covers: 'GET /files/logs/audit-trail.csv', allow: ['administrator'] },
  administration('requireSecondFactor', () => ({ required: false })),
  administration('setGroupRoles', ({ id }) => ({ departmentId: id, groups: [] })),
  { covers: 'Query.administration', allow: ['administrator'] },
  administration('createDepartment', () => ({ name: randomUUID() })),
  administration('renameDepartment', ({ id }) => ({ id, name: randomUUID() })),
  administration('invitePerson', ({ id }) => ({ ...person(), departmentId: id, roles: ['VIEWER'] })),
  administration('updateAccount', (department) => ({ ...account(department), ...person() })),
  administration('resetPassword', account),
  administration('deactivateAccount', account),
  administration('reactivateAccount', account),
  administration('setAdministrator', (department) => ({ ...account(department), isAdministrator: true })),
];
