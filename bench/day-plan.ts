/** How long a scheduler waits for the plan of 40 patients: `npm run build && node bench/day-plan.ts`. */
import { readFileSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';
import {
  addDays,
  averageBlueprint,
  type Clinic,
  parseClinic,
  slotTime,
  todayAt,
  WEEKDAYS,
} from '@clinic-blueprint/solver';
import { seededRandom } from '../packages/solver/src/scenarios/random.ts';
import { demoAtRest } from '../test/support/demo-at-rest.ts';
import { serving, startCommand, temporaryFolder } from '../test/support/processes.ts';
import { type Day, signIn } from './day-plan/client.ts';
import { crowdedClinic, listOf, PATHWAY_PATIENTS } from './day-plan/pathways.ts';

const PATIENTS = 40;
const WISHES = 10;
const DAYS = 20;
const TARGET_MS = 100;
const calendar = { weekdays: WEEKDAYS, timeZone: 'UTC' };

type Client = Awaited<ReturnType<typeof signIn>>;

function exampleClinic(name: string): Clinic {
  const file = JSON.parse(readFileSync(new URL(`../examples/clinics/${name}.json`, import.meta.url), 'utf8'));
  return parseClinic({ ...file, calendar });
}

const wishStep = ({ plan }: Day) => (plan.conflicts.length > 0 ? 'Add a wish that conflicts' : 'Add a wish');

/** Plays one seeded day, and gives the milliseconds of each step from request to parsed answer. */
async function playDay(scheduler: Client, clinic: Clinic, clinicId: string, seed: number) {
  const random = seededRandom(seed);
  const slot = (first: number, last: number) => first + Math.floor(random() * (last - first + 1));
  const patients = listOf(clinic, PATIENTS, seed);

  // Each day lies before the one played last, so that it is offered nobody whom those postponed.
  const key = { clinicId, date: addDays(todayAt(clinic), 2 * (DAYS - seed) + 2) };
  const times: [step: string, milliseconds: number][] = [];
  async function timed(step: string | ((day: Day) => string), mutation: string, args: object) {
    const start = performance.now();
    const day = await scheduler.changeDay(mutation, args);
    times.push([typeof step === 'string' ? step : step(day), performance.now() - start]);
    return day;
  }

  await timed('Paste 40 patients', 'addDayPatients', { ...key, date: addDays(key.date, 1), patients });
  await scheduler.changeDay('addDayPatients', { ...key, patients: patients.slice(0, -1) });
  let day = await timed('Type the 40th', 'addDayPatients', { ...key, patients: patients.slice(-1) });
  for (const [i, { id }] of day.patients.slice(0, WISHES).entries()) {
    const wishes = [
      { notBefore: slotTime(clinic, slot(2, clinic.slots - 1)) },
      { finishBy: slotTime(clinic, slot(4, clinic.slots + 2)) },
      { pinnedSlot: slot(1, clinic.slots) },
    ];
    await timed(wishStep, 'updateDayPatient', { id, changes: wishes[i % wishes.length] });
  }
  // One more than there are NPs ask for the same slot.
  for (const { id } of day.patients.slice(WISHES, WISHES + Number(clinic.nursePractitioners) + 1)) {
    day = await timed(wishStep, 'updateDayPatient', { id, changes: { pinnedSlot: 2 } });
  }
  day = await timed('Publish', 'publishDayPlan', { ...key, sequence: day.sequence });
  await scheduler.changeDay('setPracticeClock', { ...key, time: clinic.start });
  const begun = day.plan.visits.filter(({ appointment }) => appointment.npSlot <= clinic.slots / 2);
  for (const { patientId } of begun.slice(0, 5)) {
    await timed('Mark a patient', 'markDayPatient', { id: patientId, status: 'WITH_NP' });
  }
  const from = slotTime(clinic, clinic.slots / 2 + 1);
  await timed('A surgeon drops out', 'addDayAbsence', { ...key, discipline: 'Surgery', number: 4, from });
  return times;
}

async function pasteOnly(scheduler: Client, clinic: Clinic, clinicId: string, seed: number) {
  const day = { clinicId, date: addDays(todayAt(clinic), seed + 1) };
  const start = performance.now();
  await scheduler.changeDay('addDayPatients', { ...day, patients: listOf(clinic, PATHWAY_PATIENTS, seed) });
  const step: [string, number] = ['Paste 20 patients with pathways', performance.now() - start];
  return [step];
}

async function measure(url: string, name: string, clinic: Clinic, places: object, play: typeof playDay) {
  const [planner, manager, scheduler] = await Promise.all([
    signIn(url, 'planner'),
    signIn(url, 'manager'),
    signIn(url, 'scheduler'),
  ]);
  const departmentId = await planner.department();
  const clinicId = await planner.create('createClinic', { departmentId, definition: clinic });
  const id = await planner.create('createDraft', { clinicId, ...places });
  await planner.create('submitBlueprint', { id });
  await manager.create('approveBlueprint', { id, from: todayAt(clinic) });

  const warmUp = await play(scheduler, clinic, clinicId, 0);
  const times = [];
  for (let seed = 1; seed <= DAYS; seed++) times.push(...(await play(scheduler, clinic, clinicId, seed)));

  const slowest = Math.max(...warmUp.map(([, milliseconds]) => milliseconds));
  console.log(`\n${name}, after a warm-up day whose slowest step took ${slowest.toFixed(0)} ms\n`);
  console.log(`| Step | Runs | Median | p95 | Slowest | p95 under ${TARGET_MS} ms |`);
  console.log('| --- | --: | --: | --: | --: | --- |');
  for (const [step, samples] of Map.groupBy(times, ([step]) => step)) {
    const sorted = samples.map(([, milliseconds]) => Math.round(milliseconds)).sort((a, b) => a - b);
    const at = (share: number) => sorted[Math.ceil(share * sorted.length) - 1] ?? Number.NaN;
    const figures = [0.5, 0.95, 1].map((share) => `${at(share)} ms`);
    console.log(`| ${[step, sorted.length, ...figures, at(0.95) < TARGET_MS ? 'yes' : 'no'].join(' | ')} |`);
  }
}

const folder = await temporaryFolder();
const server = await serving(startCommand(['serve', '--demo', '--port', '0', '--data-dir', folder.path]));
await demoAtRest(server.url);
try {
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}; ${DAYS} seeded days per clinic`,
  );
  for (const name of ['hpb-growth', 'large']) {
    const clinic = exampleClinic(name);
    await measure(server.url, name, clinic, { regular: averageBlueprint(clinic).regular }, playDay);
  }
  for (const name of ['prostate', 'lung']) {
    const { clinic, agenda } = crowdedClinic(name, { calendar });
    await measure(server.url, name, clinic, { agenda }, pasteOnly);
  }
  console.log(`\nLoad average at the end: ${loadavg()[0]?.toFixed(1)}`);
} finally {
  await server.stop();
  await folder.remove();
}
