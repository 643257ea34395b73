import { expect, test } from 'vitest';
import { assessLeave } from '../../src/adjust/index.ts';
import { misfits, placesChanged } from '../../src/clinic/index.ts';
import { evaluate } from '../../src/solve/index.ts';
import { SMALL_AGENDA, smallClinic, VARIATION } from '../real-day/clinics.ts';

const blueprint = { agenda: SMALL_AGENDA };
const assess = (leave, clinic = smallClinic()) => assessLeave(clinic, blueprint, leave);

test.each([[{}], [{ variation: VARIATION }]])(
  'a colleague holds the places of a surgeon on leave: %j',
  (changes) => {
    const clinic = smallClinic(changes);
    const { usual, away, lost, repair } = assess({ away: [{ staff: 'A' }] }, clinic);
    expect(usual.expected).toEqual(evaluate(clinic, blueprint).expected);
    expect(lost.map(({ start }) => start)).toEqual(SMALL_AGENDA.A.map(({ start }) => start));
    expect(away.returns).toBeCloseTo(3 * 0.7, 9);
    expect(repair.added.filter(({ kind }) => kind === 'held').length).toBeGreaterThanOrEqual(2);
    expect(new Set([...repair.added, ...repair.removed].map(({ staff }) => staff))).toEqual(new Set(['B']));
    expect(repair.returns).toBeLessThan(0.5);
    expect(repair.realistic !== undefined).toBe('variation' in changes);
    expect(misfits(clinic, repair)).toEqual([]);
    expect(placesChanged(clinic, blueprint, repair)).toBe(repair.changes);
  },
);

test('a day with someone away costs what it would in a clinic without them', () => {
  const staff = [
    { name: 'A', hours: ['14:00-15:00'], staysLate: true },
    { name: 'B', hours: ['13:00-15:00'] },
  ];
  const { expected } = evaluate(smallClinic({}, { staff }), {
    agenda: { ...SMALL_AGENDA, A: SMALL_AGENDA.A.slice(3) },
  });
  expect(assess({ away: [{ staff: 'A', until: '13:50' }] }).away.expected).toEqual(expected);
});

test('booked patients stay where they are', () => {
  const bookedUntil = (end) =>
    assess({ away: [{ staff: 'A' }], booked: [{ staff: 'B', start: '13:00', end }] }).repair;
  expect(bookedUntil('14:20').added).toMatchObject([{ staff: 'B', start: '14:30', kind: 'held' }]);
  expect(bookedUntil('15:00')).toBeNull();
});

test('someone without walk-ins leaves only patients to rebook', () => {
  const { lost, repair } = assess({ away: [{ staff: 'B', from: '14:10' }] });
  expect([lost.length, repair]).toEqual([4, null]);
});

test('patients who lose their NP place are counted', () => {
  expect(assess({ away: [{ staff: 'NP', from: '14:00' }] }).postponed).toBe(1);
  expect(
    assess({ away: [{ staff: 'NP' }], patients: 2 }, smallClinic({ variation: VARIATION })).postponed,
  ).toBe(2);
});

test.each([
  [{ staff: 'Z' }, 'away[0].staff: unknown NP or clinician'],
  [{ staff: 'A', from: '14:00', until: '13:00' }, 'away[0].until: must be later than 14:00'],
])('refuses %j', (absence, message) => {
  expect(() => assess({ away: [absence] })).toThrow(message);
});
