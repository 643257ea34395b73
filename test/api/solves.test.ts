import { expect, test } from 'vitest';
import { useApi } from '../support/api.ts';
import { addClinic, exampleClinic, followSolve } from '../support/api-fixtures.ts';

const api = useApi({ MAX_QUEUED_SOLVES: '3', MAX_SOLVE_SECONDS: '120' });

const LONG = { gap: 0, timeLimit: 120 };

/** Starts a solve that would run for minutes, and waits for its first blueprint. */
async function longSolve(department) {
  const clinic = await addClinic(department, exampleClinic('large'));
  const { id } = await department.planner.mutate('startSolve', { clinicId: clinic.id, settings: LONG });
  for await (const { data } of department.viewer.subscribe(
    `subscription { solveUpdated(id: "${id}") { progress { cost } } }`,
  )) {
    if (data.solveUpdated.progress) break;
  }
  return { id, clinic };
}

const versionsOf = async (client, { id }) =>
  (await client.run(`{ clinic(id: "${id}") { blueprints { edges { node { version } } } } }`)).blueprints.edges
    .length;

test('a solve ends with the known optimum as a draft, and a late subscriber gets that state', async () => {
  const department = await api.addDepartment();
  const clinic = await addClinic(department);
  const { id } = await department.planner.mutate('startSolve', { clinicId: clinic.id });
  const selection = `trace { cost } result { bound optimal saving evaluation { expected { cost } } }
    blueprint { version status method author { name } outdatedBy evaluation { expected { cost } } }`;
  const last = (await followSolve(department.viewer, id, selection)).at(-1);

  expect(last).toMatchObject({
    status: 'DONE',
    result: { bound: 'PROVEN' },
    blueprint: { version: 1, status: 'DRAFT', method: 'EXACT', author: { name: 'Planner' }, outdatedBy: [] },
  });
  expect(last.blueprint.evaluation.expected.cost).toBeCloseTo(2.4375, 9);
  expect(last.trace.at(-1).cost).toBeCloseTo(2.4375, 9);
  expect(await followSolve(department.viewer, id, selection)).toEqual([last]);
});

test("the paper's methods run with their settings and a profile's weights", async () => {
  const department = await api.addDepartment();
  const { id: clinicId } = await addClinic(department);
  const weights = { overtime: 2, waiting: 3, idle: 1 };
  const profile = await department.planner.mutate('createWeightProfile', {
    departmentId: department.id,
    name: 'Waits',
    weights,
  });
  const solve = async (settings) => {
    const { id } = await department.planner.mutate('startSolve', {
      clinicId,
      weightProfileId: profile.id,
      settings,
    });
    return (
      await followSolve(
        department.viewer,
        id,
        'definition result { method bound lowerBound statistics { replications } }',
      )
    ).at(-1);
  };
  expect(await solve({ method: 'AVERAGE', layout: 'BLOCK' })).toMatchObject({
    definition: { weights },
    result: { method: 'AVERAGE', bound: 'NONE', lowerBound: null },
  });
  expect((await solve({ method: 'SAA', sampleSize: 5, replications: 3, seed: null })).result).toMatchObject({
    bound: 'STATISTICAL',
    statistics: { replications: 3 },
  });
});

test('Stop keeps the best blueprint so far', async () => {
  const department = await api.addDepartment();
  const { id } = await longSolve(department);
  await department.planner.mutate('stopSolve', { id });
  expect(
    (await followSolve(department.viewer, id, 'result { ended optimal } blueprint { version }')).at(-1),
  ).toEqual({
    status: 'DONE',
    result: { ended: 'STOPPED', optimal: false },
    blueprint: { version: 1 },
  });
});

