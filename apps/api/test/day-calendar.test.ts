import { expect, test } from 'vitest';
import { adjacentOpenDate } from '../src/clinic-days/calendar.ts';
import { dayClock, minuteOf, timeOf } from '../src/clinic-days/day-clock.ts';
import { minuteAt } from '../src/clinics/wall-clock.ts';

const clinic = {
  calendar: { weekdays: ['tuesday'], timeZone: 'Europe/Amsterdam', closedDates: ['2027-03-30'] },
};

test('the next clinic day passes over closed dates', () => {
  expect(adjacentOpenDate(clinic, '2027-03-23', 1)).toBe('2027-04-06');
  expect(adjacentOpenDate(clinic, '2027-04-06', -1)).toBe('2027-03-23');
});

const afternoon = { opens: 13 * 60, closes: 17 * 60 + 30 };

test.each([
  ['2027-03-27T13:00Z', '14:00', 'under-way', 'in winter'],
  ['2027-03-28T12:00Z', '14:00', 'under-way', 'on the day that the clocks go forward'],
  ['2027-10-31T13:00Z', '14:00', 'under-way', 'on the day that they go back'],
  ['2027-03-27T11:59Z', '12:59', 'before', 'before the start'],
  ['2027-03-27T17:10Z', '18:10', 'under-way', 'after closing'],
  ['2027-03-27T22:30Z', '23:30', 'over', 'six hours after closing'],
])('%s is %s and %s: %s', (instant, time, phase) => {
  const clock = dayClock(afternoon, minuteAt(clinic, instant.slice(0, 10), new Date(instant)));
  expect([timeOf(clock.minute), clock.phase]).toEqual([time, phase]);
});

test('another date is before or after the day, unless that day runs past midnight', () => {
  const phaseOf = (hours, date) =>
    dayClock(hours, minuteAt(clinic, date, new Date('2027-03-26T23:30Z'))).phase;
  const night = { opens: 23 * 60, closes: 27 * 60 };
  expect([phaseOf(afternoon, '2027-03-26'), phaseOf(afternoon, '2027-03-28')]).toEqual(['over', 'before']);
  expect([phaseOf(night, '2027-03-26'), minuteOf(night, '00:30')]).toEqual(['under-way', 24 * 60 + 30]);
});
