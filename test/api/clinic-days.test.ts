import { addDays } from '@clinic-blueprint/solver';
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { useApi } from '../support/api.ts';
import { addApproved, addClinic } from '../support/api-fixtures.ts';
import { addDay, dayOf, instantOf, oncology, SMALL_CLINIC, surgery } from '../support/day-fixtures.ts';

const api = useApi();
const department = {};
beforeAll(async () => {
  Object.assign(department, await api.addDepartment());
});

afterEach(() => api.services.clock.set(null));
const at = ({ key }, time) => api.services.clock.set(instantOf(key.date, time));

const references = (entries) => entries.map(({ reference }) => reference);
const timesOf = ({ visits }) =>
  Object.fromEntries(
    visits.map(({ reference, appointment: at }) => [reference, `${at.npTime} ${at.clinicianTime}`]),
  );
const surgeries = (...list) => list.map((reference) => surgery(reference));

test('the audit trail can leave out clinic days', async () => {
  const day = await addDay(department);
  await day.add(surgery('A1'));
  const actions = async (withoutClinicDays) => {
    const { auditTrail } = await department.viewer.run(
      `{ clinic(id: "${day.clinic.id}") { auditTrail(withoutClinicDays: ${withoutClinicDays}) { edges { node { action } } } } }`,
    );
    return auditTrail.edges.map(({ node }) => node.action);
  };
  const [latest, ...earlier] = await actions(false);
  expect(latest).toMatch(/^day\./);
  expect(earlier).toContain('blueprint.approved');
  expect(await actions(true)).toEqual(earlier);
});

describe('opening a day', () => {
  test('without a blueprint says who can approve one, and takes no patients', async () => {
    const clinic = await addClinic(department, SMALL_CLINIC);
    const day = dayOf(department.scheduler, { clinicId: clinic.id, date: clinic.today });
    expect(await day.read()).toMatchObject({
      blueprint: null,
      plan: null,
      approvers: ['Manager', 'Second manager'],
    });
    expect(await day.add(surgery('A1'))).toMatchObject({
      message: expect.stringContaining('No blueprint is in force'),
    });
  });

  test('on a closed or far-off date takes no patients, and stores nothing', async () => {
    const { key } = await addDay(department);
    const day = await addDay(department, {
      ...SMALL_CLINIC,
      calendar: { ...SMALL_CLINIC.calendar, closedDates: [key.date] },
    });
    expect(await day.add(surgery('A1'))).toMatchObject({ message: `Small clinic is closed on ${key.date}.` });
    expect((await day.later(400).add(surgery('A1'))).message).toContain('more than a year ahead');
    await day.later(1).read();
    expect(await api.db.clinicDay.count({ where: { clinicId: day.clinic.id.split('_')[1] } })).toBe(0);
  });

  test('follows a newly approved version until it is published', async () => {
    const open = await addDay(department);
    const published = open.later(1);
    const { sequence } = await open.add(oncology('A1'));
    await published.add(oncology('A1'));
    await published.publish();
    const regular = { Surgery: [2, 1, 1, 1, 1], Oncology: [1, 0, 1, 1, 1] };
    await addApproved(department, open.clinic, { from: addDays(open.clinic.today, 1), regular });

    expect(timesOf((await open.read()).plan)).toEqual({ A1: '13:00 13:30' });
    expect((await open.change('publishDayPlan', { sequence })).__typename).toBe('ConflictError');
    expect(await open.publish()).toMatchObject({ blueprint: { version: 2 }, editions: [{ number: 1 }] });
    expect(await published.read()).toMatchObject({ blueprint: { version: 1 }, blueprintSuperseded: true });
  });
});

describe('the list', () => {
  test('is planned as it changes', async () => {
    const day = await addDay(department);
    const { plan, counts } = await day.add(oncology('A1'), { reference: ' 007 ', discipline: 'SURGERY' });
    expect(timesOf(plan)).toEqual({ A1: '14:00 14:30', '007': '13:00 13:30' });
    expect(plan).toMatchObject({ totals: { waiting: 0 }, listOrder: { waiting: 2 } });
    expect(counts).toHaveLength(2);
    expect(timesOf((await day.update('007', { notBefore: '14:10' })).plan)['007']).toBe('14:30 15:00');
    expect(timesOf((await day.update('007', { notBefore: null })).plan)['007']).toBe('13:00 13:30');
    expect(await day.remove('007')).toMatchObject({ counts: [{ discipline: 'Oncology', patients: 1 }] });
  });

  test('takes all rows or none, and names each row at fault', async () => {
    const day = await addDay(department);
    await day.add(surgery('A1'));
    const bad = await day.add(
      surgery('B1'),
      surgery('B2', { discipline: 'Surgary' }),
      surgery('Firstname Lastname'),
    );
    expect(bad.issues).toEqual([
      { path: ['patients', '1', 'discipline'], message: 'unknown discipline: did you mean "Surgery"?' },
      { path: ['patients', '2', 'reference'], message: expect.stringContaining('looks like a name') },
    ]);
    expect((await day.add(surgery('B1'), surgery('a1'))).issues).toEqual([
      { path: ['patients', '1', 'reference'], message: 'is already on the list' },
    ]);
    expect(references((await day.read()).patients)).toEqual(['A1']);
  });

  test('names wishes that conflict by their references', async () => {
    const day = await addDay(department);
    await day.add(...surgeries('A1', 'A2'));
    await day.update('A1', { pinnedSlot: 2 });
    expect((await day.update('A2', { pinnedSlot: 2 })).plan.conflicts).toEqual([
      { message: 'A2 cannot see an NP at 13:30 while A1 must see an NP at 13:30.' },
    ]);
  });
});

