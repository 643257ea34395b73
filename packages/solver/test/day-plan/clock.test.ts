import { describe, expect, test } from 'vitest';
import { backToBack, clockMinutes, clockTime, parseClinic } from '../../src/clinic/index.ts';
import { planDay } from '../../src/day-plan/index.ts';
import { inWords } from '../../src/messages/index.ts';
import { randomIndex, seededRandom } from '../../src/scenarios/random.ts';

const file = {
  name: 'Ward',
  slotMinutes: 15,
  npMinutes: 30,
  npStaff: [{ name: 'NP A', hours: ['13:00-16:00'] }],
  disciplines: ['Surgery', 'Oncology'].map((name) => ({
    name,
    share: 0.4,
    walkInMinutes: 30,
    regularMinutes: 15,
    staff: [{ name: `${name} A`, hours: ['13:00-16:30'], staysLate: true }],
  })),
  pathways: [{ name: 'Both', disciplines: ['Oncology', 'Surgery'], order: 'listed', share: 0.2 }],
};
const clinic = parseClinic(file);
const places = (kind, from, until, minutes) =>
  backToBack({ from: clockMinutes(from), until: clockMinutes(until) }, minutes).map((start) => ({
    start: clockTime(start),
    kind,
  }));
// The surgeon holds every place from 13:30. The oncologist holds those from 15:30.
const agenda = {
  'Surgery A': places('held', '13:30', '16:30', 30),
  'Oncology A': [...places('regular', '13:00', '15:30', 15), ...places('held', '15:30', '16:30', 30)],
};
const plan = (patients, more = {}, on = clinic) => planDay(on, { agenda }, { patients, ...more });
const patient = (reference, discipline = 'Surgery', more = {}) => ({ reference, discipline, ...more });
const stopsOf = ({ talk, consultations }) => [...(talk ? [talk] : []), ...consultations];
const times = ({ visits }) =>
  Object.fromEntries(
    visits.map((visit) => [
      visit.reference,
      stopsOf(visit)
        .map(({ start }) => start)
        .join(' '),
    ]),
  );
const talk = (start, end = undefined) => ({ staff: 'NP A', start, end });

/** Publishes a, b and c at 13:00, 13:30 and 14:00, and plans again at a time, with what was recorded. */
async function later(now, recorded, more = {}) {
  const list = ['a', 'b', 'c'].map((reference) => patient(reference));
  const { visits: previous } = await plan(list);
  const patients = list.map((each) => ({ ...each, recorded: recorded[each.reference] }));
  return plan(patients, { previous, published: true, now, ...more });
}

test('a visit names its people and times, for a pathway, no specialist and a returning patient', async () => {
  const { visits } = await plan([
    patient('a', 'Both'),
    patient('b', 'None', { disciplines: [] }),
    patient('c', 'Surgery', { returning: true }),
  ]);
  expect(visits).toMatchObject([
    {
      npName: 'NP A',
      npTime: '15:00',
      talk: { waitMinutes: 120 },
      consultations: [
        { discipline: 'Oncology', clinician: 'Oncology A', start: '15:30' },
        { discipline: 'Surgery', clinician: 'Surgery A', start: '16:00' },
      ],
    },
    { npTime: '13:00', consultations: [], clinician: 0 },
    { npTime: null, consultations: [{ start: '13:30' }] },
  ]);
});

test('two unbooked follow-ups make one place for a walk-in, and a booking takes a held place', async () => {
  const unbooked = (...starts) => ({ unbooked: starts.map((start) => ({ staff: 'Oncology A', start })) });
  expect(times(await plan([patient('a', 'Oncology')], unbooked('14:00')))).toEqual({ a: '15:00 15:30' });
  expect(times(await plan([patient('a', 'Oncology')], unbooked('14:00', '14:15')))).toEqual({
    a: '13:30 14:00',
  });
  const booked = [{ staff: 'Surgery A', start: '13:45', minutes: 15 }];
  expect(times(await plan([patient('a')], { booked }))).toEqual({ a: '13:30 14:00' });
});

test('patients keep the time that they were given, or get the next when it is no place', async () => {
  const given = [patient('a', 'Oncology', { npTime: '13:00' }), patient('b', 'Surgery', { npTime: '13:40' })];
  const result = await plan(given, {}, parseClinic({ ...file, npTimes: 'before-board' }));
  expect(times(result)).toEqual({ a: '13:00 15:30', b: '14:00 14:30' });
  expect(result.conflicts.map((conflict) => inWords(conflict, 'nl'))).toEqual([
    'b kan niet om 13:40 bij een VS terecht: geen vrije plek laat dat toe. Het dichtstbij is 14:00.',
  ]);
});

