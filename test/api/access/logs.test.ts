import { expect, test } from 'vitest';
import { useApi } from '../../support/api.ts';
import { addClinic } from '../../support/api-fixtures.ts';
import { addAdministrator, join, newEmail, post, sessionOf, signIn } from './support.ts';

const api = useApi({ TRUST_PROXY: 'true', ACCESS_LOG_RETENTION_DAYS: '400', AUDIT_RETENTION_DAYS: '30' });

async function search(log, args, selection, headers = {}) {
  const administrator = api.client({ ...(await addAdministrator(api)).headers, ...headers });
  const found = await administrator.run(
    `{ administration { ${log}(${args}) { edges { node { ${selection} } } } } }`,
  );
  return found[log].edges.map(({ node }) => node);
}

const daysAgo = (days) => new Date(Date.now() - days * 86_400_000);

test('each sign-in, failure and sign-out is logged with its account and address', async () => {
  const { email } = await join(api);
  const from = { 'x-forwarded-for': '192.0.2.7' };
  await signIn(api, email, 'not the password', from);
  await post(sessionOf(api, await signIn(api, email, undefined, from)), 'sign-out', {}, from);
  const who = { userName: 'Colleague', email, address: '192.0.2.7' };
  expect(await search('accessLog', `search: "${email} 192.0.2.7"`, 'summary userName email address')).toEqual(
    [
      { summary: 'Signed out', ...who },
      { summary: 'Signed in with a password', ...who },
      { summary: 'Sign-in refused: wrong address or password', ...who },
    ],
  );
  expect(
    await search('accessLog', `search: "${email}", kinds: [SIGN_IN_FAILED]`, 'summary', {
      'clinic-language': 'nl',
    }),
  ).toEqual([{ summary: 'Aanmelding geweigerd: onjuist adres of wachtwoord' }]);
});

test('both logs find the words that their pages show, in either language', async () => {
  const { email } = await join(api);
  await signIn(api, email, 'not the password');
  for (const words of ['Sign-in refused: wrong', 'geweigerd wachtwoord']) {
    expect(await search('accessLog', `search: "${email} ${words}"`, 'kind')).toEqual([
      { kind: 'SIGN_IN_FAILED' },
    ]);
  }
  for (const word of ['invited', 'uitgenodigd']) {
    expect(await search('auditTrail', `search: "${email} ${word}"`, 'action')).toEqual([
      { action: 'account.invited' },
    ]);
  }
});

test("what was typed as an address is not kept unless it is an account's", async () => {
  await signIn(api, newEmail(), 'anything', { 'x-forwarded-for': '192.0.2.8' });
  expect(await search('accessLog', 'search: "192.0.2.8"', 'kind email')).toEqual([
    { kind: 'SIGN_IN_FAILED', email: null },
  ]);
});

test("the whole audit trail can be searched, without the details of a department's own work", async () => {
  const department = await api.addDepartment();
  const { id, revision, definition } = await addClinic(department);
  await department.planner.mutate('saveClinic', {
    id,
    revision,
    definition: { ...definition, name: '100%_lung' },
  });
  const selection = 'action clinicName details';
  expect(await search('auditTrail', 'search: "0%_LUNG edited", everything: true', selection)).toEqual([
    { action: 'clinic.edited', clinicName: '100%_lung', details: [] },
  ]);
  expect(await search('auditTrail', 'search: "1%lung", everything: true', selection)).toEqual([]);
  expect(await search('auditTrail', 'search: "lung"', selection)).toEqual([]);
  const file = await (
    await (await addAdministrator(api)).fetch('/files/logs/audit-trail.csv?search=lung')
  ).text();
  expect(file.trim().split('\r\n')).toEqual([
    expect.stringMatching(/^Time \(UTC\)/),
    expect.stringMatching(/clinic\.edited.*100%_lung.$/),
    expect.stringContaining('clinic.created'),
  ]);
});

test('an export has every entry of the period once, keeps text as text, and is logged', async () => {
  const entry = { kind: 'READ', userName: '=Exported()', address: '192.0.2.9' };
  const data = Array.from({ length: 2100 }, (_, i) => ({
    ...entry,
    clinicName: `Clinic ${i}`,
    createdAt: daysAgo(10 + (i % 2)),
  }));
  await api.db.accessEvent.createMany({ data: [...data, { ...entry, createdAt: daysAgo(20) }] });
  const administrator = await addAdministrator(api);
  const query = new URLSearchParams({
    search: 'exported',
    from: daysAgo(15).toISOString(),
    kinds: 'READ,DOWNLOAD',
  });
  const [, ...rows] = (await (await administrator.fetch(`/files/logs/access-log.csv?${query}`)).text())
    .trim()
    .split('\r\n');
  expect([rows.length, new Set(rows).size]).toEqual([2100, 2100]);
  expect(rows[0]).toContain("'=Exported()");
  expect(await search('accessLog', `search: "${administrator.email}"`, 'summary')).toEqual([
    { summary: 'Exported a log: the access log' },
  ]);
  expect((await administrator.fetch('/files/logs/access-log.csv?from=yesterday')).status).toBe(400);
});

test('nothing but its retention period removes an entry, and the audit trail says so', async () => {
  const change = { actorId: 'someone', actorName: 'Aged', action: 'account.updated' };
  for (const days of [29, 31, 399, 401]) {
    await api.db.accessEvent.create({
      data: { kind: 'SIGN_IN', userName: 'Aged', address: `${days}`, createdAt: daysAgo(days) },
    });
    await api.db.auditEvent.create({ data: { ...change, summary: `${days}`, createdAt: daysAgo(days) } });
  }
  for (const statement of [
    'DELETE FROM "AccessEvent"',
    `UPDATE "AccessEvent" SET address = ''`,
    'TRUNCATE "AccessEvent"',
  ]) {
    await expect(api.sql(statement)).rejects.toThrow('the access log is append-only');
  }
  await api.db.$transaction((tx) => api.services.jobs.enqueue(tx, 'expire-logs', 'now', 'now'));
  await expect
    .poll(() => search('auditTrail', 'search: "log.expired"', 'summary'), { timeout: 30_000 })
    .toEqual([
      { summary: 'Removed 3 entries older than 30 days from the audit trail' },
      { summary: 'Removed 1 entry older than 400 days from the access log' },
    ]);
  expect(await search('accessLog', 'search: "aged"', 'address')).toEqual(
    ['29', '31', '399'].map((address) => ({ address })),
  );
  expect(await search('auditTrail', 'search: "aged"', 'summary')).toEqual([{ summary: '29' }]);
});
