import { expect, test } from 'vitest';
import { release } from '../../src/adjust/index.ts';
import { clinicFile, parseClinic, sum } from '../../src/clinic/index.ts';
import { evaluate } from '../../src/solve/index.ts';
import { bestKnown, exampleClinic } from '../analysis/clinics.ts';
import { bestAgenda, realClinic, SMALL_AGENDA, smallClinic } from '../real-day/clinics.ts';

const withPatients = (clinic, patients) =>
  parseClinic({ ...clinicFile(clinic), demand: [{ patients, probability: 1 }] });

/** A released place is a buffer of which the share `fill` is not idle. */
function costAfter(clinic, agenda, released, fill = 0.8) {
  const isReleased = (name, place) =>
    released.some(({ clinician, start }) => clinician === name && start === place.start);
  const rest = Object.entries(agenda).map(([name, places]) => [
    name,
    places.filter((place) => !isReleased(name, place)),
  ]);
  const minutes = released.map(({ clinician }) => {
    const discipline = clinic.disciplines.find(({ staff }) => staff.some(({ name }) => name === clinician));
    return discipline.walkInMinutes ?? clinic.slotMinutes;
  });
  return (
    evaluate(clinic, { agenda: Object.fromEntries(rest) }).expected.cost -
    (fill * sum(minutes)) / clinic.slotMinutes
  );
}

test('on the weekly demand it frees two places a day, and lowers the cost from 6.29 to 5.54', () => {
  const clinic = exampleClinic('hpb-weekly-demand');
  const days = clinic.demand.map(({ patients, probability }) => ({
    probability,
    ...release(clinic, bestKnown('hpb-weekly-demand'), { patients }),
  }));
  const mean = (of) =>
    sum(days.map((day) => day.probability * of(day))) / sum(days.map((day) => day.probability));
  expect(mean(({ before }) => before.cost)).toBeCloseTo(6.29, 2);
  expect(mean(({ after }) => after.cost)).toBeLessThan(5.545);
  expect(mean(({ released }) => released.length)).toBeCloseTo(2, 0);
});

test.each([
  ['lengths', 3],
  ['lengths-before-board', 4],
  ['lung', 2],
  ['prostate', 3],
])('%s with %i patients does as well as greedy, and its figures are those of evaluate', (name, patients) => {
  const [clinic, { agenda }] = [withPatients(realClinic(name), patients), bestAgenda(name)];
  let left = Object.entries(agenda).flatMap(([clinician, places]) =>
    places.filter(({ kind }) => kind === 'held').map(({ start }) => ({ clinician, start })),
  );
  const greedy = [];
  while (left.length > 0) {
    const costs = left.map((place) => costAfter(clinic, agenda, [...greedy, place]));
    const best = costs.indexOf(Math.min(...costs));
    if (costs[best] >= costAfter(clinic, agenda, greedy)) break;
    greedy.push(left[best]);
    left = left.toSpliced(best, 1);
  }
  const { released, before, after, overtimeChance } = release(realClinic(name), { agenda }, { patients });
  expect(released.length).toBeGreaterThan(0);
  expect(before.cost).toBeCloseTo(costAfter(clinic, agenda, []), 9);
  expect(after.cost).toBeCloseTo(costAfter(clinic, agenda, released), 9);
  expect(after.cost).toBeLessThan(costAfter(clinic, agenda, greedy) + 1e-9);
  expect(overtimeChance.after).toBeGreaterThanOrEqual(overtimeChance.before);
});

const small = (request, clinic = smallClinic()) => release(clinic, { agenda: SMALL_AGENDA }, request);

test('an empty list gives back every place but the fixed ones, unless none would be booked', () => {
  expect(small({ patients: 0 })).toMatchObject({ after: { idle: expect.closeTo(1, 9) }, appointments: 4 });
  expect(small({ patients: 0, fill: 0 }).released).toEqual([]);
  const staff = [
    { name: 'A', hours: ['13:00-15:00'], staysLate: true, fixed: [{ start: '14:00', kind: 'held' }] },
    { name: 'B', hours: ['13:00-15:00'] },
  ];
  expect(small({ patients: 0 }, smallClinic({}, { staff })).released.map(({ start }) => start)).toEqual([
    '13:30',
    '14:30',
  ]);
});

test('known tumour types keep just the places that they need', () => {
  const { released, after } = small({ patients: 2, tumourTypes: { Surgery: 1, Radiotherapy: 1 } });
  expect(released).toMatchObject([{ staff: 'A', discipline: 'Surgery', kind: 'held' }]);
  expect(after).toMatchObject({ waiting: 0, overtime: 0, idle: expect.closeTo(0.4, 9) });
});

test('late additions keep places held', () => {
  expect(small({ patients: 0, lateAdditions: 4 }).released.length).toBeLessThan(2);
});

test('the places of someone who is away are not on offer', () => {
  expect(small({ patients: 0, away: [{ staff: 'A' }] }).released.map(({ staff }) => staff)).toEqual(['R']);
});

test.each([
  [{ patients: -1 }, 'patients: must be at least 0'],
  [{ patients: 2, fill: 2 }, 'fill: must be at most 1'],
  [{ patients: 1, tumourTypes: { Surgery: 2 } }, 'tumourTypes: counts 2 patients, but the list has 1'],
  [{ patients: 1, tumourTypes: { Surgry: 1 } }, /unknown tumour type.*Surgery/],
])('refuses %j', (request, message) => {
  expect(() => small(request)).toThrow(message);
});

test('with variation it gives real days, and keeps the held places that absorb delay', () => {
  const [clinic, { agenda }] = [realClinic('hpb-varying'), bestAgenda('hpb-varying')];
  const request = { patients: 10, fill: 1 };
  const punctual = release({ ...clinic, variation: undefined }, { agenda }, request);
  const { released, realistic } = release(clinic, { agenda }, request);
  const booked = (places) => {
    const book = (name, place) =>
      places.some(({ clinician, start }) => clinician === name && start === place.start)
        ? { ...place, kind: 'regular' }
        : place;
    const columns = Object.entries(agenda).map(([name, own]) => [
      name,
      own.map((place) => book(name, place)),
    ]);
    return evaluate(withPatients(clinic, 10), { agenda: Object.fromEntries(columns) }).realistic;
  };
  expect(punctual.realistic).toBeUndefined();
  expect(released.length).toBeGreaterThan(0);
  expect(realistic.before.cost / booked([]).cost).toBeCloseTo(1, 1);
  expect(realistic.after.overtime / booked(released).overtime).toBeCloseTo(1, 1);
  expect(booked(released).cost).toBeLessThan(booked(punctual.released).cost);
});
