import {
  clockMinutes,
  clockTime,
  columnsOf,
  expandClinic,
  fromColumns,
  misfits,
  parseClinic,
  sum,
} from '@clinic-blueprint/solver/clinic';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  addPlace,
  makeBuffer,
  movePlace,
  nudge,
  switchKind,
} from '../src/features/decisions/edit/rearrange.ts';
import { blocksOf } from '../src/ui/agenda/blocks.ts';

const counted = (rules = {}) =>
  parseClinic({
    name: 'Clinic',
    start: '13:00',
    slotMinutes: 30,
    slots: 1,
    nursePractitioners: 1,
    disciplines: [{ name: 'Surgery', clinicians: 3, share: 1, ...rules }],
  });
const grid = (clinic, regular) => columnsOf(clinic, { regular: { Surgery: [3, regular] } });
const secondSlot = (columns, before) => blocksOf(columns, before).map((blocks) => blocks[1]);

test('regular patients of a counted blueprint take the first columns', () => {
  expect(secondSlot(grid(counted(), 1)).map(({ kind }) => kind)).toEqual(['regular', 'held', 'held']);
});

test('a comparison marks the column that differs from the earlier agenda', () => {
  const changed = (now, then) =>
    secondSlot(grid(counted(), now), grid(counted(), then)).map((block) => block.changed);
  expect(changed(1, 2)).toEqual([false, true, false]);
  expect(changed(2, 1)).toEqual([false, true, false]);
});

test('the clinic’s rules pin their places', () => {
  const blocks = secondSlot(grid(counted({ fixedHeld: [0, 1] }), 1));
  expect(blocks.map(({ pinned }) => pinned)).toEqual([false, false, true]);
});

const clinic = parseClinic({
  name: 'Clinic',
  slotMinutes: 5,
  npMinutes: 15,
  npStaff: [{ name: 'NP', hours: ['12:45-14:00'] }],
  disciplines: [
    {
      name: 'Surgery',
      share: 1,
      walkInMinutes: 30,
      regularMinutes: 15,
      staff: [
        { name: 'A', hours: ['13:00-14:00', '14:30-15:00'] },
        { name: 'B', hours: ['13:00-14:00'] },
        { name: 'C', hours: ['13:00-14:00'], takesWalkIns: false },
      ],
    },
  ],
});

/** `'H13:00 R13:30'` is a held place and a regular one. */
const places = (text) =>
  text
    .split(' ')
    .filter(Boolean)
    .map((place) => ({ kind: place[0] === 'H' ? 'held' : 'regular', start: place.slice(1) }));
const boardOf = (A, B = '', kept = []) => ({
  clinic: expandClinic(clinic),
  columns: columnsOf(clinic, { agenda: { A: places(A), B: places(B) } }),
  kept,
});
const at = (time, column = 0) => ({ column, start: clockMinutes(time) });
const written = (move, column = 0) =>
  move.columns[column].places.map(({ kind, start }) => kind[0].toUpperCase() + clockTime(start)).join(' ');
const FULL = 'R13:00 R13:15 R13:30 R13:45';

test('time within someone’s hours that lies in no place is a buffer, and a break is not', () => {
  const [blocks] = blocksOf(boardOf('R13:15').columns);
  expect(blocks.map(({ kind, start, end }) => `${kind} ${clockTime(start)}-${clockTime(end)}`)).toEqual([
    'buffer 13:00-13:15',
    'regular 13:15-13:30',
    'buffer 13:30-14:00',
    'buffer 14:30-15:00',
  ]);
});

test('the place that is switched is the one that changes, and takes the room that its kind needs', () => {
  expect(written(switchKind(boardOf(FULL), at('13:15')))).toBe('R13:00 H13:15 R13:45');
  expect(written(switchKind(boardOf(FULL), at('13:45')))).toBe('R13:00 R13:15 H13:30');
  expect(written(switchKind(boardOf('R13:00 H13:15 R13:45'), at('13:15')))).toBe(FULL);
});

test('a place changes places with its neighbour, steps through a buffer, and crosses a break', () => {
  expect(written(nudge(boardOf('H13:00 R13:30 R13:45'), at('13:00'), 1))).toBe('R13:00 H13:15 R13:45');
  expect(written(nudge(boardOf('R13:00 R13:15 H13:30'), at('13:30'), -1))).toBe('R13:00 H13:15 R13:45');
  expect(written(nudge(boardOf('H13:00'), at('13:00'), 1))).toBe('H13:05');
  expect(written(nudge(boardOf('H13:30'), at('13:30'), 1))).toBe('H14:30');
  expect(nudge(boardOf('H14:30'), at('14:30'), 1)).toBeUndefined();
});

test('a colleague who is given a place gives their own in return', () => {
  const move = movePlace(boardOf('R13:00 H13:15 R13:45', FULL), at('13:15'), at('13:15', 1));
  expect([written(move), written(move, 1), move.lost]).toEqual([FULL, 'R13:00 H13:15 R13:45', 0]);
});

test('someone who takes no walk-ins is given no held place', () => {
  expect(movePlace(boardOf('H13:00'), at('13:00'), at('13:00', 2))).toBeUndefined();
});

test('a locked place stays, also where a longer place would need its room', () => {
  const board = boardOf(FULL, '', [at('13:30')]);
  expect(makeBuffer(board, at('13:30'))).toBeUndefined();
  expect(switchKind(board, at('13:15'))).toBeUndefined();
  expect(written(switchKind(board, at('13:00')))).toBe('H13:00 R13:30 R13:45');
});

test('after any moves the agenda fits the clinic, keeps its locked place, and owns up to each lost place', () => {
  const spot = fc.record({ column: fc.nat(2), start: fc.nat(24).map((step) => 780 + 5 * step) });
  const step = fc.tuple(fc.nat(5), fc.nat(20), spot);
  const count = (columns) => sum(columns.map((column) => column.places.length));
  const holds = fc.property(fc.array(step, { minLength: 5, maxLength: 30 }), (steps) => {
    let board = boardOf('R13:00 H13:15 R13:45 H14:30', FULL, [at('13:30', 1)]);
    for (const [choice, pick, to] of steps) {
      const blocks = blocksOf(board.columns).flat();
      const from = blocks[pick % blocks.length];
      const move = [
        () => movePlace(board, from, to),
        () => nudge(board, from, pick % 2 ? 1 : -1),
        () => switchKind(board, from),
        () => makeBuffer(board, from),
        () => addPlace(board, to, 'held'),
        () => addPlace(board, to, 'regular'),
      ][choice]();
      if (!move) continue;
      if (choice < 2) expect(count(move.columns) + move.lost).toBe(count(board.columns));
      expect(misfits(clinic, fromColumns(clinic, move.columns))).toEqual([]);
      expect(written(move, 1)).toContain('R13:30');
      board = { ...board, columns: move.columns };
    }
  });
  fc.assert(holds, { seed: 1 });
});