describe('postponed patients', () => {
  async function overfull() {
    const day = await addDay(department);
    await day.add(...surgeries('A1', 'A2', 'A3', 'A4', 'A5'), surgery('A6', { urgent: true }));
    return [day, day.later(1)];
  }

  test('are offered on the next day, go first there, and are counted once', async () => {
    const [day, next] = await overfull();
    const { offered } = await next.add(oncology('B1'));
    expect(offered).toMatchObject([{ reference: 'A4', postponedOn: day.key.date }, { reference: 'A5' }]);
    await next.change('addOfferedPatients', { ids: [offered[0].id] });
    const typed = await next.add(surgery('a5'));
    expect(references(typed.patients)).toEqual(['A4', 'a5', 'B1']);
    expect(typed).toMatchObject({ offered: [], counts: [{ discipline: 'Oncology', patients: 1 }] });

    // Room on the first day does not bring back someone who is on the next list.
    expect(references((await day.remove('A1')).plan.postponed)).toEqual(['A4', 'A5']);
    expect(references((await next.remove('A4')).offered)).toEqual(['A4']);
  });

  test('keep their urgency when typed, and are offered again if that was another patient', async () => {
    const [day, next] = await overfull();
    await day.update('A5', { urgent: true, postpone: true, tumourType: 'Pancreas' });
    expect((await next.add(surgery('A5'))).patients).toMatchObject([
      { urgent: true, tumourType: 'Pancreas' },
    ]);
    expect((await next.update('A5', { tumourType: null })).patients).toMatchObject([
      { urgent: true, tumourType: null },
    ]);
    expect(await next.update('A5', { reference: 'Q9', urgent: null })).toMatchObject({
      patients: [{ urgent: false, carriedFrom: null }],
      offered: [{ reference: 'A4' }, { reference: 'A5' }],
      counts: [{ patients: 1 }],
    });
  });

  test('can be chosen, and declined on the next day', async () => {
    const [day, next] = await overfull();
    expect((await day.update('A1', { postpone: true })).plan.postponed).toEqual([
      { reference: 'A1', reason: 'CHOSEN' },
      { reference: 'A5', reason: 'NO_NP' },
    ]);
    const { offered } = await next.change('dismissOfferedPatient', { id: await day.idOf('A5') });
    expect(references(offered)).toEqual(['A1']);
  });
});

describe('a published day', () => {
  test('has marks that are undone one by one, and only once', async () => {
    const day = await addDay(department);
    await day.add(surgery('A1'));
    expect(await day.mark('A1', 'WITH_NP')).toMatchObject({ message: 'Publish the plan first.' });
    await day.publish();
    const statuses = ['EXPECTED', 'WITH_NP', 'WAITING', 'WITH_CLINICIAN', 'DONE', 'ABSENT'];
    for (const [i, status] of statuses.slice(1).entries()) {
      at(day, ['13:00', '13:30', '13:30', '14:00', '14:00'][i]);
      expect(await day.mark('A1', status)).toMatchObject({
        patients: [{ status }],
        unpublishedChanges: status === 'ABSENT',
      });
    }
    for (let i = statuses.length - 1; i > 0; i--) {
      await day.undo('A1', statuses[i]);
      expect((await day.undo('A1', statuses[i])).patients[0].status).toBe(statuses[i - 1]);
    }
  });

  test('is replanned around begun consultations, and keeps each edition', async () => {
    const day = await addDay(department);
    await day.add(...surgeries('A1', 'A2', 'A3'));
    const first = await day.publish();
    at(day, '13:30');
    await day.mark('A1', 'WITH_CLINICIAN');
    await day.mark('A2', 'WITH_NP');
    await day.change('addDayAbsence', { discipline: 'Surgery', number: 2, from: '14:00', until: '14:30' });
    const { plan, unpublishedChanges } = await day.read();
    expect(timesOf(plan)).toEqual({ A1: '13:00 13:30', A2: '13:30 15:00', A3: '14:00 14:30' });
    expect([references(plan.moves), unpublishedChanges]).toEqual([['A2'], true]);

    const second = await day.publish();
    expect(second.editions).toEqual([{ number: 2, plan }, first.editions[0]]);
    expect(second).toMatchObject({ plan: { moves: [] }, unpublishedChanges: false });
    expect(references((await day.remove('A3')).editions[0].plan.visits)).toContain('A3');
    await expect(api.sql('UPDATE "DayRevision" SET plan = \'{}\'')).rejects.toThrow('cannot be changed');
  });
});

