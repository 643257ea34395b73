import { addDays } from '@clinic-blueprint/solver/clinic';
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { useApi } from '../support/api.ts';
import { addApproved } from '../support/api-fixtures.ts';
import { addDay, editClinic, instantOf, oncology, surgery, withCalendar } from '../support/day-fixtures.ts';
import { uploadOf } from '../support/uploads.ts';

const api = useApi();
let department = null;
beforeAll(async () => {
  department = await api.addDepartment();
});

afterEach(() => api.services.clock.set(null));

const PLACES = 'removed { staff start kind } added { staff start kind }';
const DAY = `patients changes { id summary outdated } templateChanges { ${PLACES} } unbooked { name start }
  bookedOver { name start } oddBookings { clinician start reason } toRebook { name start certain }`;

/** Surgery 1 has regular patients from 13:00 to 15:30, and Surgery 2 holds every place from 13:30. */
async function comingDay() {
  const day = await addDay(department);
  const { clinicId, date } = day.key;
  const { planner } = department;
  const ask = (field, selection, more = '') =>
    planner.run(
      `query ($clinicId: ID!, $date: Date!) { ${field}(clinicId: $clinicId, date: $date ${more}) { ${selection} } }`,
      day.key,
    );
  async function send(content, choices = {}) {
    const body = uploadOf(content, choices);
    return (await planner.fetch(`/files/clinics/${clinicId}/bookings`, { method: 'POST', body })).json();
  }
  return {
    ...day,
    date,
    ask,
    send,
    state: () => ask('comingDay', DAY),
    leave: (staffId, more = {}) =>
      planner.mutate('addLeave', { clinicId, staffId, first: date, ...more }, 'days { date }'),
    accept: (reason, { removed, added }) =>
      planner.mutate('changeDatePlaces', { ...day.key, reason, removed, added }, DAY),
    takeBack: (id) => planner.mutate('takeBackDateChange', { clinicId, id }, DAY),
    book: (...rows) =>
      send(
        ['Patient,Clinician,Time,Minutes,Status,Date', ...rows.map((row) => `Surname,${row},${date}`)].join(
          '\n',
        ),
      ),
    clinicians: async () =>
      (await day.read()).plan.visits.map(({ appointment: a }) => `${a.clinician} ${a.clinicianTime}`).sort(),
    async calendar(on = date) {
      const response = await planner.fetch(`/files/clinics/${clinicId}/calendar.ics?from=${on}&to=${on}`);
      return (await response.text()).match(/BEGIN:VEVENT/g).length;
    },
  };
}

const place = (staff, start, kind) => ({ staff, start, kind });

describe('leave', () => {
  test('is priced, repaired for that date alone, and reaches the day plan and the exports', async () => {
    const day = await comingDay();
    const usual = await day.calendar();
    await day.add(surgery('1001'));
    await day.leave('Surgery 2');
    expect(await day.clinicians()).toEqual(['1 15:30']);
    expect(await day.calendar()).toBeLessThan(usual);
    expect(await day.calendar(addDays(day.date, 1))).toBe(usual);
    expect((await day.state()).toRebook).toEqual([{ name: 'Surgery 2', start: '13:00', certain: false }]);

    await department.planner.mutate('setBoardList', { ...day.key, patients: 4 });
    const effect = await day.ask(
      'leaveEffect',
      `usual { overtime } away { overtime } repair { ${PLACES} outlook { overtime } }`,
    );
    expect(effect.away.overtime).toBeGreaterThan(effect.usual.overtime);
    expect(effect.repair.outlook.overtime).toBeLessThan(effect.away.overtime);
    const { changes } = await day.accept('REPAIR', effect.repair);
    const held = effect.repair.added.filter(({ staff, kind }) => staff === 'Surgery 1' && kind === 'HELD');
    expect(await day.clinicians()).toEqual([`1 ${held[0].start}`]);

    for (const { id } of changes.toReversed()) await day.takeBack(id);
    expect(await day.clinicians()).toEqual(['2 13:30']);
    expect(await day.calendar()).toBe(usual);
    const events = await api.services.db.auditEvent.findMany({ where: { action: { startsWith: 'date.' } } });
    expect(events.map(({ summary }) => summary)).toContain(`Took back for ${day.date}: Surgery 2 is away`);
  });

  test('every other week skips the weeks between, and counts once if entered twice', async () => {
    const day = await comingDay();
    const range = { last: addDays(day.date, 15), everyOtherWeek: true, from: '14:00' };
    await day.leave('Surgery 1', range);
    const { days } = await day.leave('Surgery 1', range);
    expect(days.map(({ date }) => date)).toEqual(
      [0, 1, 2, 3, 4, 5, 6, 14, 15].map((n) => addDays(day.date, n)),
    );
    expect((await day.state()).changes).toMatchObject([{ summary: 'Surgery 1 is away from 14:00' }]);
  });

  test('that cannot be is refused with its cause', async () => {
    const day = await comingDay();
    expect((await day.leave('Nobody')).message).toContain('staffId: is no NP or clinician');
    expect((await day.leave('NP 1', { from: '14:00', until: '13:00' })).message).toContain(
      'later than 14:00',
    );
    expect((await day.leave('NP 1', { last: addDays(day.date, 400) })).message).toContain(
      'at most a year ahead',
    );
    expect((await day.leave('NP 1', { first: '2020-01-01' })).message).toContain('is over');
  });
});

