import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { useApi } from '../../support/api.ts';
import { addClinic } from '../../support/api-fixtures.ts';
import {
  addAdministrator,
  invite,
  join,
  newEmail,
  openLink,
  PASSWORD,
  post,
  sessionOf,
  signIn,
  tokenOf,
  viewerOf,
} from './support.ts';

const api = useApi({}, {}, { worker: false });

const faultyField = ({ issues }) => issues.map(({ path }) => path.join('.')).join();

const accountsOf = async (administrator, search) =>
  (
    await administrator.run(
      `query ($search: String) { administration { accounts(search: $search) {
        edges { node { name status memberships { department { id } roles } } }
      } } }`,
      { search },
    )
  ).accounts.edges.map(({ node }) => node);

describe('an invitation', () => {
  test('gives its roles, and its link works once even when opened twice at once', async () => {
    const { id } = await api.addDepartment();
    const roles = ['PLANNER', 'SCHEDULER'];
    const { link, email, administrator } = await invite(api, { departmentId: id, roles });
    const found = await post(api.client(), 'link', { token: tokenOf(link) });
    expect(await found.json()).toEqual({ purpose: 'INVITATION', name: 'Colleague', email });
    expect(await accountsOf(administrator, email)).toEqual([
      { name: 'Colleague', status: 'INVITED', memberships: [{ department: { id }, roles }] },
    ]);

    expect(faultyField(await (await openLink(api, link, { password: 'short' })).json())).toBe('password');
    const extras = { email: newEmail(), isAdministrator: true };
    const race = await Promise.all([openLink(api, link, extras), openLink(api, link, extras)]);
    expect(race.map(({ status }) => status).sort()).toEqual([200, 409]);
    expect(
      await viewerOf(
        sessionOf(
          api,
          race.find(({ ok }) => ok),
        ),
      ),
    ).toEqual({
      user: { name: 'Colleague', email },
      isAdministrator: false,
      departments: [{ id, myRoles: roles }],
    });
    expect(await accountsOf(administrator, email)).toMatchObject([{ status: 'ACTIVE' }]);
  });

  test('expires, and can be renewed', async () => {
    const { link, email, userId, administrator } = await invite(api);
    await api.db.accessLink.updateMany({ where: { user: { email } }, data: { expiresAt: new Date() } });
    expect((await (await openLink(api, link)).json()).message).toContain('expired');
    const renewed = await administrator.mutate('resetPassword', { userId }, 'url');
    expect((await openLink(api, renewed.url)).status).toBe(200);
  });

  test('with a fault names the field and leaves no account', async () => {
    const { email, administrator } = await invite(api);
    const { id } = await api.addDepartment();
    const attempt = (args) =>
      administrator.mutate('invitePerson', { name: 'Faulty', email: newEmail(), ...args });
    expect(faultyField(await attempt({ email: email.toUpperCase() }))).toBe('email');
    expect(faultyField(await attempt({ name: 'Two\nlines' }))).toBe('name');
    expect(faultyField(await attempt({ roles: ['VIEWER'] }))).toBe('departmentId');
    expect(faultyField(await attempt({ departmentId: id }))).toBe('roles');
    expect(await attempt({ departmentId: 'Department_0', roles: ['VIEWER'] })).toMatchObject({
      __typename: 'NotFoundError',
    });
    expect(await accountsOf(administrator, 'Faulty')).toEqual([]);
  });
});

test('a reset ends the old password, the sessions and earlier links at once', async () => {
  const { email, userId, client, administrator } = await join(api);
  const first = await administrator.mutate('resetPassword', { userId }, 'url');
  expect(await viewerOf(client)).toBeNull();
  expect((await signIn(api, email)).status).toBe(401);

  const second = await administrator.mutate('resetPassword', { userId }, 'url');
  expect((await openLink(api, first.url)).status).toBe(409);
  await openLink(api, second.url, { password: 'another long password' });
  expect((await signIn(api, email, 'another long password')).status).toBe(200);
});

test.each(['sign-in/email', 'change-password'])(
  'a reset also defeats a %s that is under way',
  async (route) => {
    const { email, client } = await join(api);
    const body = {
      email,
      password: PASSWORD,
      currentPassword: PASSWORD,
      newPassword: 'chosen by an intruder',
    };
    const waiting = () =>
      api.sql(
        "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'",
      );
    // Does what a reset does, and commits once the request has checked the old password.
    const { underWay } = await api.db.$transaction(async (tx) => {
      await tx.user.update({ where: { email }, data: { updatedAt: new Date() } });
      await tx.account.deleteMany({ where: { user: { email } } });
      await tx.session.deleteMany({ where: { user: { email } } });
      const underWay = post(client, route, body);
      await expect.poll(waiting, { timeout: 25_000, interval: 200 }).toHaveLength(1);
      return { underWay };
    });
    const response = await underWay;
    expect([response.status, response.headers.getSetCookie()]).toEqual([409, []]);
    expect(await api.db.account.count({ where: { user: { email } } })).toBe(0);
  },
);