test("a day that is under way is not replanned into the past of the clinic's own clock", async () => {
  const calendar = { ...SMALL_CLINIC.calendar, timeZone: 'Asia/Tokyo' };
  const day = await addDay(department, { ...SMALL_CLINIC, calendar });
  await day.add(surgery('A1'));
  await day.publish();

  // The free place at 13:30 has gone.
  api.services.clock.set(`${day.key.date}T14:00+09:00`);
  expect(timesOf((await day.add(surgery('A2'))).plan)).toEqual({ A1: '13:00 13:30', A2: '14:00 14:30' });
});

describe('two schedulers', () => {
  async function pair() {
    const day = await addDay(department);
    return [day, dayOf(await api.addMember(department, ['SCHEDULER']), day.key)];
  }

  test('lose no entry, list nobody twice and book no place twice', async () => {
    const days = await pair();
    const results = await Promise.all(
      ['A1', 'B1', 'A2', 'B2', 'A3', 'B3', 'C1', 'C1'].map((reference, i) =>
        days[i % 2].add(surgery(reference)),
      ),
    );
    expect(results.filter(({ __typename }) => __typename === 'InputError')).toHaveLength(1);
    const { patients, plan } = await days[0].read();
    expect(references(patients).sort()).toEqual(['A1', 'A2', 'A3', 'B1', 'B2', 'B3', 'C1']);
    expect(new Set(Object.values(timesOf(plan))).size).toBe(4);
    expect(plan.postponed).toHaveLength(3);
  });

  test('publish one edition between them, and never a plan that they have not seen', async () => {
    const [mine, theirs] = await pair();
    const { sequence } = await mine.add(surgery('A1'));
    await theirs.add(surgery('A2'));
    expect((await mine.change('publishDayPlan', { sequence })).__typename).toBe('ConflictError');
    const both = await Promise.all(
      [mine, theirs].map((day) => day.change('publishDayPlan', { sequence: sequence + 1 })),
    );
    expect(both).toMatchObject([{ editions: [{ number: 1 }] }, { editions: [{ number: 1 }] }]);
  });

  test("see each other's changes live", async () => {
    const [mine, theirs] = await pair();
    const events = department.scheduler.subscribe(
      'subscription ($clinicId: ID!, $date: Date!) { day: clinicDayUpdated(clinicId: $clinicId, date: $date) { patients { reference } } }',
      mine.key,
    );
    expect((await events.next()).value.data.day.patients).toEqual([]);
    await theirs.add(surgery('A1'));
    expect((await events.next()).value.data.day.patients).toEqual([{ reference: 'A1' }]);
    await events.return();
  });
});

test('references are stored in one place, and erased from it after the retention period', async () => {
  const tablesHolding = async (text) => {
    const tables = await api.db.$queryRaw`SELECT format('%I.%I', schemaname, tablename) AS name
      FROM pg_tables WHERE schemaname NOT IN ('pg_catalog', 'information_schema')`;
    const holding = [];
    for (const { name } of tables) {
      const rows = await api.db.$queryRawUnsafe(`SELECT 1 FROM ${name} t WHERE t::text LIKE $1`, `%${text}%`);
      if (rows.length > 0) holding.push(name);
    }
    return holding;
  };
  const old = await addDay(department);
  const recent = old.later(1);
  await old.add(
    surgery('SECRET-1', { tumourType: 'SECRET-TYPE' }),
    surgery('SECRET-2'),
    oncology('SECRET-3'),
  );
  await old.update('SECRET-1', { finishBy: '13:00' });
  await old.publish();
  await old.remove('SECRET-2');
  await old.update('SECRET-3', { postpone: true });
  await recent.add(surgery('KEPT-1'));
  expect(await tablesHolding('SECRET')).toEqual(['public."DayPatient"']);

  const [aged, young] = [old.later(-7 - 32), old.later(-7 - 28)];
  const clinicId = old.clinic.id.split('_')[1];
  for (const [from, to] of [
    [old, aged],
    [recent, young],
  ]) {
    await api.db.clinicDay.updateMany({
      where: { clinicId, date: new Date(from.key.date) },
      data: { date: new Date(to.key.date) },
    });
  }
  await api.db.$transaction((tx) => api.services.jobs.enqueue(tx, 'erase-references', 'now', 'none'));
  await expect.poll(async () => (await aged.read()).lockedBecause, { timeout: 20_000 }).toContain('erased');

  expect(await tablesHolding('SECRET')).toEqual([]);
  const { counts, editions } = await aged.read();
  expect(counts).toHaveLength(2);
  expect(references(editions[0].plan.visits)).toEqual(['Patient 1', 'Patient 2', 'Patient 3']);
  expect(editions[0].plan.conflicts[0].message).toMatch(/^Patient 1 cannot finish by 13:00/);

  const { offered } = await young.read();
  const { patients } = await young.change('addOfferedPatients', { ids: [offered[0].id] });
  expect(references(patients)).toEqual([`Patient 3 of ${aged.key.date}`, 'KEPT-1']);
});
