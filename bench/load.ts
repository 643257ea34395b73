/** A large hospital under load: `npm run build && node bench/load.ts [queries] [subscribers] [memory]`. */
import { randomBytes } from 'node:crypto';
import { cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { migrate, startEmbeddedPostgres } from '@clinic-blueprint/db';
import { seededRandom } from '../packages/solver/src/scenarios/random.ts';
import { dashboardOperations } from '../test/support/dashboard-operations.ts';
import { serving, startCommand, temporaryFolder } from '../test/support/processes.ts';
import { exampleFile, fillHospital, SIZE } from './load/hospital.ts';
import { type Member, memberOf } from './load/member.ts';

const USERS = 20;
const SECONDS = 30;
const SUBSCRIBERS = 200;
const SOLVES = 500;

/** The dashboard's own operations, and whether their `id` is that of a blueprint or of a clinic. */
const OF_BLUEPRINT = ['CurrentBlueprint', 'Proposal'];
const QUERIES = [
  'Viewer',
  'ClinicList',
  'UpcomingDays',
  'WaitingBlueprints',
  'DriftFlags',
  'CurrentClinic',
  'ClinicOverview',
  'Versions',
  'ClinicDays',
  'ClinicAudit',
  'Inbox',
  ...OF_BLUEPRINT,
];

function operation(name: string): string {
  const text = dashboardOperations[name];
  if (!text) throw new Error(`The dashboard has no operation ${name}.`);
  return text;
}

const percentile = (times: number[], share: number) =>
  (times.toSorted((a, b) => a - b)[Math.ceil(share * times.length) - 1] ?? Number.NaN).toFixed(0);

const printRow = (...cells: unknown[]) => console.log(`| ${cells.join(' | ')} |`);

async function startLongSolve(member: Member): Promise<string> {
  return member.startSolve(await member.createClinic(exampleFile('large')), { gap: 0, timeLimit: 600 });
}

/** Each user sends one query after another, with a random pause of `pauseMs` on average between them. */
async function browse(users: Member[], seconds: number, pauseMs: number): Promise<Map<string, number[]>> {
  const times = new Map(QUERIES.map((name) => [name, [] as number[]]));
  const end = performance.now() + seconds * 1000;
  await Promise.all(
    users.map(async ({ department, run }) => {
      const random = seededRandom(department);
      for (let turn = department; performance.now() < end; turn++) {
        if (pauseMs > 0) await sleep(2 * pauseMs * random());
        const name = QUERIES[turn % QUERIES.length] ?? '';
        const clinic =
          department + SIZE.departments * Math.floor((random() * SIZE.clinics) / SIZE.departments);
        const id = OF_BLUEPRINT.includes(name) ? `Blueprint_b${clinic}-19` : `Clinic_c${clinic}`;
        const first = name === 'Inbox' ? 5 : 25;
        const start = performance.now();
        await run(operation(name), {
          id,
          first,
          departmentId: `Department_d${department}`,
          archived: false,
          planner: true,
        });
        times.get(name)?.push(performance.now() - start);
      }
    }),
  );
  return times;
}

async function queries(member: (department: number) => Member): Promise<void> {
  const users = Array.from({ length: USERS }, (_, department) => member(department));
  const planner = member(USERS);
  const solve = await startLongSolve(planner);
  await browse(users, 10, 0);
  const runs = [await browse(users, SECONDS, 500), await browse(users, SECONDS, 0)];
  const { solve: state } = await planner.run<{ solve: { status: string } }>(
    `{ solve(id: "${solve}") { status } }`,
  );
  if (state.status !== 'RUNNING') throw new Error('The solve ended before the queries did.');
  await planner.stopSolve(solve);
  await planner.follow(operation('SolveState'), solve);

  console.log(`\n${USERS} users for ${SECONDS} s while a solve runs; median / 95th percentile in ms\n`);
  printRow('Query', 'A query every 0.5 s each', 'No pause at all');
  printRow('---', '---:', '---:');
  const spread = (times: number[] = []) => `${percentile(times, 0.5)} / ${percentile(times, 0.95)}`;
  for (const name of QUERIES) printRow(name, ...runs.map((times) => spread(times.get(name))));
  const all = runs.map((times) => [...times.values()].flat());
  printRow('All', ...all.map(spread));
  printRow('Queries a second', ...all.map(({ length }) => Math.round(length / SECONDS)));
}

async function subscribers(member: (department: number) => Member): Promise<void> {
  const planner = member(USERS + 1);
  const solve = await startLongSolve(planner);
  const listening = new Set<number>();
  const endings = Promise.all(
    Array.from({ length: SUBSCRIBERS }, (_, i) =>
      planner.follow(operation('SolveState'), solve, () => listening.add(i)),
    ),
  );
  while (listening.size < SUBSCRIBERS) await Promise.race([sleep(100), endings]);
  await sleep(5000);
  const start = performance.now();
  await planner.stopSolve(solve);
  const done = (await endings).filter((status) => status === 'DONE').length;
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(
    `\n${done} of ${SUBSCRIBERS} subscribers got the final event, the last ${seconds} s after Stop`,
  );
}

async function megabytes(): Promise<number[]> {
  const metrics = await (await fetch(`${server.url}/metrics`)).text();
  return ['process_resident_memory_bytes', 'nodejs_heap_size_used_bytes'].map((name) =>
    Math.round(Number(new RegExp(`^${name} (\\d+)`, 'm').exec(metrics)?.[1]) / 1e6),
  );
}

async function memory(member: (department: number) => Member): Promise<void> {
  const planner = member(USERS + 2);
  const clinic = await planner.createClinic(exampleFile('uneven'));
  console.log('\nThe process that serves and solves, in MB\n');
  printRow('Solves', 'Resident', 'Heap', 'Resident after collecting garbage', 'Heap after');
  printRow('---:', '---:', '---:', '---:', '---:');
  for (let seed = 1; seed <= SOLVES; seed++) {
    const status = await planner.follow(operation('SolveState'), await planner.startSolve(clinic, { seed }));
    if (status !== 'DONE') throw new Error(`Solve ${seed} ended as ${status}.`);
    if (seed % 100 !== 0) continue;
    const before = await megabytes();
    server.child.kill('SIGUSR2');
    await sleep(2000);
    printRow(seed, ...before, ...(await megabytes()));
  }
}

await using started = new AsyncDisposableStack();
const folder = started.adopt(await temporaryFolder(), ({ remove }) => remove());
const postgres = started.adopt(await startEmbeddedPostgres({ dataDir: folder.path }), (each) => each.stop());
await migrate(postgres.url);
await fillHospital(postgres.url);
const secret = randomBytes(32).toString('hex');
// SIGUSR2 makes the server collect its garbage, which V8 puts off for long on a machine with memory to spare.
const NODE_OPTIONS = "--expose-gc --import=data:text/javascript,process.on('SIGUSR2',()=>gc())";
const env = { DATABASE_URL: postgres.url, SECRET: secret, NODE_OPTIONS };
const server = await serving(startCommand(['serve', '--port', '0'], { env }));
started.defer(async () => void (await server.stop()));

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}; ${JSON.stringify(SIZE)}`);
const chosen = process.argv.slice(2);
for (const section of [queries, subscribers, memory]) {
  if (chosen.length > 0 && !chosen.includes(section.name)) continue;
  await section((department) => memberOf(department, server.url, secret));
}
