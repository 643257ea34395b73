import { addDays, clockTime } from '@clinic-blueprint/solver';
import { afterEach, expect, test } from 'vitest';
import { settleDays } from '../../apps/api/dist/clinic-days/settling.js';
import { useApi } from '../support/api.ts';
import {
  addDay,
  addRealDay,
  approveAverage,
  editClinic,
  instantOf,
  unplacedIn,
  withCalendar,
} from '../support/day-fixtures.ts';

const api = useApi({}, {}, { worker: false });
afterEach(() => api.services.clock.set(null));

const STEPS = 40;
/** `DAY_SEEDS=200` runs a longer search. */
const SEEDS = Array.from({ length: Number(process.env.DAY_SEEDS ?? 4) }, (_, i) => i + 1);
const STATUSES = [
  'EXPECTED',
  'WITH_NP',
  'WITH_NP',
  'WAITING',
  'WITH_CLINICIAN',
  'WITH_CLINICIAN',
  'DONE',
  'ABSENT',
];
const MINUTES_A_DAY = 24 * 60;

function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b9) >>> 0;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return { below, pick: (list) => list[below(list.length)] };
}

/** Two clinic days in a row, with a clock that starts shortly before the first. */
async function wardOf(seed) {
  const department = await api.addDepartment();
  const named = seed % 2 === 0;
  const first = named ? await addRealDay(department, 'prostate') : await addDay(department);
  const ward = {
    ...randomFrom(seed),
    department,
    clinic: first.clinic,
    days: [first, first.later(1)],
    referrals: named
      ? ['Surgery or radiation', 'Surveillance', 'Urology']
      : ['Surgery', 'Oncology', 'Surgery + Oncology'],
    staff: named
      ? ['NP A', 'NP B', 'Urologist A', 'Radiotherapist A']
      : ['NP 1', 'Surgery 1', 'Surgery 2', 'Oncology 1'],
    entered: new Set(),
    minute: 12 * 60 + 30,
    advance(minutes) {
      ward.minute += minutes;
      const date = addDays(first.key.date, Math.floor(ward.minute / MINUTES_A_DAY));
      api.services.clock.set(instantOf(date, clockTime(ward.minute)));
    },
  };
  ward.advance(0);
  return ward;
}

const someTime = ({ below }) => clockTime(13 * 60 + 15 * below(12));

/** Each acts on a day as last read, and on one of its patients. It may be refused, but never fail. */
const ACTIONS = {
  async add(ward, day) {
    const fresh = Array.from({ length: 1 + ward.below(4) }, (_, i) => `P${ward.entered.size + i}`);
    const result = await day.add(
      ...fresh.map((reference) => ({ reference, discipline: ward.pick(ward.referrals) })),
    );
    if (result.patients) for (const reference of fresh) ward.entered.add(reference);
  },
  publish: (_, day, { sequence }) => day.change('publishDayPlan', { sequence }),
  wait: (ward) => ward.advance(ward.pick([1, 4, 11, 19, 33])),
  mark: (ward, day, _, { id }) => id && day.change('markDayPatient', { id, status: ward.pick(STATUSES) }),
  undo: (_, day, __, { id, status }) => id && day.change('undoDayPatientMark', { id, status }),
  remove: (_, day, __, { id }) => id && day.change('removeDayPatient', { id }),
  restore: (_, day, { removed }) => removed[0] && day.change('restoreDayPatient', { id: removed[0].id }),
  wish(ward, day, _, { id }) {
    const field = ward.pick(['notBefore', 'finishBy', 'pinnedTime']);
    return (
      id &&
      day.change('updateDayPatient', {
        id,
        changes: ward.pick([{ [field]: someTime(ward) }, { urgent: true }]),
      })
    );
  },
  postpone: (ward, day, _, { id }) =>
    id && day.change('updateDayPatient', { id, changes: { postpone: ward.below(2) === 0 } }),
  carry: (_, day, { offered }) => offered[0] && day.change('addOfferedPatients', { ids: [offered[0].id] }),
  dismiss: (_, day, { offered }) => offered[0] && day.change('dismissOfferedPatient', { id: offered[0].id }),
  leave: (ward, day) => day.change('addDayAbsence', { staffId: ward.pick(ward.staff), from: someTime(ward) }),
  comeBack: (_, day, { absences }) => absences[0] && day.change('removeDayAbsence', { id: absences[0].id }),
  close: (ward, day) =>
    editClinic(
      ward.department,
      ward.clinic,
      withCalendar({ closedDates: ward.below(2) ? [day.key.date] : [] }),
    ),
  reweigh: (ward) =>
    editClinic(ward.department, ward.clinic, (file) => ({
      ...file,
      weights: { waiting: 1 + ward.below(4) },
    })),
  approve: (ward) => approveAverage(ward.department, ward.clinic, ward.days[1].key.date),
};
const OFTEN = [
  'add',
  'publish',
  'publish',
  'wait',
  'wait',
  'wait',
  'wait',
  'mark',
  'mark',
  'mark',
  'mark',
  'mark',
];

