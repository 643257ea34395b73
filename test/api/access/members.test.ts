import { describe, expect, test } from 'vitest';
import { useApi } from '../../support/api.ts';
import { addClinic } from '../../support/api-fixtures.ts';
import { addAdministrator, newEmail, viewerOf } from './support.ts';

const api = useApi({}, {}, { worker: false });

const setRoles = (by, { id }, { email }, roles) =>
  by.mutate('setMemberRoles', { departmentId: id, email, roles }, 'roles');

async function addKey(owner, { id }, role, args = {}) {
  const made = await owner.mutate(
    'createApiKey',
    { departmentId: id, name: 'Booking', role, ...args },
    'token apiKey { id }',
  );
  return { ...made, client: api.client({ authorization: `Bearer ${made.token}` }) };
}

const trailOf = async ({ id, manager }) =>
  (
    await manager.run(
      'query ($id: ID!) { department(id: $id) { auditTrail { edges { node { action details } } } } }',
      { id },
    )
  ).auditTrail.edges
    .map(({ node }) => [node.action, ...node.details].join(': '))
    .reverse();

describe('a manager', () => {
  test('gives several roles, which hold at once and in that department alone', async () => {
    const [department, other] = [await api.addDepartment(), await api.addDepartment()];
    const person = other.viewer;
    await setRoles(department.manager, department, person, ['SCHEDULER', 'PLANNER', 'PLANNER']);
    expect((await viewerOf(person)).departments).toEqual(
      expect.arrayContaining([
        { id: department.id, myRoles: ['PLANNER', 'SCHEDULER'] },
        { id: other.id, myRoles: ['VIEWER'] },
      ]),
    );
    await setRoles(department.manager, department, person, ['PLANNER', 'SCHEDULER']);
    await setRoles(department.manager, department, person, []);
    expect((await viewerOf(person)).departments).toEqual([{ id: other.id, myRoles: ['VIEWER'] }]);
    expect(await trailOf(department)).toEqual(['member.added', 'member.removed: Was planner, scheduler']);
  });

  test('cannot add someone who has no account', async () => {
    const department = await api.addDepartment();
    expect(await setRoles(department.manager, department, { email: newEmail() }, ['VIEWER'])).toMatchObject({
      issues: [{ path: ['email'], message: expect.stringContaining('an administrator can invite') }],
    });
  });

  test('is left when both step down at once, unless an administrator decides otherwise', async () => {
    const department = await api.addDepartment();
    const pair = [department.manager, department.secondManager];
    const race = await Promise.all(pair.map((manager) => setRoles(manager, department, manager, ['VIEWER'])));
    expect(race.map(({ __typename }) => __typename).sort()).toEqual(['ConflictError', 'Member']);
    const last = pair[race.findIndex(({ __typename }) => __typename === 'ConflictError')];
    expect(await setRoles(await addAdministrator(api), department, last, [])).toMatchObject({ roles: [] });
  });
});

describe('an API key', () => {
  test('works in the name of its owner until it is revoked, and is not stored', async () => {
    const department = await api.addDepartment();
    const { planner } = department;
    const { client, token, apiKey } = await addKey(planner, department, 'PLANNER');
    await addClinic({ id: department.id, planner: client });
    expect(
      await api.db.auditEvent.count({
        where: { actorId: planner.userId, actorName: 'Planner (API key Booking)' },
      }),
    ).toBe(1);
    expect(await planner.run('{ apiKeys { prefix lastUsedAt } }')).toEqual([
      { prefix: token.slice(0, 10), lastUsedAt: expect.any(String) },
    ]);
    expect(await department.viewer.run('{ apiKeys { id } }')).toEqual([]);
    expect(JSON.stringify(await api.db.apiKey.findMany())).not.toContain(token.slice(10));

    await planner.mutate('revokeApiKey', apiKey);
    await planner.mutate('revokeApiKey', apiKey);
    expect(await viewerOf(client)).toBeNull();
    expect(
      await viewerOf(api.client({ ...planner.headers, ...client.headers })),
      'beside a session',
    ).toBeNull();
    expect(await trailOf(department)).toEqual(['api-key.created', 'api-key.revoked']);
  });

  test('never has more than its owner', async () => {
    const department = await api.addDepartment();
    const { planner, manager } = department;
    expect(await addKey(planner, department, 'MANAGER')).toMatchObject({ __typename: 'ForbiddenError' });
    const [writes, reads] = [
      await addKey(planner, department, 'PLANNER'),
      await addKey(planner, department, 'VIEWER'),
    ];

    await setRoles(manager, department, planner, ['SCHEDULER']);
    await setRoles(manager, department, planner, ['PLANNER']);
    expect(await viewerOf(writes.client)).toBeNull();
    expect((await viewerOf(reads.client)).departments).toEqual([{ id: department.id, myRoles: ['VIEWER'] }]);

    await api.db.membership.deleteMany({ where: { userId: planner.userId } });
    expect(await viewerOf(reads.client)).toBeNull();
  });

  test('expires', async () => {
    const department = await api.addDepartment();
    const withDays = (expiresInDays) => addKey(department.viewer, department, 'VIEWER', { expiresInDays });
    expect(await withDays(0)).toMatchObject({ issues: [{ path: ['expiresInDays'] }] });
    const { client } = await withDays(30);
    const age = (days) =>
      api.sql('UPDATE "ApiKey" SET "expiresAt" = "expiresAt" - $1::interval WHERE "departmentId" = $2', [
        `${days} days`,
        department.departmentId,
      ]);
    await age(29);
    expect(await viewerOf(client)).not.toBeNull();
    await age(2);
    expect(await viewerOf(client)).toBeNull();
  });

  test('is one of at most twenty per person', async () => {
    const department = await api.addDepartment();
    const keys = await Promise.all(
      Array.from({ length: 22 }, () => addKey(department.viewer, department, 'VIEWER')),
    );
    expect(keys.filter(({ __typename }) => __typename === 'ConflictError')).toHaveLength(2);
  });
});
