import { readFileSync } from 'node:fs';
import { expandClinic } from '../../src/clinic/expand.ts';
import { parseClinic, ruleBreaches, sum, toBlueprint, toModel } from '../../src/clinic/index.ts';
import { gridModel } from '../../src/model/grid-model.ts';
import { randomIndex, seededRandom } from '../../src/scenarios/index.ts';

export const example = (name) =>
  parseClinic(
    JSON.parse(readFileSync(new URL(`../../../../examples/clinics/${name}.json`, import.meta.url), 'utf8')),
  );

/** A clinic with uneven staff and rules, small enough to try every blueprint. */
export function tinyClinic(seed) {
  const random = seededRandom(seed);
  const upTo = (most) => randomIndex(random, most + 1);
  const slots = 1 + upTo(2);
  const parts = Array.from({ length: 1 + upTo(2) }, (_, s) => upTo(4) + (s === 0 ? 1 : 0));
  return parseClinic({
    name: `Tiny ${seed}`,
    start: '13:00',
    slotMinutes: 30,
    slots,
    nursePractitioners: Array.from({ length: slots }, () => upTo(3)),
    disciplines: parts.map((part, s) => {
      const clinicians = Array.from({ length: slots + 1 }, () => upTo(2));
      const fixedHeld = clinicians.map((present, t) => (t > 0 && upTo(4) === 0 ? upTo(present) : 0));
      return {
        name: `Discipline ${s}`,
        share: part / sum(parts),
        overtimeClinicians: 1 + upTo(1),
        clinicians,
        fixedHeld,
        fixedRegular: clinicians.map((present, t) => (upTo(4) === 0 ? upTo(present - fixedHeld[t]) : 0)),
        minRegular: upTo(1) * upTo(sum(clinicians) - sum(fixedHeld)),
      };
    }),
    demand: upTo(1) ? [upTo(2), 3 + upTo(6)].map((patients) => ({ patients, probability: 0.5 })) : undefined,
    weights: { overtime: upTo(3), waiting: upTo(3) / 2, idle: 0.25 + upTo(2) },
  });
}

const product = (lists) =>
  lists.reduce((all, list) => all.flatMap((head) => list.map((last) => [...head, last])), [[]]);

/** The held places of every blueprint that keeps the clinic's rules. */
export function everyHeld(clinic) {
  const rows = toModel(clinic).disciplines.map(({ clinicians }) =>
    product(clinicians.map((present) => [...Array(present + 1).keys()])),
  );
  return product(rows).filter((held) => ruleBreaches(clinic, toBlueprint(clinic, held)).length === 0);
}

export const modelOf = (clinic) => gridModel(expandClinic(clinic));
