import { expect, test } from 'vitest';
import { z } from 'zod';
import { stored } from '../src/runtime/stored.ts';

const visit = stored('visit', z.strictObject({ start: z.number(), urgent: z.boolean().default(false) }), [
  ({ slot }) => ({ time: 780 + 30 * slot }),
  ({ time }) => ({ start: time }),
]);

test('every earlier format is brought up to date, and gains the defaults', () => {
  expect(visit.read({ slot: 1 })).toEqual({ start: 810, urgent: false });
  expect(visit.read({ $format: 2, time: 600 })).toEqual({ start: 600, urgent: false });
  expect(visit.write({ start: 5, urgent: true })).toEqual({ $format: 3, start: 5, urgent: true });
  expect(visit.read({ $format: 3, start: 5, urgent: true })).toEqual({ start: 5, urgent: true });
  expect(visit.readOrNull(null)).toBeNull();
});

test('data that is damaged, or comes from a later release, is refused by name', () => {
  expect(() => visit.read({ $format: 3, start: 'noon' })).toThrow(
    'A stored visit of format 3 cannot be read.',
  );
  expect(() => visit.read({ $format: 4, start: 5 })).toThrow('format 4, from a later release');
});
