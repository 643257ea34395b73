import { describe, expect, test } from 'vitest';
import { InputError, parseClinic } from '../../src/clinic/index.ts';
import { planDay } from '../../src/day-plan/index.ts';

// NPs work 13:00 to 14:30. Surgeon 1 has regular patients throughout; surgeon 2 holds 13:30 to 15:00.
const file = {
  name: 'Tiny',
  start: '13:00',
  slotMinutes: 30,
  slots: 3,
  nursePractitioners: 1,
  disciplines: [
    { name: 'Surgery', clinicians: 2, share: 0.5 },
    { name: 'Oncology', clinicians: 1, share: 0.5 },
  ],
};
const clinic = parseClinic(file);
const blueprint = { regular: { Surgery: [2, 1, 1, 1], Oncology: [1, 1, 1, 0] } };
const surgery = (reference, more = {}) => ({ reference, discipline: 'Surgery', ...more });
const oncology = (reference, more = {}) => ({ reference, discipline: 'Oncology', ...more });
const plan = (patients, more = {}) => planDay(clinic, blueprint, { patients, ...more });
const slotsOf = ({ visits }) =>
  Object.fromEntries(visits.map((v) => [v.reference, [v.npSlot, v.clinicianSlot]]));

test('a day without patients leaves every held place idle', async () => {
  expect(await plan([])).toMatchObject({ visits: [], lastSlot: 0, totals: { idle: 4, cost: 4, waiting: 0 } });
});

test('the plan saves the waiting that the order of the list would cause', async () => {
  const result = await plan([oncology('a'), surgery('b'), surgery('c')]);
  expect(slotsOf(result)).toEqual({ a: [3, 4], b: [1, 2], c: [2, 3] });
  expect([result.totals.waiting, result.listOrder.waiting]).toEqual([0, 2]);
});

describe('with more patients than places', () => {
  const list = (changes = {}) =>
    ['a', 'b', 'c', 'd', 'e'].map((reference) => surgery(reference, changes[reference]));

  test.each([
    ['the last on the list move', {}, ['d', 'e']],
    ['an urgent patient stays', { e: { urgent: true } }, ['c', 'd']],
    ['a chosen patient makes room', { a: { postpone: true } }, ['a', 'e']],
    ['a kept patient stays', { d: { postpone: false } }, ['c', 'e']],
    ['a pinned patient stays', { e: { pinnedSlot: 1 } }, ['c', 'd']],
  ])('%s', async (_, changes, postponed) => {
    expect(await plan(list(changes))).toMatchObject({ postponed, conflicts: [] });
  });

  test('an urgent patient without a place is named', async () => {
    const urgent = { urgent: true };
    const { conflicts } = await plan(list({ a: urgent, b: urgent, c: urgent, d: urgent }));
    expect(conflicts.map(({ message }) => message)).toEqual([
      'd cannot be seen today, though urgent: no free place allows it.',
    ]);
  });
});

