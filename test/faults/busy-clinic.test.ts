import { connect } from '@clinic-blueprint/db';
import { expect, onTestFinished, test } from 'vitest';
import { addClinic } from '../support/api-fixtures.ts';
import { installation, QUICK, setUp } from '../support/installation.ts';
import { createDatabase, sql } from '../support/postgres.ts';

const waiters = (url: string) =>
  sql(url, "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'");

test("one clinic's lock, held from outside, stalls nothing else, and its edits are told that it is busy", async () => {
  const { url } = await createDatabase();
  const server = await installation(url).startServer();
  const { planner, clinic, departmentId } = await setUp(server);
  const other = await addClinic({ id: departmentId, planner });
  await planner.mutate('setMemberRoles', {
    departmentId,
    email: 'admin@hospital.example',
    roles: ['PLANNER', 'SCHEDULER'],
  });
  const save = ({ id, revision, definition }) =>
    planner.mutate('saveClinic', { id, revision, definition: { ...definition, name: 'Saved' } });
  const changes = [
    () => save(clinic),
    () =>
      planner.mutate('addDayPatients', {
        clinicId: clinic.id,
        date: clinic.today,
        patients: [{ reference: '1001', discipline: 'Surgery' }],
      }),
    () => planner.mutate('startSolve', { clinicId: clinic.id, settings: QUICK }),
  ];

  const holder = await connect(url);
  onTestFinished(() => holder.end());
  await holder.query('BEGIN');
  await holder.query('SELECT FROM "Clinic" WHERE id = $1 FOR UPDATE', [clinic.id.replace('Clinic_', '')]);
  const refused = Promise.all(Array.from({ length: 12 }, () => changes.map((change) => change())).flat());
  await expect.poll(() => waiters(url), { timeout: 30_000 }).toHaveLength(1);

  expect((await fetch(`${server.url}/readyz`)).status).toBe(200);
  expect(await save(other)).toMatchObject({ __typename: 'Clinic' });
  expect((await waiters(url)).length).toBeLessThanOrEqual(1);
  expect(await refused).toEqual(
    Array(36).fill({ __typename: 'ConflictError', message: expect.stringContaining('This clinic is busy') }),
  );

  await holder.query('ROLLBACK');
  expect(await save(clinic)).toMatchObject({ __typename: 'Clinic' });
});

test('Postgres takes the lock from a server that froze with it', async () => {
  const { url } = await createDatabase();
  const { startServer } = installation(url);
  const frozen = await startServer();
  const { planner, clinic } = await setUp(frozen);
  const holder = await connect(url);
  onTestFinished(() => holder.end());

  // The server freezes while it waits for the lock, and so gets it without ever noticing.
  await holder.query('BEGIN; SELECT FROM "Clinic" FOR UPDATE');
  void planner
    .mutate('saveClinic', { id: clinic.id, revision: clinic.revision, definition: clinic.definition })
    .catch(() => {});
  await expect.poll(() => waiters(url), { timeout: 30_000 }).toHaveLength(1);
  frozen.child.kill('SIGSTOP');
  await holder.query('ROLLBACK');
  const unlocked = () => sql(url, 'SELECT FROM "Clinic" FOR UPDATE SKIP LOCKED');
  await expect.poll(unlocked, { timeout: 4000 }).toHaveLength(0);
  await expect.poll(unlocked, { timeout: 60_000, interval: 500 }).toHaveLength(1);
});
