import { expect, test } from 'vitest';
import { describePlanningChanges, expandClinic, freezeClinic, parseClinic } from '../../src/clinic/index.ts';
import { counted, named } from './examples.ts';

test('a frozen clinic is expanded once, and neither form can be changed', () => {
  const clinic = freezeClinic(parseClinic(named('lung')));
  expect(expandClinic(clinic)).toBe(expandClinic(clinic));
  expect(expandClinic(clinic)).toEqual(expandClinic(parseClinic(named('lung'))));
  expect(() => clinic.disciplines[0].staff.pop()).toThrow(TypeError);
  expect(() => expandClinic(clinic).nps[0].hours.pop()).toThrow(TypeError);
});

test('any other clinic is read again after a change, also one that is frozen at the top', () => {
  const before = freezeClinic(parseClinic(counted('hpb-current')));
  const after = Object.freeze(structuredClone(before));
  expect(describePlanningChanges(before, after)).toEqual([]);
  after.disciplines[0].minRegular = 1;
  expect(expandClinic(after).disciplines[0].minRegular).toBe(1);
  expect(describePlanningChanges(before, after)).toHaveLength(1);
});