describe('a day that differs from the blueprint', () => {
  test('a late NP loses every slot that the delay touches', async () => {
    const result = await plan([surgery('a')], { absences: [{ number: 1, until: '13:40' }] });
    expect(slotsOf(result)).toEqual({ a: [3, 4] });
  });

  test("a colleague's held place goes to the regular patient of an absent clinician", async () => {
    const result = await plan([surgery('a')], {
      absences: [{ discipline: 'Surgery', number: 1, until: '14:30' }],
    });
    expect(
      result.agendas.filter(({ discipline }) => discipline === 'Surgery').map(({ places }) => places),
    ).toEqual([
      ['uncovered', 'absent', 'absent', 'regular'],
      ['regular', 'covering', 'covering', 'open'],
    ]);
    expect(slotsOf(result)).toEqual({ a: [3, 4] });
  });

  test('unless those regular patients are rebooked', async () => {
    const absences = [{ discipline: 'Surgery', number: 1, until: '14:30', rebooked: true }];
    const result = await plan([surgery('a')], { absences });
    expect(result.agendas[1].places).toEqual(['uncovered', 'uncovered', 'uncovered', 'regular']);
    expect(slotsOf(result)).toEqual({ a: [1, 2] });
  });

  test('a freed regular place takes a walk-in', async () => {
    const freedPlaces = [{ discipline: 'Oncology', clinician: 1, slot: 2 }];
    expect(slotsOf(await plan([oncology('a'), oncology('b')], { freedPlaces }))).toEqual({
      a: [1, 2],
      b: [3, 4],
    });
  });

  test('a discipline that is away all day does not use up NP places', async () => {
    const absences = [{ discipline: 'Oncology', number: 1 }];
    const result = await plan([oncology('a'), surgery('b'), surgery('c'), surgery('d')], { absences });
    expect(result).toMatchObject({ postponed: ['a'], postponedBecause: ['no-clinician'] });
  });

  test('leaving after the last patient could be done does not cost the overtime', async () => {
    const leaving = (from) =>
      plan([oncology('a'), oncology('b')], { absences: [{ discipline: 'Oncology', number: 1, from }] });
    expect((await leaving('18:00')).postponed).toEqual([]);
    expect((await leaving('15:00')).postponed).toEqual(['b']);
  });

  test('times between slots are rounded to the safe side', async () => {
    const result = await plan([surgery('a', { notBefore: '13:01', finishBy: '14:59' })]);
    expect(slotsOf(result)).toEqual({ a: [2, 3] });
  });

  test.each([
    [{ notBefore: '13:30' }, { a: [2, 3], b: [1, 2], c: [3, 4] }],
    [{ finishBy: '18:00' }, { a: [1, 2], b: [2, 3], c: [3, 4] }],
    [{ notBefore: '16:00' }, { a: [3, 4], b: [1, 2], c: [2, 3] }],
  ])('a patient who wishes %o keeps their turn as far as that allows', async (wish, slots) => {
    expect(slotsOf(await plan([surgery('a', wish), surgery('b'), surgery('c')]))).toEqual(slots);
  });

  test('clock times carry on past midnight', async () => {
    const night = parseClinic({ ...file, start: '23:30' });
    const result = await planDay(night, blueprint, { patients: [surgery('a', { notBefore: '00:30' })] });
    expect(slotsOf(result)).toEqual({ a: [3, 4] });
  });

  test('wishes that conflict are named, and everyone is still planned', async () => {
    const result = await plan([
      surgery('a', { finishBy: '14:00' }),
      surgery('b', { pinnedSlot: 1 }),
      surgery('c', { notBefore: '14:00' }),
    ]);
    expect(result.conflicts.map(({ message }) => message)).toEqual([
      'a cannot finish by 14:00 while b must see an NP at 13:00. The nearest is 14:30.',
    ]);
    expect(slotsOf(result)).toEqual({ a: [2, 3], b: [1, 2], c: [3, 4] });
  });
});

describe('replanning', () => {
  test('moves nobody when nothing is gained', async () => {
    const { visits } = await plan([surgery('a'), surgery('b')]);
    const result = await plan([surgery('b'), surgery('c', { urgent: true })], { previous: visits });
    expect(slotsOf(result)).toEqual({ b: [2, 3], c: [1, 2] });
    expect(result.moves).toEqual([]);
  });

  test('leaves the past as it was planned, and moves nobody into it', async () => {
    const { visits } = await plan([surgery('a')]);
    expect(slotsOf(await plan([surgery('a'), surgery('b')], { previous: visits, currentSlot: 3 }))).toEqual({
      a: [1, 2],
      b: [3, 4],
    });
  });

  test('takes a patient out of the past who cannot have been there', async () => {
    const { visits } = await plan([surgery('a')]);
    const result = await plan([surgery('a', { notBefore: '13:15' })], { previous: visits, currentSlot: 3 });
    expect(result.moves).toMatchObject([{ reference: 'a', from: { npSlot: 1 }, to: { npSlot: 3 } }]);
  });

  test('keeps a begun consultation of a clinician who is then reported absent', async () => {
    const begun = { npSlot: 1, np: 1, clinicianSlot: 2, clinician: 2 };
    const result = await plan([surgery('a', { begun })], {
      absences: [{ discipline: 'Surgery', number: 2 }],
    });
    expect(result.visits).toMatchObject([begun]);
  });
});

test.each([
  [[surgery('a'), surgery('a')], {}, 'patients[1].reference: is on the list twice'],
  [
    [{ reference: 'a', discipline: 'Surgry' }],
    {},
    'patients[0].discipline: unknown discipline: did you mean "Surgery"?',
  ],
  [[surgery('a', { notBefore: '2pm' })], {}, 'patients[0].notBefore: must be a clock time such as 14:30'],
  [[surgery('a', { pinnedSlot: 4 })], {}, 'patients[0].pinnedSlot: must be at most 3'],
  [[], { absences: [{ number: 2 }] }, 'absences[0].number: must be at most 1, the number of NPs'],
  [
    [],
    { absences: [{ number: 1, from: '14:00', until: '13:30' }] },
    'absences[0].until: must be later than 14:00',
  ],
  [
    [],
    { freedPlaces: [{ discipline: 'Surgery', clinician: 2, slot: 2 }] },
    'Surgery 2 has no regular place at 13:30',
  ],
  [Array(1001).fill(surgery('a')), {}, 'patients: must have at most 1000 entries'],
])('bad input %# is refused with its place and cause', async (patients, more, message) => {
  const error = await plan(patients, more).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(message);
});
