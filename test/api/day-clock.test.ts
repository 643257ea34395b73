import { addDays, WEEKDAYS } from '@clinic-blueprint/solver';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { useApi } from '../support/api.ts';
import { addProposal } from '../support/api-fixtures.ts';
import {
  addDay,
  addRealDay,
  approveAverage,
  editClinic,
  instantOf,
  oncology,
  surgery,
  unplacedIn,
  withCalendar,
} from '../support/day-fixtures.ts';

const api = useApi({}, {}, { worker: false });
const department = {};
beforeEach(async () => {
  Object.assign(department, await api.addDepartment());
});
afterEach(() => api.services.clock.set(null));

const at = ({ key }, time) => api.services.clock.set(instantOf(key.date, time));
const references = (entries) => entries.map(({ reference }) => reference);
const one = (entries, wanted) => entries.find(({ reference }) => reference === wanted);
const timesOf = ({ plan }) =>
  Object.fromEntries(
    plan.visits.map(({ reference, stops }) => [reference, stops.map(({ start }) => start).join(' ')]),
  );

/** The small clinic, with these patients of Surgery published at 12:50. It has four NP places. */
async function published(...list) {
  const day = await addDay(department);
  at(day, '12:50');
  await day.add(...list.map((reference) => surgery(reference)));
  await day.publish();
  return day;
}

describe('nothing is planned in the past, or marked in the future', () => {
  test('a patient who is added after closing is offered for another day', async () => {
    const day = await published('A1');
    at(day, '17:35');
    const after = await day.add(surgery('A2'));
    expect(timesOf(after)).toEqual({ A1: '13:00 13:30' });
    expect(one(after.patients, 'A2').standing).toBe('OFFERED');
  });

  test('a list of 12:50 cannot be published unseen at 13:40, and then has no past times', async () => {
    const day = await addDay(department);
    at(day, '12:50');
    const { sequence } = await day.add(surgery('A1'), surgery('A2'));
    at(day, '13:40');
    expect((await day.change('publishDayPlan', { sequence })).__typename).toBe('ConflictError');
    const { editions, patients } = await day.publish();
    expect(timesOf(editions[0])).toEqual({ A1: '14:00 14:30', A2: '14:30 15:00' });
    expect(patients.map(({ progress }) => progress.stage)).toEqual(['EXPECTED', 'EXPECTED']);
  });

  test('undoing Absent at 14:20 gives a time that is still to come', async () => {
    const day = await published('A1');
    await day.mark('A1', 'ABSENT');
    at(day, '14:20');
    expect(timesOf(await day.undo('A1', 'ABSENT'))).toEqual({ A1: '14:20 14:50' });
  });

  test('a consultation cannot be marked on a later date, or at a later time', async () => {
    const day = await published('A1');
    at(day.later(-1), '14:00');
    expect((await day.mark('A1', 'WITH_NP')).message).toContain('has not begun');
    at(day, '13:05');
    expect((await day.mark('A1', 'WITH_NP', { at: '13:06' })).issues).toEqual([
      { path: ['at'], message: 'must not be in the future' },
    ]);
    expect((await day.mark('A1', 'WITH_NP', { at: '13:02' })).patients[0].marks).toEqual([
      { status: 'WITH_NP', at: '13:02' },
    ]);
  });

  test('a subscriber sees the plan move with the clock', async () => {
    const day = await addDay(department);
    at(day, '12:50');
    await day.add(surgery('A1'));
    const events = department.viewer.subscribe(
      'subscription ($clinicId: ID!, $date: Date!) { day: clinicDayUpdated(clinicId: $clinicId, date: $date) { plan { visits { reference stops { start } } } } }',
      day.key,
    );
    expect(timesOf((await events.next()).value.data.day)).toEqual({ A1: '13:00 13:30' });
    at(day, '13:10');
    expect(timesOf((await events.next()).value.data.day)).toEqual({ A1: '13:30 14:00' });
    await events.return();
  });
});