describe('deactivation', () => {
  test('ends sessions, keys and sign-in at once, and reactivation brings back only the password', async () => {
    const { id: departmentId } = await api.addDepartment();
    const { email, userId, client, administrator } = await join(api, { departmentId, roles: ['VIEWER'] });
    const { token } = await client.mutate(
      'createApiKey',
      { departmentId, name: 'Key', role: 'VIEWER' },
      'token',
    );
    const viewers = () =>
      Promise.all([client, api.client({ authorization: `Bearer ${token}` })].map(viewerOf));
    expect(await viewers()).not.toContain(null);

    await administrator.mutate('deactivateAccount', { userId });
    expect(await viewers()).toEqual([null, null]);
    expect(await (await signIn(api, email)).json()).toMatchObject({ code: 'ACCOUNT_DEACTIVATED' });

    await administrator.mutate('reactivateAccount', { userId });
    expect(await viewers()).toEqual([null, null]);
    expect((await viewerOf(sessionOf(api, await signIn(api, email)))).departments).toHaveLength(1);
  });

  test('withdraws an invitation', async () => {
    const { link, userId, administrator } = await invite(api);
    await administrator.mutate('deactivateAccount', { userId });
    expect((await openLink(api, link)).status).toBe(409);
  });

  test.each([
    [
      'deactivation',
      'UNAUTHENTICATED',
      ({ viewer }) => ['deactivateAccount', { userId: `User_${viewer.userId}` }],
    ],
    [
      'removal',
      'NOT_FOUND',
      ({ id, viewer }) => ['setMemberRoles', { departmentId: id, email: viewer.email, roles: [] }],
    ],
  ])('an open subscription gets no event after %s', async (_, code, change) => {
    const department = await api.addDepartment();
    const { id } = await department.planner.mutate('startSolve', {
      clinicId: (await addClinic(department)).id,
    });
    const events = department.viewer.subscribe(
      'subscription ($id: ID!) { solveUpdated(id: $id) { status } }',
      { id },
    );
    expect((await events.next()).value.data.solveUpdated.status).toBe('QUEUED');

    await (await addAdministrator(api)).mutate(...change(department));
    await department.planner.mutate('cancelSolve', { id });
    expect(await Array.fromAsync(events)).toEqual([
      { errors: [expect.objectContaining({ extensions: expect.objectContaining({ code }) })] },
    ]);
  });
});

describe('an administrator', () => {
  test('cannot lock themselves out', async () => {
    const administrator = await addAdministrator(api);
    const userId = `User_${administrator.userId}`;
    for (const name of ['deactivateAccount', 'resetPassword', 'setAdministrator']) {
      expect(await administrator.mutate(name, { userId, isAdministrator: false })).toMatchObject({
        __typename: 'ConflictError',
      });
    }
  });

  test('is left when two remove each other at once', async () => {
    const pair = [await addAdministrator(api), await addAdministrator(api)];
    await Promise.all(
      pair.map((one, i) =>
        one.mutate('setAdministrator', { userId: `User_${pair[1 - i].userId}`, isAdministrator: false }),
      ),
    );
    const viewers = await Promise.all(pair.map(viewerOf));
    expect(viewers.filter(({ isAdministrator }) => isAdministrator)).toHaveLength(1);
  });

  test('gives each department its own name', async () => {
    const administrator = await addAdministrator(api);
    const race = await Promise.all(
      ['Urology', ' urology '].map((name) => administrator.mutate('createDepartment', { name })),
    );
    expect(race.map(({ __typename }) => __typename).sort()).toEqual(['DepartmentListing', 'InputError']);
    const { id } = await api.addDepartment();
    expect(faultyField(await administrator.mutate('renameDepartment', { id, name: 'UROLOGY' }))).toBe('name');
  });

  test('changes the address with which someone signs in', async () => {
    const { email, userId, administrator } = await join(api);
    const change = (to) =>
      administrator.mutate('updateAccount', { userId, name: '100% Colleague', email: to });
    expect(faultyField(await change(administrator.email))).toBe('email');
    const moved = newEmail();
    await change(moved);
    expect([(await signIn(api, email)).status, (await signIn(api, moved)).status]).toEqual([401, 200]);
    expect(await accountsOf(administrator, '%')).toMatchObject([{ name: '100% Colleague' }]);
  });

  test("reads every change to access, and none of a department's own work", async () => {
    const administrator = await addAdministrator(api);
    const { id: departmentId } = await administrator.mutate('createDepartment', { name: randomUUID() });
    const { userId, client } = await join(api, { departmentId, roles: ['PLANNER'] });
    await addClinic({ id: departmentId, planner: client });
    await administrator.mutate('setAdministrator', { userId, isAdministrator: true });
    const { url } = await administrator.mutate('resetPassword', { userId }, 'url');
    await administrator.mutate('deactivateAccount', { userId });

    const { auditTrail } = await administrator.run(
      '{ administration { auditTrail(first: 7) { edges { node { actorName action summary details } } } } }',
    );
    expect(auditTrail.edges.map(({ node }) => `${node.actorName}: ${node.action}`).reverse()).toEqual([
      'Administrator: department.created',
      'Administrator: account.invited',
      'Administrator: member.added',
      'Colleague: account.joined',
      'Administrator: account.promoted',
      'Administrator: account.password-reset',
      'Administrator: account.deactivated',
    ]);
    expect(JSON.stringify(auditTrail)).not.toContain(tokenOf(url));
  });
});
