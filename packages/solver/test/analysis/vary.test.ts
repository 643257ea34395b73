import { expect, test } from 'vitest';
import { lockPlaces } from '../../src/analysis/locks.ts';
import { meanPostponed, varyClinic } from '../../src/analysis/vary.ts';
import { meanPatients, parseClinic } from '../../src/clinic/index.ts';
import { exampleClinic } from './clinics.ts';

const hpb = exampleClinic('hpb-current');

test('another NP brings no patients, and leaves the original alone', () => {
  const varied = varyClinic(hpb, { nursePractitioners: 1 });
  expect([varied.nursePractitioners, meanPatients(varied)]).toEqual([3, 16]);
  expect(hpb).toEqual(exampleClinic('hpb-current'));
});

test('patients beyond the NP places are postponed', () => {
  const varied = varyClinic(hpb, { patients: 4 });
  expect([meanPatients(varied), meanPostponed(varied), meanPostponed(hpb)]).toEqual([16, 4, 0]);
});

test('fewer patients never go below none', () => {
  const demand = [1, 2, 6].map((patients, i) => ({ patients, probability: i < 2 ? 0.25 : 0.5 }));
  expect(varyClinic(parseClinic({ ...hpb, demand }), { patients: -2 }).demand).toEqual([
    { patients: 0, probability: 0.5 },
    { patients: 4, probability: 0.5 },
  ]);
});

test('staff changes keep to the hours that are worked', () => {
  const disciplines = [{ name: 'Surgery', clinicians: [0, 1, 2], overtimeClinicians: 2, share: 1 }];
  const clinic = parseClinic({ ...hpb, slots: 2, disciplines });
  const surgery = (by) => varyClinic(clinic, { clinicians: { Surgery: by } }).disciplines[0];
  expect(surgery(1)).toMatchObject({ clinicians: [0, 2, 3], overtimeClinicians: 2 });
  expect(surgery(-1)).toMatchObject({ clinicians: [0, 0, 1], overtimeClinicians: 1 });
});

test.each([
  [{ clinicians: { Surgery: -3 } }, 'clinicians.Surgery: cannot be 3 fewer: the clinic has 2'],
  [{ clinicians: { Surgry: 1 } }, /unknown discipline.*Surgery/],
  [{ nursePractitioners: 11 }, /nursePractitioners: .*12/],
])('refuses the change %j', (change, message) => {
  expect(() => varyClinic(hpb, change)).toThrow(message);
});

test('locks add to the rules that the clinic has', () => {
  const disciplines = [{ name: 'Surgery', clinicians: 2, share: 1, fixedRegular: [0, 1, 0] }];
  const clinic = parseClinic({ ...hpb, slots: 2, disciplines });
  const locked = lockPlaces(clinic, {
    lockedRegular: { Surgery: [0, 0, 2] },
    lockedHeld: { Surgery: [0, 1, 0] },
  });
  expect(locked.disciplines[0]).toMatchObject({ fixedRegular: [0, 1, 2], fixedHeld: [0, 1, 0] });
  expect(lockPlaces(clinic, {})).toEqual(clinic);
  expect(() => lockPlaces(clinic, { lockedHeld: { Surgery: [0, 2, 0] } })).toThrow(
    'too few to fix 1 as regular',
  );
  expect(() => lockPlaces(clinic, { lockedHeld: { Surgery: [1] } })).toThrow(
    'lockedHeld.Surgery: must have 3 counts',
  );
  expect(() => lockPlaces(clinic, { lockedHeld: { Surgery: [0, -1, 0] } })).toThrow('lockedHeld.Surgery[1]');
});
