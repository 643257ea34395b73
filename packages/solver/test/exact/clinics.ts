import { readFileSync } from 'node:fs';
import { parseClinic, sum, toModel } from '../../src/clinic/index.ts';
import { randomIndex, seededRandom } from '../../src/scenarios/index.ts';

export const bestKnown = JSON.parse(
  readFileSync(new URL('../../../../examples/best-known.json', import.meta.url), 'utf8'),
);

export const seeds = (count) => Array.from({ length: count }, (_, seed) => seed + 1);

/** A clinic whose disciplines are named A, B and so on. */
export const clinicWith = (shares, { clinicians = 1, ...rest } = {}) =>
  parseClinic({
    name: 'Test clinic',
    start: '08:00',
    slotMinutes: 15,
    slots: 4,
    nursePractitioners: 1,
    disciplines: shares.map((share, s) => ({ name: String.fromCharCode(65 + s), clinicians, share })),
    ...rest,
  });

/** Any held places in a clinic with uneven staff, varying demand and weights that may be 0. */
export function randomDay(
  seed,
  { slots: mostSlots, nursePractitioners: mostNps, disciplines: mostDisciplines },
) {
  const random = seededRandom(seed, 7);
  const upTo = (most) => randomIndex(random, most + 1);
  const slots = 1 + upTo(mostSlots - 1);
  const nursePractitioners = Array.from({ length: slots }, () => upTo(mostNps));
  const count = 1 + upTo(mostDisciplines - 1);
  const weights = { overtime: upTo(4) / 2, waiting: upTo(3), idle: upTo(2) * 0.7 };
  if (sum(Object.values(weights)) === 0) weights.waiting = 0.3;
  const places = sum(nursePractitioners);
  const clinic = clinicWith([1], {
    slots,
    nursePractitioners,
    weights,
    disciplines: Array.from({ length: count }, (_, s) => ({
      name: `Discipline ${s}`,
      share: 1 / count,
      clinicians: 3,
      overtimeClinicians: 1 + upTo(2),
    })),
    demand: [upTo(places), places + 1].map((patients) => ({ patients, probability: 0.5 })),
  });
  const held = clinic.disciplines.map(() => nursePractitioners.map(() => upTo(1) * upTo(3)));
  return { model: toModel(clinic), held, random };
}