test('Cancel leaves no blueprint, and frees the worker for the next solve', async () => {
  const department = await api.addDepartment();
  const { id, clinic } = await longSolve(department);
  expect(await department.planner.mutate('cancelSolve', { id }, 'status')).toMatchObject({
    status: 'CANCELLED',
  });
  const next = await department.planner.mutate('startSolve', { clinicId: (await addClinic(department)).id });
  expect((await followSolve(department.viewer, next.id)).at(-1).status).toBe('DONE');
  expect(await versionsOf(department.viewer, clinic)).toBe(0);
});

test.each([{ requestKey: 'click-1' }, {}])('a double click on Solve starts one solve (%j)', async (key) => {
  const department = await api.addDepartment();
  const clinic = await addClinic(department, exampleClinic('large'));
  const click = () =>
    department.planner.mutate('startSolve', { clinicId: clinic.id, settings: LONG, ...key });
  const [first, second] = await Promise.all([click(), click()]);
  expect(first.__typename).toBe('Solve');
  expect(second.id).toBe(first.id);
  await department.planner.mutate('cancelSolve', { id: first.id });
});

test("a department's queue is limited, and does not hold up another department", async () => {
  const [busy, other] = [await api.addDepartment(), await api.addDepartment()];
  const { id, clinic } = await longSolve(busy);
  const start = (seed) =>
    busy.planner.mutate('startSolve', { clinicId: clinic.id, settings: { ...LONG, seed } });
  const queued = [await start(2), await start(3)];
  expect(await start(4)).toMatchObject({
    __typename: 'ConflictError',
    message: expect.stringContaining('3 solves'),
  });

  const single = await other.planner.mutate('startSolve', { clinicId: (await addClinic(other)).id });
  expect((await followSolve(other.viewer, single.id)).at(-1).status).toBe('DONE');
  expect(await busy.viewer.run(`{ solve(id: "${id}") { status } }`)).toEqual({ status: 'RUNNING' });
  for (const solve of [...queued, { id }]) await busy.planner.mutate('cancelSolve', { id: solve.id });
});

test("a department's quick solve does not wait behind its own long one", async () => {
  const department = await api.addDepartment();
  const { id } = await longSolve(department);
  const quick = await department.planner.mutate('startSolve', { clinicId: (await addClinic(department)).id });
  expect((await followSolve(department.viewer, quick.id)).at(-1).status).toBe('DONE');
  expect(await department.viewer.run(`{ solve(id: "${id}") { status } }`)).toEqual({ status: 'RUNNING' });
  await department.planner.mutate('cancelSolve', { id });
});

test('settings out of range are refused by name', async () => {
  const department = await api.addDepartment();
  const { id: clinicId } = await addClinic(department);
  const refusal = async (settings) =>
    (await department.planner.mutate('startSolve', { clinicId, settings })).message;
  expect(await refusal({ timeLimit: 121 })).toBe('timeLimit: must be at most 120 seconds');
  expect(await refusal({ gap: -1 })).toBe('gap: must not be negative');
});

test('input that the solver refuses fails the solve with its reason', async () => {
  const department = await api.addDepartment();
  const { id: clinicId } = await addClinic(department, exampleClinic('large'));
  const { id } = await department.planner.mutate('startSolve', {
    clinicId,
    settings: { method: 'SAA', sampleSize: 1000 },
  });
  expect((await followSolve(department.viewer, id, 'failure')).at(-1)).toEqual({
    status: 'FAILED',
    failure: expect.stringMatching(/^sampleSize: must be at most/),
  });
});

test('a solve whose job cannot be enqueued is not recorded', async () => {
  const department = await api.addDepartment();
  const { id: clinicId } = await addClinic(department);
  await api.sql(`ALTER TABLE pgboss.job ADD CONSTRAINT broken CHECK (state <> 'created') NOT VALID`);
  await expect(department.planner.mutate('startSolve', { clinicId })).rejects.toThrow('Unexpected error.');
  await api.sql('ALTER TABLE pgboss.job DROP CONSTRAINT broken');
  expect(
    await department.viewer.run(`{ clinic(id: "${clinicId}") { solves { edges { cursor } } } }`),
  ).toEqual({ solves: { edges: [] } });
});
