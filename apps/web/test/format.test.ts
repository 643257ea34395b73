import { expect, test } from 'vitest';
import { parseDate, parseNumber, parseTime } from '../src/lib/format.ts';

test.each([
  ['10.000', 10, 10_000],
  ['10,000', 10_000, 10],
  ['1.250.000', Number.NaN, 1_250_000],
  ['1.234,5', Number.NaN, 1234.5],
  ['1,234.5', 1234.5, Number.NaN],
  ['0.450', 0.45, 0.45],
  [' 1,5 ', 1.5, 1.5],
  ['1.5', 1.5, 1.5],
  ['-2', -2, -2],
  ['1e3', Number.NaN, Number.NaN],
  ['', Number.NaN, Number.NaN],
])('"%s" is %d in English and %d in Dutch', (typed, english, dutch) => {
  expect([parseNumber(typed, 'en'), parseNumber(typed, 'nl')]).toEqual([english, dutch]);
});

test.each([
  ['9', '09:00'],
  ['9.30', '09:30'],
  ['930', '09:30'],
  ['1315', '13:15'],
  [' 13:15 ', '13:15'],
  ['24:00', '24:00'],
  ['24:01', undefined],
  ['13:60', undefined],
  ['13:5', undefined],
  ['', undefined],
])('the time "%s" is %s', (typed, time) => {
  expect(parseTime(typed)).toBe(time);
});

test.each([
  ['1-3-2027', '2027-03-01'],
  ['01/03/2027', '2027-03-01'],
  ['2027-03-01', '2027-03-01'],
  ['29.2.2028', '2028-02-29'],
  ['29-2-2027', undefined],
  ['12/31/2027', undefined],
  ['1-3-27', undefined],
  ['1-1-3-2027', undefined],
  ['', undefined],
])('the date "%s" is %s', (typed, date) => {
  expect(parseDate(typed)).toBe(date);
});