test('a release gives the desk its list, is accepted once, and is set aside by a version that it does not fit', async () => {
  const day = await comingDay();
  const advice = await day.ask('releaseAdvice', `${PLACES} before { idle } after { idle }`, 'patients: 1');
  expect(advice.after.idle).toBeLessThan(advice.before.idle);
  const { before } = await day.ask('releaseAdvice', 'before { waiting waitPerPatient }', 'patients: 4');
  expect(before.waiting).toBeGreaterThan(0);
  expect(before.waitPerPatient).toBeCloseTo(before.waiting / 4, 9);
  const { templateChanges } = await day.accept('RELEASE', advice);
  expect(templateChanges).toEqual({
    removed: advice.removed,
    added: advice.removed.map((each) => ({ ...each, kind: 'REGULAR' })),
  });
  expect((await day.accept('RELEASE', advice)).message).toContain('no longer fits');

  const regular = { Surgery: [2, 2, 2, 2, 2], Oncology: [1, 1, 1, 0, 0] };
  const { id } = await addApproved(department, day.clinic, { from: day.date, regular });
  expect((await day.state()).changes).toMatchObject([{ outdated: true }]);
  const times = ['13:30', '14:00', '14:30', '15:00'];
  const version = await department.viewer.run(
    `query ($id: ID!) { blueprint(id: $id) { templateChanges { since ${PLACES} } } }`,
    { id },
  );
  expect(version.templateChanges).toEqual({
    since: 1,
    removed: times.map((start) => place('Surgery 2', start, 'HELD')),
    added: times.map((start) => place('Surgery 2', start, 'REGULAR')),
  });
});

describe('bookings', () => {
  test('open what is unbooked, flag what is booked over, list what is odd, and keep no patient', async () => {
    const day = await comingDay();
    await day.add(oncology('1001'), surgery('1002'));
    const receipt = await day.book(
      'oncology 1,13:00,30,booked',
      'Oncology 1,13:30,30,cancelled',
      'Oncology 1,14:00,30,booked',
      'Surgery 2,13:30,60,booked',
      'Surgery 2,16:10,15,booked',
      'Locum,13:00,30,booked',
    );
    expect(receipt).toMatchObject({
      appointments: 6,
      bookedOver: 2,
      unknownClinicians: ['Locum'],
      oddCount: 2,
    });
    // Surgery 1 is not in the file, so nothing is known of their places.
    expect(await day.state()).toMatchObject({
      unbooked: [
        { name: 'Surgery 2', start: '13:00' },
        { name: 'Oncology 1', start: '13:30' },
      ],
      bookedOver: [{ start: '13:30' }, { start: '14:00' }],
      oddBookings: [{ reason: 'NO_PLACE' }, { reason: 'UNKNOWN_CLINICIAN' }],
    });
    expect(await day.clinicians()).toEqual(['1 13:30', '2 14:30']);
    expect((await day.ask('bookedOverPrice', 'overtime')).overtime).toBeGreaterThan(0);
    expect(JSON.stringify(await api.services.db.comingDay.findMany())).not.toContain('Surname');
    const months = await department.viewer.run(
      'query ($clinicId: ID!) { bookedOverByMonth(clinicId: $clinicId) { days heldPlaces bookedOver } }',
      { clinicId: day.key.clinicId },
    );
    expect(months).toEqual([{ days: 1, heldPlaces: 6, bookedOver: 2 }]);

    await day.book('Surgery 1,14:00,30,booked');
    expect(await day.state()).toMatchObject({ bookedOver: [], oddBookings: [] });
    const swap = {
      removed: [place('Surgery 1', '14:00', 'REGULAR')],
      added: [place('Surgery 1', '14:00', 'HELD')],
    };
    expect((await day.accept('REPAIR', swap)).message).toContain('Booked patients are never moved');
    await day.leave('Surgery 1');
    expect((await day.state()).toRebook).toEqual([{ name: 'Surgery 1', start: '14:00', certain: true }]);
  });

  test('with a row that cannot be read, or of another clinic, are refused, and the earlier ones stay', async () => {
    const day = await comingDay();
    await day.book('Surgery 2,13:30,30,booked');
    const { errors } = await day.book('Surgery 1,soon,30,booked');
    expect(errors[0].message).toContain('row 2: has no start time');
    const stranger = await day.book('Lung physician,13:30,30,booked');
    expect(stranger.errors[0].message).toContain('names no clinician of this clinic');
    expect((await day.state()).bookedOver).toHaveLength(1);
    await day.send('{"resourceType":"Bundle"}', { from: day.date, to: day.date });
    expect(await day.state()).toMatchObject({ bookedOver: [], unbooked: [] });
  });
});

