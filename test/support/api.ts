import { createHmac, randomUUID } from 'node:crypto';
import { readSettings, startServer } from '@clinic-blueprint/api';
import { afterAll, beforeAll } from 'vitest';
import { apiClient } from './api-client.ts';
import { createDatabase, sql } from './postgres.ts';

const SECRET = 'a secret that only the tests use, and only here';

/** A real server, with its worker, on a database of its own. `env` and `overrides` are settings. */
export async function startApi(env = {}, overrides = {}, options = {}) {
  const database = await createDatabase();
  const settings = readSettings(
    { DATABASE_URL: database.url, PORT: '0', SECRET, LOG_LEVEL: 'silent', ...env },
    overrides,
  );
  const server = await startServer(settings, { worker: true, ...options });
  const { db } = server.services;

  /** A client with a session of its own, as signing in would give. Its `userId` is the database's. */
  async function addPerson(name, data = {}) {
    const token = randomUUID();
    const user = await db.user.create({
      data: {
        name,
        email: `${randomUUID()}@hospital.example`,
        sessions: { create: { token, expiresAt: new Date(Date.now() + 3_600_000) } },
        ...data,
      },
    });
    const signed = `${token}.${createHmac('sha256', settings.secret).update(token).digest('base64')}`;
    const cookie = `clinic-blueprint.session_token=${encodeURIComponent(signed)}`;
    return { ...apiClient(server.url, { cookie }), userId: user.id, email: user.email };
  }

  const addMember = ({ departmentId }, roles, name = 'Member') =>
    addPerson(name, { memberships: { create: roles.map((role) => ({ departmentId, role })) } });

  /** A tenant for one test: `id` as the API writes it, `departmentId` as the database does, and a client per role. */
  async function addDepartment() {
    const { id: departmentId } = await db.department.create({ data: { name: `Department ${randomUUID()}` } });
    const member = (role, name) => addMember({ departmentId }, [role], name);
    return {
      id: `Department_${departmentId}`,
      departmentId,
      viewer: await member('VIEWER', 'Viewer'),
      planner: await member('PLANNER', 'Planner'),
      manager: await member('MANAGER', 'Manager'),
      secondManager: await member('MANAGER', 'Second manager'),
      scheduler: await member('SCHEDULER', 'Scheduler'),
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
