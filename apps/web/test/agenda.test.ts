import { parseClinic, sum } from '@clinic-blueprint/solver/clinic';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOut } from '../src/ui/agenda/cells.ts';
import { togglePlace } from '../src/ui/agenda/places.ts';

const clinicWith = (rules = {}) =>
  parseClinic({
    name: 'Clinic',
    start: '13:00',
    slotMinutes: 30,
    slots: 1,
    nursePractitioners: 1,
    disciplines: [{ name: 'Surgery', clinicians: 3, share: 1, ...rules }],
  });
const grid = (regular: number) => ({ Surgery: [3, regular] });
const place = (clinician: number, held: boolean) => ({ discipline: 'Surgery', slot: 1, clinician, held });
const secondSlot = (regular, marks = {}, rules = {}) =>
  layOut(clinicWith(rules), regular, { locks: [], chosen: [], ...marks })[0].rows[1];
const letters = (cells) => cells.map((cell) => (cell.place.held ? 'H' : 'R')).join('');

test('regular patients take the first columns', () => {
  expect(letters(secondSlot(grid(1)))).toBe('RHH');
});

test('the place that is toggled is the one that changes', () => {
  const toggled = togglePlace(grid(3), place(0, false));
  expect(toggled).toEqual(grid(2));
  expect(letters(secondSlot(toggled, { chosen: [place(1, false), place(2, false)] }))).toBe('HRR');
});

test('a comparison marks the column that differs from the earlier agenda', () => {
  const changed = (now, then) => secondSlot(grid(now), { before: grid(then) }).map((cell) => cell.changed);
  expect(changed(1, 2)).toEqual([false, true, false]);
  expect(changed(2, 1)).toEqual([false, true, false]);
});

test('a locked place keeps its column, and the clinic’s rules fix theirs', () => {
  const cells = secondSlot(grid(1), { locks: [place(0, true)] }, { fixedHeld: [0, 1] });
  expect(letters(cells)).toBe('HRH');
  expect(cells.map(({ locked, fixed }) => [locked, fixed])).toEqual([
    [true, false],
    [false, false],
    [false, true],
  ]);
});

test('whatever is locked or chosen, the grid shows the true count and marks only true changes', () => {
  const count = fc.integer({ min: 0, max: 3 });
  const places = fc.array(fc.tuple(count, fc.boolean()).map(([clinician, held]) => place(clinician, held)));
  const holds = fc.property(count, count, places, places, (now, then, locks, chosen) => {
    const cells = secondSlot(grid(now), { before: grid(then), locks, chosen });
    expect(sum(cells.map((cell) => Number(!cell.place.held)))).toBe(now);
    expect(sum(cells.map((cell) => Number(cell.changed)))).toBe(Math.abs(now - then));
  });
  fc.assert(holds, { seed: 1 });
});
