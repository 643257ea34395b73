import { expect, test } from 'vitest';
import { adjacentOpenDate, slotByClock } from '../src/clinic-days/calendar.ts';

const clinic = {
  start: '13:00',
  slotMinutes: 30,
  slots: 8,
  calendar: { weekdays: ['tuesday'], timeZone: 'Europe/Amsterdam', closedDates: ['2027-03-30'] },
};

test('the next clinic day passes over closed dates', () => {
  expect(adjacentOpenDate(clinic, '2027-03-23', 1)).toBe('2027-04-06');
  expect(adjacentOpenDate(clinic, '2027-04-06', -1)).toBe('2027-03-23');
});

test.each([
  ['2027-03-27T13:00Z', 3, 'at 14:00 in winter'],
  ['2027-03-28T12:00Z', 3, 'at 14:00 on the day that the clocks go forward'],
  ['2027-10-31T13:00Z', 3, 'at 14:00 on the day that they go back'],
  ['2027-03-27T13:05Z', 3, 'five minutes into a slot'],
  ['2027-03-27T13:06Z', 4, 'six minutes into a slot'],
  ['2027-03-27T11:59Z', null, 'before the start'],
  ['2027-03-27T16:30Z', null, 'after the end'],
])('%s is slot %s: %s', (instant, slot) => {
  expect(slotByClock(clinic, instant.slice(0, 10), 0, new Date(instant))).toBe(slot);
});

test('the clock says nothing about another date, unless that day runs past midnight', () => {
  expect(slotByClock(clinic, '2027-03-26', 0, new Date('2027-03-27T13:00Z'))).toBeNull();
  expect(slotByClock({ ...clinic, start: '23:00' }, '2027-03-26', 0, new Date('2027-03-26T23:30Z'))).toBe(4);
});
