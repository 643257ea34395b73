import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { parseClinic } from '../../src/clinic/index.ts';

const example = (path) =>
  JSON.parse(readFileSync(new URL(`../../../../examples/${path}.json`, import.meta.url), 'utf8'));

export const exampleClinic = (name) => parseClinic(example(`clinics/${name}`));
export const bestKnown = (name) => ({ regular: example('best-known')[name].regular });

/** Small clinics with any blueprint: uneven staff, empty slots, weights of 0 and varying demand. */
export const smallCases = fc.integer({ min: 1, max: 4 }).chain((slots) => {
  const counts = (length, max) => fc.array(fc.nat(max), { minLength: length, maxLength: length });
  const discipline = fc.record({
    clinicians: counts(slots + 1, 3),
    held: counts(slots + 1, 2),
    overtimeClinicians: fc.integer({ min: 1, max: 3 }),
  });
  return fc
    .record({
      nursePractitioners: counts(slots, 3),
      disciplines: fc.array(discipline, { minLength: 1, maxLength: 3 }),
      weights: fc.record({ overtime: fc.nat(3), waiting: fc.nat(3), idle: fc.integer({ min: 1, max: 3 }) }),
      demand: fc.constantFrom(undefined, [
        { patients: 0, probability: 0.2 },
        { patients: 5, probability: 0.8 },
      ]),
    })
    .map(({ disciplines, ...rest }) => ({
      clinic: parseClinic({
        name: 'Small',
        start: '09:00',
        slotMinutes: 20,
        slots,
        disciplines: disciplines.map(({ held, ...staff }, s) => ({
          name: `D${s}`,
          share: 1 / disciplines.length,
          ...staff,
        })),
        ...rest,
      }),
      blueprint: {
        regular: Object.fromEntries(
          disciplines.map(({ clinicians, held }, s) => [
            `D${s}`,
            clinicians.map((present, t) => (t === 0 ? present : Math.max(0, present - held[t]))),
          ]),
        ),
      },
    }));
});
