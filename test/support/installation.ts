import { expect, onTestFinished } from 'vitest';
import { apiClient } from './api-client.ts';
import { addClinic, exampleClinic } from './api-fixtures.ts';
import { sql } from './postgres.ts';
import { cookiesOf, type Process, postJson, serving, startCommand } from './processes.ts';

export const SECRET = 'a secret for the processes of one test';
export const ADMINISTRATOR = {
  name: 'Administrator',
  email: 'admin@hospital.example',
  password: 'tidy gravel lantern 8',
};

/** Kills the process when the test ends, however it ends. */
export function forThisTest(started: Process) {
  onTestFinished(async () => void (await started.stop('SIGKILL')));
  return started;
}

/** Servers and workers as separate processes on one database. */
export function installation(databaseUrl: string) {
  const start = (args: string[], env = {}) =>
    forThisTest(startCommand(args, { env: { DATABASE_URL: databaseUrl, SECRET, ...env } }));
  return {
    start,
    startServer: (port = '0', env = {}) => serving(start(['serve', '--no-worker', '--port', port], env)),
    async startWorker() {
      const worker = start(['worker']);
      await worker.printed(/taking solves/);
      return worker;
    },
    /** The state of each solve, with the number of times that it was started and of blueprints that it made. */
    solves: () =>
      sql(
        databaseUrl,
        `SELECT status, attempt, (SELECT count(*)::int FROM "Blueprint" WHERE "solveId" = s.id) AS blueprints
         FROM "Solve" s ORDER BY id`,
      ),
  };
}

/** Sets a new installation up as a person would: the one-time link, a department, a role and a clinic. */
export async function setUp(server: { url: string; output(): string }, url = server.url) {
  const token = /\/join#(\S+)/.exec(server.output())?.[1];
  const joined = await postJson(`${url}/api/auth/sign-in/link`, { token, ...ADMINISTRATOR });
  expect(joined.status, await joined.text()).toBe(200);
  const planner = apiClient(url, { cookie: cookiesOf(joined) });
  const { id } = await planner.mutate('createDepartment', { name: 'Oncology' });
  await planner.mutate('setMemberRoles', {
    departmentId: id,
    email: ADMINISTRATOR.email,
    roles: ['PLANNER'],
  });
  const clinic = await addClinic({ id, planner }, exampleClinic('hpb-current'));
  const startSolve = async (settings: object): Promise<string> => {
    const solve = await planner.mutate('startSolve', { clinicId: clinic.id, settings });
    expect(solve).toMatchObject({ __typename: 'Solve' });
    return solve.id;
  };
  return { planner, clinic, startSolve, departmentId: id };
}

export const QUICK = { method: 'AVERAGE' };
/** These replications would take minutes, so the solve lasts as long as it is allowed to. */
export const lasting = (timeLimit: number) => ({ method: 'SAA', replications: 200, timeLimit });
export const UNTIL_STOPPED = lasting(300);

/** Subscribes to a solve. `until` reads on to the first state that passes. */
export function watchSolve(client: ReturnType<typeof apiClient>, id: string) {
  const events = client.subscribe(
    'subscription ($id: ID!) { solveUpdated(id: $id) { status failure progress { cost } blueprint { version } } }',
    { id },
  );
  async function until(passes: (solve) => unknown) {
    for (;;) {
      const { value, done } = await events.next();
      if (done) throw new Error('The stream ended first.');
      expect(value.errors).toBeUndefined();
      if (passes(value.data.solveUpdated)) return value.data.solveUpdated;
    }
  }
  return {
    until,
    progress: () => until(({ status, progress }) => status === 'RUNNING' && progress),
    end: () => until(({ status }) => status !== 'QUEUED' && status !== 'RUNNING'),
  };
}