describe('as the clock runs', () => {
  test('a new patient is never planned in the past', async () => {
    expect(times(await plan([patient('a')], { now: '13:40' }))).toEqual({ a: '14:00 14:30' });
    expect((await plan([patient('a')], { now: '17:35' })).postponed).toEqual(['a']);
  });

  test('what nobody marked is presumed to have gone as planned', async () => {
    const result = await later('13:40', {});
    expect(result.visits.map((visit) => stopsOf(visit).map(({ state }) => state))).toEqual([
      ['done', 'under-way'],
      ['under-way', 'planned'],
      ['planned', 'planned'],
    ]);
    expect(result.visits[0].talk.presumed).toBe(true);
  });

  test('an overrun delays those after it, and moves nobody', async () => {
    const result = await later('13:37', { a: [talk('13:00')] });
    expect(times(result)).toEqual({ a: '13:00 13:37', b: '13:37 14:07', c: '14:07 14:37' });
    expect(result.visits[1].talk).toMatchObject({ state: 'planned', overdue: true, booked: '13:30' });
    expect(result.moves).toEqual([]);
  });

  test('an early start brings them forward', async () => {
    const result = await later('12:55', { a: [talk('12:50')] });
    expect(times(result)).toEqual({ a: '12:50 13:20', b: '13:20 13:50', c: '13:50 14:20' });
    const sooner = await later('13:52', {
      a: [talk('13:00', '13:30'), { staff: 'Surgery A', start: '13:30', end: '13:50' }],
      b: [talk('13:30', '13:52')],
    });
    expect(times(sooner)).toMatchObject({ b: '13:30 13:52', c: '13:52 14:22' });
  });

  test('a waiting patient is next, and their wait grows', async () => {
    const result = await later('14:20', { a: [talk('13:00', '13:50')] });
    expect(times(result)).toEqual({ a: '13:00 14:20', b: '13:50 14:50', c: '14:20 15:20' });
    expect(result.visits[0].waitMinutes).toBe(30);
  });

  test('a patient who turns up after all is expected now, not at the time that has passed', async () => {
    expect(times(await later('14:20', { a: [] })).a).toBe('14:30 15:00');
  });

  test('a patient whose specialists leave during the talk keeps it', async () => {
    const away = [{ staff: 'Surgery A', from: '13:10' }];
    const result = await later('13:10', { a: [talk('13:00')] }, { away });
    expect(result.visits).toMatchObject([
      { npTime: '13:00', consultations: [], returns: [{ discipline: 'Surgery' }] },
    ]);
    expect(result.postponed).toEqual(['b', 'c']);
  });
});

test('an urgent patient goes first, also when that costs others some waiting', async () => {
  const list = [
    patient('a', 'Surgery', { finishBy: '15:00' }),
    patient('b'),
    patient('c', 'Surgery', { urgent: true }),
  ];
  expect(times(await plan(list)).c).toBe('13:00 13:30');
  const { visits: previous } = await plan(list.slice(0, 2));
  expect(times(await plan(list, { previous, published: true })).c).toBe('13:00 13:30');
});

test('a published talk moves for a large gain, but not by hours for a small one', async () => {
  const list = [patient('a', 'Oncology')];
  const { visits: previous } = await plan(list);
  const booked = [{ staff: 'Oncology A', start: '15:30', minutes: 15 }];
  const away = [{ staff: 'NP A', from: '15:30' }];
  const unbooked = ['13:30', '13:45'].map((start) => ({ staff: 'Oncology A', start }));
  const changed = { booked, away, unbooked };
  expect(times(await plan(list, changed))).toEqual({ a: '13:00 13:30' });
  expect(times(await plan(list, { ...changed, previous, published: true }))).toEqual({ a: '15:00 16:00' });
  const allBooked = { ...changed, booked: [{ ...booked[0], minutes: 60 }] };
  const averse = parseClinic({ ...file, weights: { overtime: 5 } });
  expect(times(await plan(list, { ...allBooked, previous, published: true }, averse))).toEqual({
    a: '13:00 13:30',
  });
});

test('whatever is marked and whenever, nothing lies in the past, nobody is in two places, and nobody is lost', async () => {
  for (let seed = 0; seed < 40; seed++) {
    const random = seededRandom(seed);
    const pick = (values) => values[randomIndex(random, values.length)];
    const newcomer = (n) =>
      patient(`P${n}`, pick(['Surgery', 'Surgery', 'Oncology', 'Both']), { urgent: random() < 0.15 });
    const day = {
      patients: [1, 2, 3, 4].map(newcomer),
      away: [],
      published: true,
      previous: [],
      now: '12:40',
    };
    let result = await plan(day.patients, day);
    day.previous = result.visits;
    for (let step = 5; step < 15; step++) {
      day.now = clockTime(clockMinutes(day.now) + pick([0, 7, 13, 31, 55]));
      const visit = pick(result.visits);
      const marked = day.patients.find(({ reference }) => reference === visit?.reference);
      function mark() {
        if (!marked) return;
        marked.recorded ??= [];
        const running = marked.recorded.find(({ end }) => !end);
        const next = stopsOf(visit).find(({ staffId }) =>
          marked.recorded.every(({ staff }) => staff !== staffId),
        );
        if (running) running.end = day.now;
        else if (next) marked.recorded.push({ staff: next.staffId, start: day.now, place: next.place });
      }
      pick([
        mark,
        mark,
        mark,
        () => day.patients.push(newcomer(step)),
        () => day.away.push({ staff: pick(['NP A', 'Surgery A', 'Oncology A']), from: day.now }),
        () => Object.assign(day, { previous: result.visits }),
      ])();
      result = await plan(day.patients, day);

      const label = `seed ${seed}, step ${step}`;
      expect([...result.visits.map(({ reference }) => reference), ...result.postponed].sort(), label).toEqual(
        day.patients.map(({ reference }) => reference).sort(),
      );
      for (const { reference, recorded = [] } of day.patients) {
        const own = result.visits.filter((each) => each.reference === reference).flatMap(stopsOf);
        for (const { staff, start } of recorded)
          expect(own, label).toContainEqual(expect.objectContaining({ staffId: staff, start }));
        for (const [i, stop] of own.entries()) {
          if (stop.state === 'planned') expect(stop.start >= (own[i - 1]?.end ?? day.now), label).toBe(true);
          expect(stop.state === 'planned' ? stop.start >= day.now : stop.start <= day.now, label).toBe(true);
        }
      }
      const all = result.visits.flatMap(stopsOf);
      for (const stop of all.filter(({ state }) => state === 'planned')) {
        const clash = (other) =>
          other !== stop &&
          other.staffId === stop.staffId &&
          other.start < stop.end &&
          stop.start < other.end;
        expect(all.filter(clash), label).toEqual([]);
      }
    }
  }
});