function checkTimes({ plan, clock, patients }) {
  const stops = plan.visits.flatMap((visit) => visit.stops);
  for (const stop of stops) {
    if (stop.state === 'PLANNED')
      expect(stop.startMinute, 'planned in the past').toBeGreaterThanOrEqual(clock.minute);
    else expect(stop.startMinute, 'begun in the future').toBeLessThanOrEqual(clock.minute);
    if (stop.state === 'DONE')
      expect(stop.endMinute, 'ended in the future').toBeLessThanOrEqual(clock.minute);
  }
  for (const { reference, marks } of patients) {
    const own = plan.visits.find((visit) => visit.reference === reference)?.stops ?? [];
    if (marks.length > 0)
      expect(
        own.filter(({ presumed }) => presumed),
        'presumed against a mark',
      ).toEqual([]);
    const talk = marks.findLast(({ status }) => status === 'WITH_NP');
    if (talk && !marks.some(({ status }) => status === 'ABSENT'))
      expect(own[0].start, 'the marked time').toBe(talk.at);
  }
}

/** Everyone who was entered has one entry that says where they stand, and Home lists just those on offer. */
function checkStandings(ward, states, unplaced) {
  const entries = states.flatMap((state) => state.patients.map((patient) => ({ ...patient, state })));
  for (const reference of ward.entered) {
    const current = entries.filter((each) => each.reference === reference && each.standing !== 'MOVED');
    const removed = states.flatMap((state) => state.removed).some((each) => each.reference === reference);
    expect(current.length === 1 || (current.length === 0 && removed), `${reference} has one standing`).toBe(
      true,
    );
  }
  for (const { reference, standing, state } of entries.filter((each) =>
    ['SEEN', 'PLANNED'].includes(each.standing),
  )) {
    const { stops, returns } = state.plan.visits.find((visit) => visit.reference === reference);
    expect([stops.some((stop) => stop.state === 'PLANNED'), returns]).toEqual([standing === 'PLANNED', []]);
  }
  const offered = entries.filter(({ standing }) => standing === 'OFFERED');
  expect(unplaced.map(({ id }) => id).sort()).toEqual(offered.map(({ id }) => id).sort());
}

/** Only a person's word takes back a published postponement. */
function checkPromises(before, after, action) {
  if (['postpone', 'mark', 'restore'].includes(action)) return;
  const planned = after.plan.visits.map(({ reference }) => reference);
  const stillPostponed = before.plan.postponed.map(({ reference }) => reference);
  for (const { reference } of before.editions[0]?.plan.postponed ?? []) {
    const stands = before.patients.find((each) => each.reference === reference)?.postponementStands;
    if (stands && stillPostponed.includes(reference)) expect(planned).not.toContain(reference);
  }
}

/** Only the clock makes a patient who had not begun presumed to have. */
function checkPresumptions(before, after, action) {
  if (action === 'wait' || action === 'close') return;
  for (const { reference, stops } of after.plan.visits) {
    if (!stops[0]?.presumed || stops[0].startMinute === after.clock.minute) continue;
    const was = before.plan.visits.find((visit) => visit.reference === reference)?.stops[0];
    expect(was?.state, `${reference} had begun`).toMatch(/UNDER_WAY|DONE/);
  }
}

test.each(SEEDS)('the rules of a day hold after each of a series of random steps (seed %i)', async (seed) => {
  const ward = await wardOf(seed);
  const readAll = () => Promise.all(ward.days.map((day) => day.read()));
  const steps = [];
  let states = await readAll();
  async function check(action) {
    steps.push(`${clockTime(ward.minute)} ${action}`);
    const before = states;
    states = await readAll();
    try {
      states.forEach(checkTimes);
      checkStandings(ward, states, await unplacedIn(ward.department));
      for (const [i, state] of states.entries()) {
        checkPromises(before[i], state, action);
        checkPresumptions(before[i], state, action);
      }
    } catch (error) {
      throw new Error(`After ${steps.join(', ')}`, { cause: error });
    }
  }

  for (let step = 0; step < STEPS; step++) {
    const action = ['add', 'add', 'publish'][step] ?? ward.pick([...OFTEN, ...Object.keys(ACTIONS)]);
    const d = step > 2 && (action === 'carry' || action === 'dismiss' || ward.below(5) === 0) ? 1 : 0;
    await ACTIONS[action](ward, ward.days[d], states[d], ward.pick(states[d].patients) ?? {});
    await check(action);
  }

  ward.advance(3 * MINUTES_A_DAY);
  await check('wait');
  const standings = () => states.flatMap(({ patients }) => patients.map(({ standing }) => standing));
  const final = standings();
  expect(final).not.toContain('PLANNED');
  await settleDays(api.services);
  await check('settle');
  expect(standings()).toEqual(final);
});