describe('a mark records the real time', () => {
  test('a talk that runs until 13:50 moves those after it, and its patient goes on first', async () => {
    const day = await published('A1', 'A2');
    at(day, '13:00');
    await day.mark('A1', 'WITH_NP');
    at(day, '13:45');
    expect((await day.read()).patients.map(({ progress }) => progress)).toEqual([
      { stage: 'WITH_NP', presumed: false, waitedMinutes: null, overdueMinutes: 15 },
      { stage: 'EXPECTED', presumed: false, waitedMinutes: 45, overdueMinutes: 15 },
    ]);
    at(day, '13:50');
    const after = await day.mark('A1', 'WAITING');
    expect(one(after.plan.visits, 'A1').stops[0]).toMatchObject({ start: '13:00', end: '13:50' });
    expect(timesOf(after)).toEqual({ A1: '13:00 13:50', A2: '13:50 14:20' });
    at(day, '13:58');
    const later = await day.read();
    expect(timesOf(later).A1).toBe('13:00 13:58');
    expect(later.patients[0].progress).toMatchObject({ stage: 'WAITING', waitedMinutes: 8 });
  });

  test('a delay of a quarter of an hour can be published, and a shorter one is no news', async () => {
    const day = await published('A1', 'A2', 'A3', 'A4');
    at(day, '13:05');
    expect((await day.mark('A1', 'WITH_NP')).unpublishedChanges).toBe(false);
    at(day, '13:45');
    const after = await day.publish();
    expect([timesOf(after.editions[0]).A2, after.unpublishedChanges]).toEqual(['13:45 14:15', false]);
  });

  test('an unmarked day is presumed to run as published, until someone says otherwise', async () => {
    const day = await published('A1');
    at(day, '13:40');
    expect((await day.read()).patients).toMatchObject([
      { status: 'EXPECTED', standing: 'SEEN', progress: { stage: 'WITH_CLINICIAN', presumed: true } },
    ]);
    const after = await day.mark('A1', 'EXPECTED');
    expect([timesOf(after), after.patients[0].standing]).toEqual([{ A1: '13:40 14:10' }, 'PLANNED']);
  });

  test('when both surgeons leave, a patient keeps the talk, and comes back for the surgeon alone', async () => {
    const day = await published('A1');
    at(day, '13:00');
    await day.mark('A1', 'WITH_NP');
    at(day, '13:10');
    for (const number of [1, 2])
      await day.change('addDayAbsence', { discipline: 'Surgery', number, from: '13:10' });
    at(day, '13:30');
    expect(await day.mark('A1', 'WAITING')).toMatchObject({
      patients: [{ status: 'WAITING', standing: 'OFFERED' }],
      plan: { visits: [{ stops: [{ start: '13:00', end: '13:30' }], returns: ['Surgery'] }] },
    });
    await day.mark('A1', 'DONE');
    const next = day.later(1);
    const { offered } = await next.read();
    expect(offered).toMatchObject([{ reference: 'A1', reason: 'UNFINISHED', returning: true }]);
    const { plan } = await next.change('addOfferedPatients', { ids: [offered[0].id] });
    expect(plan.visits[0].stops).toMatchObject([{ discipline: 'Surgery', start: '13:30' }]);
  });

  test('an absent patient is marked so in the download, and leaves the next edition', async () => {
    const day = await published('A1', 'A2');
    expect((await day.mark('A1', 'ABSENT')).unpublishedChanges).toBe(true);
    const csv = await department.viewer.fetch(
      `/files/clinics/${day.clinic.id}/days/${day.key.date}/plan.csv`,
    );
    expect(await csv.text()).toMatch(/A1.*Absent/);
    expect(references((await day.publish()).editions[0].plan.visits)).toEqual(['A2']);
  });

  test('lengths are measured from marks once there are enough', async () => {
    const first = await addDay(department);
    const measured = () =>
      department.planner.run(
        `{ clinic(id: "${first.clinic.id}") { measuredLengths { kind count meanMinutes } measuredVariation { count } } }`,
      );
    expect(await measured()).toEqual({ measuredLengths: [], measuredVariation: null });
    const list = Array.from({ length: 30 }, (_, i) => surgery(`A${i}`));
    const { patients } = await first.add(...list);
    await first.publish();
    for (const [i, { id }] of patients.entries()) {
      at(first, '13:00');
      await department.scheduler.mutate('markDayPatient', { id, status: 'WITH_NP' });
      at(first, i % 2 ? '13:20' : '13:30');
      await department.scheduler.mutate('markDayPatient', { id, status: 'DONE' });
    }
    expect(await measured()).toEqual({
      measuredLengths: [{ kind: 'NP', count: 30, meanMinutes: 25 }],
      measuredVariation: { count: 30 },
    });
  });
});

