import { connect, migrate, migrations } from '@clinic-blueprint/db';
import { addDays, evaluate, parseClinic, todayAt } from '@clinic-blueprint/solver';
import { expect, onTestFinished, test } from 'vitest';
import { startApi } from '../support/api.ts';
import { dayOf, instantOf, SMALL_CLINIC, unplacedIn } from '../support/day-fixtures.ts';
import { createDatabase } from '../support/postgres.ts';

const LAST_MIGRATION = '20261220072849_revoke_approval';
const today = todayAt(SMALL_CLINIC);
const [past, coming, closed] = [-3, 3, 4].map((days) => addDays(today, days));
const idOf = (n) => `00000000-0000-7000-8000-${String(n).padStart(12, '0')}`;

const seat = (npSlot) => ({ npSlot, np: 1, clinicianSlot: npSlot + 1, clinician: 2 });
const totals = { cost: 0, overtime: 0, waiting: 0, idle: 0 };

/** A plan in the form in which 0.1.0 stored it. `slots` gives each planned patient's NP slot. */
const planOf = (slots, postponed = []) => ({
  visits: Object.entries(slots).map(([n, slot]) => ({
    reference: idOf(n),
    discipline: 'Surgery',
    ...seat(slot),
    wait: 0,
  })),
  postponed: postponed.map(idOf),
  postponedBecause: postponed.map(() => 'no-np'),
  totals,
  longestWait: 0,
  lastSlot: 4,
  listOrder: totals,
  conflicts: [],
  moves: postponed.map((n) => ({ reference: idOf(n), from: seat(4), to: null })),
  agendas: [{ discipline: null, number: 1, places: ['open', 'open', 'open', 'open'], overtime: false }],
});

/** Three days as 0.1.0 left them: one that is over, one half way, and one on a date that was closed later. */
function rowsOf010() {
  const clinic = parseClinic({
    ...SMALL_CLINIC,
    calendar: { ...SMALL_CLINIC.calendar, closedDates: [closed] },
  });
  const regular = { Surgery: [2, 1, 1, 1, 1], Oncology: [1, 1, 1, 0, 0] };
  const plans = {
    past: planOf({ 1: 1 }, [2, 4]),
    coming: planOf({ 5: 1, 6: 3 }, [7]),
    closed: planOf({ 8: 1 }),
  };
  const changes = {
    absences: [{ id: 'away', discipline: 'Oncology', number: 1, from: '14:30' }],
    freedPlaces: [{ discipline: 'Surgery', clinician: 1, slot: 5 }],
  };
  const day = (id, date, more) => ({
    id,
    clinicId: 'clinic',
    date,
    blueprintId: 'version',
    plan: plans[id],
    ...more,
  });
  const patient = (n, dayId, more) => ({
    id: idOf(n),
    dayId,
    number: n,
    reference: `P${n}`,
    discipline: 'Surgery',
    ...more,
  });
  const approved = { status: 'APPROVED', effectiveFrom: past, decidedAt: past, submittedAt: past };
  return {
    Department: [{ id: 'department', name: 'Department' }],
    User: ['planner', 'manager'].map((id) => ({ id, name: id, email: `${id}@hospital.example` })),
    Clinic: [{ id: 'clinic', departmentId: 'department', name: clinic.name, definition: clinic }],
    Blueprint: [
      {
        ...{ id: 'version', clinicId: 'clinic', version: 1, method: 'MANUAL', ...approved },
        ...{ regular, snapshot: clinic, evaluation: evaluate(clinic, { regular }) },
        ...{ authorId: 'planner', submittedById: 'planner', decidedById: 'manager' },
      },
    ],
    ClinicDay: [
      day('past', past, { published: 1 }),
      day('coming', coming, { published: 1, changes }),
      day('closed', closed),
    ],
    DayRevision: ['past', 'coming'].map((dayId) => ({
      dayId,
      number: 1,
      plan: plans[dayId],
      publishedBy: 'Scheduler',
    })),
    DayPatient: [
      patient(1, 'past'),
      patient(2, 'past', { postponed: true }),
      patient(3, 'past', { status: 'ABSENT', marks: [{ status: 'ABSENT' }] }),
      patient(4, 'past', { postponed: true }),
      patient(5, 'coming', {
        status: 'WAITING',
        marks: [{ status: 'WAITING', begun: { npSlot: 1, np: 1 } }],
      }),
      patient(6, 'coming', { pinnedSlot: 3 }),
      patient(7, 'coming', { postponed: true, reference: 'P4', carriedFromId: idOf(4) }),
      patient(8, 'closed'),
    ],
  };
}

async function upgradedApi() {
  const database = await createDatabase({ empty: true });
  await migrate(
    database.url,
    migrations.filter(({ name }) => name <= LAST_MIGRATION),
  );
  const client = await connect(database.url);
  for (const [table, rows] of Object.entries(rowsOf010())) {
    for (const row of rows) {
      const columns = Object.keys(row).map((name) => `"${name}"`);
      const from = `jsonb_populate_record(null::"${table}", $1)`;
      await client.query(`INSERT INTO "${table}" (${columns}) SELECT ${columns} FROM ${from}`, [row]);
    }
  }
  await client.end();
  await migrate(database.url);
  const api = await startApi({ DATABASE_URL: database.url }, {}, { worker: false });
  onTestFinished(() => api.stop().then(database.drop));
  return api;
}

test('days that 0.1.0 stored open with their marks, pins, changes and postponements, and go on', async () => {
  const api = await upgradedApi();
  const scheduler = await api.addMember({ departmentId: 'department' }, ['SCHEDULER']);
  const on = (date) => dayOf(scheduler, { clinicId: 'Clinic_clinic', date });
  expect(await on(past).read()).toMatchObject({
    patients: [
      { standing: 'SEEN' },
      { standing: 'OFFERED' },
      { standing: 'DISMISSED' },
      { standing: 'MOVED' },
    ],
    editions: [
      { plan: { visits: [{ appointment: { npTime: '13:00', clinicianTime: '13:30', clinician: 2 } }] } },
    ],
  });

  api.services.clock.set(instantOf(coming, '13:30'));
  expect(await unplacedIn({ id: 'Department_department', scheduler })).toMatchObject([
    { reference: 'P2', reason: 'NO_NP', daysWaited: 6 },
    { reference: 'P4', reason: 'NO_NP', daysWaited: 6 },
    { reference: 'P8', reason: 'CLOSED', daysWaited: 0 },
  ]);
  const { patients, plan } = await on(coming).mark('P5', 'WITH_CLINICIAN');
  expect(patients.find(({ reference }) => reference === 'P6').pinnedTime).toBe('14:00');
  expect(
    plan.visits.map(({ stops }) => stops.map(({ staffName, start }) => `${staffName} ${start}`)),
  ).toEqual([
    ['NP 1 13:00', 'Surgery 2 13:30'],
    ['NP 1 14:00', 'Surgery 2 14:30'],
  ]);
  const changes = `{ clinicDay(clinicId: "Clinic_clinic", date: "${coming}") {
    absences { discipline number from } freedPlaces { discipline clinician slot start } } }`;
  expect(await scheduler.run(changes)).toEqual({
    absences: [{ discipline: 'Oncology', number: 1, from: '14:30' }],
    freedPlaces: [{ discipline: 'Surgery', clinician: 1, slot: 5, start: '15:00' }],
  });
});