test('taking back a release tells the desk what to undo', async () => {
  const day = await comingDay();
  const release = {
    removed: [place('Surgery 2', '15:00', 'HELD')],
    added: [place('Surgery 2', '15:00', 'REGULAR')],
  };
  const { changes } = await day.accept('RELEASE', release);
  await day.leave('Oncology 1');
  await day.takeBack(changes[0].id);
  const { templateUndo } = await day.ask('comingDay', `templateUndo { ${PLACES} }`);
  expect(templateUndo).toEqual({ removed: release.added, added: release.removed });
});

describe('on the day itself', () => {
  /** Published at 12:00: the NP at 13:00, and Surgery 2 at 13:30. */
  async function published() {
    const day = await comingDay();
    const at = (time) => api.services.clock.set(instantOf(day.date, time));
    at('12:00');
    await day.add(surgery('1001'));
    await day.publish();
    return { ...day, at, standing: async () => (await day.read()).patients[0].standing };
  }

  test.each([
    [
      'leave',
      (day) => day.leave('Surgery 2'),
      async (day) => day.takeBack((await day.state()).changes[0].id),
    ],
    [
      'an absence',
      (day) => day.change('addDayAbsence', { staffId: 'Surgery 2', rebooked: true }),
      async (day) => day.change('removeDayAbsence', { id: (await day.read()).absences[0].id }),
    ],
    [
      'a closure',
      (day) => editClinic(department, day.clinic, withCalendar({ closedDates: [day.date] })),
      (day) => editClinic(department, day.clinic, withCalendar({ closedDates: [] })),
    ],
  ])('taking back %s presumes nobody seen while it stood', async (_, enter, takeBack) => {
    const day = await published();
    day.at('13:10');
    await enter(day);
    day.at('14:20');
    await takeBack(day);
    expect(await day.standing()).toBe('PLANNED');
    expect((await day.clinicians())[0].slice(2) >= '14:20').toBe(true);
  });

  test('leave that is taken back at once leaves the day as it was', async () => {
    const day = await published();
    day.at('14:20');
    await day.leave('Surgery 2');
    await day.takeBack((await day.state()).changes[0].id);
    expect(await day.standing()).toBe('SEEN');
  });

  test('bookings change only the hours to come', async () => {
    const day = await published();
    day.at('14:20');
    await day.book('Surgery 2,13:30,30,booked', 'Surgery 2,15:00,30,booked');
    expect(await day.standing()).toBe('SEEN');
    await day.add(surgery('1002'));
    expect(await day.clinicians()).toEqual(['1 15:30', '2 13:30']);
  });

  test('places stay once the clinic has opened, and leave once it has closed', async () => {
    const day = await published();
    day.at('14:20');
    const release = { removed: [place('Surgery 2', '13:30', 'HELD')], added: [] };
    expect((await day.accept('RELEASE', release)).message).toContain('has begun');
    await day.leave('Surgery 1');
    expect((await day.ask('leaveEffect', 'repair { __typename }')).repair).toBeNull();
    day.at('20:00');
    expect((await day.leave('NP 1')).message).toContain('is over');
    expect(await day.ask('comingDay', 'begun over listed')).toEqual({ begun: true, over: true, listed: 1 });
    expect(await day.standing()).toBe('SEEN');
  });
});

test('a calendar subscription follows leave, and its taking back', async () => {
  const day = await comingDay();
  const { planner } = department;
  const { clinicId } = day.key;
  const { url } = await planner.mutate(
    'createCalendarAddress',
    { clinicId, clinicianId: 'Surgery 2' },
    'url',
  );
  const { pathname, search } = new URL(url);
  const onDate = new RegExp(`DTSTART.*${day.date.replaceAll('-', '')}`);
  const feed = async () => (await planner.fetch(pathname + search)).text();
  expect(await feed()).toMatch(onDate);
  await day.leave('Surgery 2');
  expect(await feed()).not.toMatch(onDate);
  await day.takeBack((await day.state()).changes[0].id);
  expect(await feed()).toMatch(onDate);
});