describe('no patient drops out of sight', () => {
  test('a published postponement stands when a place comes free, until it is taken back', async () => {
    const day = await published('A1', 'A2', 'A3', 'A4', 'A5');
    expect((await day.mark('A4', 'ABSENT')).plan.postponed).toEqual([{ reference: 'A5', reason: 'NO_NP' }]);
    expect(timesOf(await day.update('A5', { postpone: false })).A5).toBe('14:30 15:00');
  });

  test('taking back a postponement or an absence presumes nobody seen who was not', async () => {
    const day = await published('A1', 'A2');
    await day.update('A1', { postpone: true });
    const { absences } = await day.change('addDayAbsence', {
      staffId: 'NP 1',
      from: '13:30',
      until: '14:30',
    });
    at(day, '14:10');
    await day.update('A1', { postpone: false });
    const { patients } = await day.change('removeDayAbsence', { id: absences[0].id });
    expect(patients).toMatchObject(
      ['A1', 'A2'].map(() => ({ standing: 'PLANNED', progress: { stage: 'EXPECTED' } })),
    );

    await day.mark('A1', 'DONE');
    at(day.later(1), '09:00');
    expect(references(await unplacedIn(department))).toEqual(['A2']);
  });

  test('marking someone absent at 18:10 leaves the postponed patient on offer', async () => {
    const day = await published('A1', 'A2', 'A3', 'A4', 'A5');
    at(day, '18:10');
    expect(timesOf(await day.mark('A4', 'ABSENT')).A5).toBeUndefined();
    expect((await unplacedIn(department))[0].nextDate).toBe(day.later(1).key.date);
    at(day.later(3), '09:00');
    expect(await unplacedIn(department)).toMatchObject([
      { reference: 'A4', reason: 'ABSENT', daysWaited: 3, nextDate: day.later(3).key.date },
      { reference: 'A5', reason: 'NO_NP', daysWaited: 3 },
    ]);
  });

  test('closing a date says whom it touches, offers them again, and stops its publishing', async () => {
    const day = await published('A1', 'A2', 'A3', 'A4', 'A5');
    const next = day.later(1);
    await next.change('addOfferedPatients', { ids: [await day.idOf('A5')] });
    expect(await unplacedIn(department)).toEqual([]);

    const close = withCalendar({ closedDates: [next.key.date] });
    const { editImpact } = await department.planner.run(
      'query ($id: ID!, $definition: ClinicFile) { clinic(id: $id) { editImpact(definition: $definition) { patients days { date } } } }',
      { id: day.clinic.id, definition: close(day.clinic.definition) },
    );
    expect(editImpact).toEqual({ patients: 1, days: [{ date: next.key.date }] });
    await editClinic(department, day.clinic, close);
    expect((await next.publish()).message).toContain('is closed');
    at(day.later(2), '09:00');
    expect((await day.later(2).read()).offered).toMatchObject([
      { reference: 'A5', reason: 'CLOSED', daysWaited: 2 },
    ]);
  });

  test('a published day that was closed is not presumed to have run, and a past one stays seen', async () => {
    const day = await published('A1');
    const next = day.later(7);
    await next.add(surgery('B1'));
    await next.publish();
    at(day.later(1), '09:00');
    const weekday = WEEKDAYS[(new Date(day.key.date).getUTCDay() + 6) % 7];
    await editClinic(
      department,
      day.clinic,
      withCalendar({ weekdays: WEEKDAYS.filter((each) => each !== weekday) }),
    );
    at(next.later(1), '09:00');
    expect(references(await unplacedIn(department))).toEqual(['B1']);
  });

  test('a list that was never published is offered again, also from an archived clinic', async () => {
    const day = await addDay(department);
    await day.add(surgery('A1'));
    await day.later(2).add(surgery('B1'));
    at(day.later(1), '09:00');
    await department.planner.mutate('setClinicArchived', { id: day.clinic.id, archived: true });
    const unplaced = await unplacedIn(department);
    expect(references(unplaced)).toEqual(['A1', 'B1']);
    await day.change('dismissOfferedPatient', { id: unplaced[0].id });
    expect(references(await unplacedIn(department))).toEqual(['B1']);
  });

  test('a manager is told whom a new version would plan anew', async () => {
    const day = await published('A1');
    await day.later(1).add(surgery('B1'), oncology('B2'));
    const { id } = await addProposal(department, day.clinic);
    const query = `{ blueprint(id: "${id}") { approvalImpact(from: "${day.key.date}") { patients days { date } } } }`;
    expect((await department.manager.run(query)).approvalImpact).toEqual({
      patients: 2,
      days: [{ date: addDays(day.key.date, 1) }],
    });
  });
});

