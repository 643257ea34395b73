import { createHmac, randomUUID } from 'node:crypto';
import { readSettings, startServer } from '@clinic-blueprint/api';
import { afterAll, beforeAll } from 'vitest';
import { apiClient } from './api-client.ts';
import { cancelLeftovers } from './leftovers.ts';
import { createDatabase, sql } from './postgres.ts';

const SECRET = 'a secret that only the tests use, and only here';

const STAFF = [
  { name: 'Viewer', role: 'VIEWER' },
  { name: 'Planner', role: 'PLANNER' },
  { name: 'Manager', role: 'MANAGER' },
  { name: 'Second manager', role: 'MANAGER' },
  { name: 'Scheduler', role: 'SCHEDULER' },
];

const newUser = (name) => ({ name, email: `${randomUUID()}@hospital.example` });

/** A real server, with its worker, on a database of its own. `env` and `overrides` are settings. */
export async function startApi(env = {}, overrides = {}, options = {}) {
  const database = await createDatabase();
  const settings = readSettings(
    { DATABASE_URL: database.url, PORT: '0', SECRET, LOG_LEVEL: 'silent', ...env },
    overrides,
  );
  const server = await startServer(settings, { worker: true, ...options });
  const { db } = server.services;

  /** Gives each user a session, as signing in would, and a client with it. Its `userId` is the database's. */
  async function signIn(users) {
    const expiresAt = new Date(Date.now() + 3_600_000);
    const sessions = users.map(({ id }) => ({ userId: id, token: randomUUID(), expiresAt }));
    await db.session.createMany({ data: sessions });
    return sessions.map(({ userId, token }, i) => {
      const signed = `${token}.${createHmac('sha256', settings.secret).update(token).digest('base64')}`;
      const cookie = `clinic-blueprint.session_token=${encodeURIComponent(signed)}`;
      return { ...apiClient(server.url, { cookie }), userId, email: users[i].email };
    });
  }

  async function addPerson(name, data = {}) {
    const [person] = await signIn([await db.user.create({ data: { ...newUser(name), ...data } })]);
    return person;
  }

  const addMember = ({ departmentId }, roles, name = 'Member') =>
    addPerson(name, { memberships: { createMany: { data: roles.map((role) => ({ departmentId, role })) } } });

  /** A tenant for one test: `id` as the API writes it, `departmentId` as the database does, and a client per role. */
  async function addDepartment() {
    const { id: departmentId } = await db.department.create({ data: { name: `Department ${randomUUID()}` } });
    const users = await db.user.createManyAndReturn({ data: STAFF.map(({ name }) => newUser(name)) });
    await db.membership.createMany({
      data: STAFF.map(({ role }, i) => ({ role, departmentId, userId: users[i].id })),
    });
    const [viewer, planner, manager, secondManager, scheduler] = await signIn(users);
    return {
      id: `Department_${departmentId}`,
      departmentId,
      viewer,
      planner,
      manager,
      secondManager,
      scheduler,
    };
  }

  return {
    url: server.url,
    setupLink: server.setupLink,
    services: server.services,
    db,
    sql: (text, values = []) => sql(database.url, text, values),
    client: (headers = {}) => apiClient(server.url, headers),
    addPerson,
    addMember,
    addDepartment,
    async stop() {
      await cancelLeftovers(server.services);
      await server.stop();
      await database.drop();
    },
  };
}

/** `startApi` for the length of a test file. The object is filled in before the first test. */
export function useApi(...args) {
  const api = {};
  beforeAll(async () => {
    Object.assign(api, await startApi(...args));
  });
  afterAll(() => api.stop?.());
  return api;
}