describe('a stale screen', () => {
  test("cannot undo a colleague's mark", async () => {
    const day = await published('A1');
    const [{ version }] = (await day.read()).patients;
    at(day, '13:30');
    await day.mark('A1', 'WITH_CLINICIAN');
    expect((await day.mark('A1', 'ABSENT', { version })).message).toContain('A colleague has just changed');
    expect((await day.mark('A1', 'WITH_NP')).message).toContain('past that step');
    expect((await day.read()).patients[0].status).toBe('WITH_CLINICIAN');
  });

  test("cannot undo a colleague's edit, but can change another field", async () => {
    const day = await published('A1');
    await day.update('A1', { notBefore: '14:00' });
    expect(
      (await day.update('A1', { notBefore: '13:30' }, { seen: { notBefore: null } })).issues,
    ).toMatchObject([{ path: ['notBefore'] }]);
    expect(timesOf(await day.update('A1', { urgent: true }, { seen: { urgent: false } }))).toEqual({
      A1: '14:00 14:30',
    });
  });

  test('removing a patient can be undone, with their wishes', async () => {
    const day = await addDay(department);
    await day.add(surgery('A1'));
    await day.update('A1', { pinnedTime: '14:00' });
    const { removed } = await day.remove('A1');
    expect(timesOf(await day.change('restoreDayPatient', { id: removed[0].id }))).toEqual({
      A1: '14:00 14:30',
    });
  });

  test('the same reference on two coming days is flagged on both', async () => {
    const day = await addDay(department);
    await day.add(surgery('A1'), surgery('A2'));
    expect((await day.later(1).add(surgery('a1'))).patients[0].alsoOn).toEqual([day.key.date]);
    expect((await day.read()).patients.map(({ alsoOn }) => alsoOn)).toEqual([[addDays(day.key.date, 1)], []]);
  });
});

describe('a clinic with named staff', () => {
  const teamsOf = ({ stops }) => stops.map(({ discipline }) => discipline ?? 'NP').sort();

  test('takes two specialists or none, and a mark for each consultation', async () => {
    const day = await addRealDay(department, 'prostate');
    const { plan, counts } = await day.add(
      { reference: 'P1', discipline: 'radiotherapy + Urology' },
      { reference: 'P2', discipline: 'No specialist' },
    );
    expect(plan.visits.map(teamsOf)).toEqual([['NP', 'Radiotherapy', 'Urology'], ['NP']]);
    expect(counts.map(({ discipline }) => discipline).sort()).toEqual([
      'Surgery or radiation',
      'Surveillance',
    ]);
    await day.publish();
    const marks = [
      ['13:02', 'WITH_NP', {}],
      ['13:31', 'WITH_CLINICIAN', { staffId: 'Urologist B' }],
      ['14:05', 'WAITING', {}],
      ['14:20', 'WITH_CLINICIAN', {}],
      ['14:44', 'DONE', {}],
    ];
    for (const [time, status, more] of marks) {
      at(day, time);
      await day.mark('P1', status, more);
    }
    expect(one((await day.read()).plan.visits, 'P1')).toMatchObject({
      waitMinutes: 15,
      stops: [
        { start: '13:02', end: '13:31' },
        { staffName: 'Urologist B', start: '13:31', end: '14:05' },
        { staffName: 'Radiotherapist A', start: '14:20', end: '14:44' },
      ],
    });
  });

  test('keeps the NP times that were given before the board', async () => {
    const day = await addRealDay(department, 'hpb-before-board');
    const { plan } = await day.add(surgery('P1', { npTime: '15:30' }), surgery('P2', { npTime: '13:30' }));
    expect(plan.visits.map(({ stops }) => stops[0].start)).toEqual(['15:30', '13:30']);
  });

  test('carries a patient over a rename, and keeps a pin when the grid changes', async () => {
    const day = await addRealDay(department, 'prostate');
    const next = day.later(1);
    await day.add({ reference: 'P1', discipline: 'Urology' });
    await day.update('P1', { postpone: true });
    await next.add({ reference: 'P2', discipline: 'Urology' });
    await next.update('P2', { pinnedSlot: 5 });
    await editClinic(department, day.clinic, (file) =>
      JSON.parse(JSON.stringify(file).replaceAll('"Urology"', '"Urologie"')),
    );
    const { offered } = await next.read();
    const { patients } = await next.change('addOfferedPatients', { ids: [offered[0].id] });
    expect(patients.map(({ discipline }) => discipline)).toEqual(['Urologie', 'Urologie']);

    await editClinic(department, day.clinic, (file) => ({ ...file, slotMinutes: 5 }));
    await approveAverage(department, day.clinic, next.key.date);
    const regridded = await next.read();
    expect([regridded.blueprint.version, timesOf(regridded).P2.slice(0, 5)]).toEqual([2, '14:00']);
  });
});

test('only the demo has a practice clock', async () => {
  const day = await addDay(department);
  expect((await day.change('setPracticeClock', { time: '13:00' })).message).toBe(
    'Only the demo has a practice clock.',
  );
});
