import { readFileSync } from 'node:fs';
import { clockTime, expandClinic, parseClinic, sum } from '../../src/clinic/index.ts';
import { randomIndex, seededRandom } from '../../src/scenarios/index.ts';

const read = (path) =>
  JSON.parse(readFileSync(new URL(`../../../../examples/${path}.json`, import.meta.url), 'utf8'));

export const realClinic = (name) => parseClinic(read(`real-clinics/${name}`));
export const bestKnown = read('real-clinics/best-known');

/** A named clinic with every feature by chance, so small that all its agendas and itineraries can be tried. */
export function tinyClinic(seed) {
  const random = seededRandom(seed, 77);
  const oneOf = (...values) => values[randomIndex(random, values.length)];
  const at = (step) => clockTime(540 + 10 * step);
  const span = (from, until) => `${at(from)}-${at(until)}`;
  const names = oneOf(['A'], ['A', 'B'], ['A', 'B'], ['A', 'B', 'C']);
  const end = names.length > 2 ? 4 : 6;
  const pathways = [[], names.slice(0, 2).reverse(), names].filter(
    (own, i) => own.length !== 1 && (i < 2 || names.length > 2) && random() < 0.4,
  );
  const parts = [...names, ...pathways].map((_, i) => oneOf(i === 0 ? 1 : 0, 1, 2, 3));
  const npSteps = oneOf(1, 1, 2);
  const disciplines = names.map((name, s) => {
    const [walkIn, regular] = [oneOf(1, 2, 2, 3), oneOf(1, 1, 2)];
    const fixed = oneOf(null, null, null, 'held', 'regular');
    const first = {
      name: `${name}1`,
      hours: fixed ? [span(0, end)] : oneOf([span(0, end)], [span(1, end)], [span(0, 2), span(3, end)]),
      staysLate: random() < 0.7,
      ...(fixed && { fixed: [{ start: at(1), kind: fixed }] }),
    };
    const second = { name: `${name}2`, hours: [oneOf(span(1, 4), span(2, 4))], takesWalkIns: random() < 0.8 };
    return {
      name,
      share: parts[s] / sum(parts),
      walkInMinutes: 10 * walkIn,
      regularMinutes: 10 * regular,
      ...(!fixed && random() < 0.3 && { minRegular: 1 }),
      staff: s === 0 && random() < 0.5 ? [first, second] : [first],
    };
  });
  return parseClinic({
    name: `Tiny clinic ${seed}`,
    slotMinutes: oneOf(10, 10, 5),
    npMinutes: 10 * npSteps,
    npTimes: oneOf('after-board', 'after-board', 'before-board'),
    npStaff: [
      { name: 'NP 1', hours: [span(0, 2 * npSteps)] },
      {
        name: 'NP 2',
        hours: [oneOf(span(0, npSteps), span(1, 1 + npSteps), span(end - 1, end - 1 + npSteps))],
      },
    ],
    disciplines,
    pathways: pathways.map((own, p) => ({
      name: `Pathway ${p}`,
      disciplines: own,
      order: oneOf('any', 'listed'),
      share: parts[names.length + p] / sum(parts),
    })),
    returnMinutes: oneOf(10, 20, 240),
    ...(random() < 0.6 && { demand: [1, 2, 3].map((patients) => ({ patients, probability: patients / 6 })) }),
    weights: oneOf(
      {},
      {},
      { waiting: 0 },
      { idle: 0 },
      { overtime: 0, idle: 0.3 },
      { waiting: 2.5, overtime: 3 },
    ),
  });
}

/** Every way to hold places in a clinician's hours, at multiples of 10 minutes, with regular places in between. */
export function everyColumn(discipline, clinician) {
  const lengths = { held: discipline.walkInMinutes, regular: discipline.regularMinutes };
  function from(time, until) {
    if (time >= until) return [[]];
    const fixed = clinician.fixed.find(({ start }) => start === time);
    const free = clinician.fixed.find(({ start }) => start > time)?.start ?? until;
    const fits = (kind) => time + lengths[kind] <= free && (kind === 'regular' || clinician.takesWalkIns);
    const kinds = fixed ? [fixed.kind] : ['held', 'regular'].filter(fits);
    return [
      ...kinds.flatMap((kind) =>
        from(time + lengths[kind], until).map((rest) => [
          { start: time, end: time + lengths[kind], kind },
          ...rest,
        ]),
      ),
      ...(fixed ? [] : from(time + 10, until)),
    ];
  }
  return product(clinician.hours.map((hours) => from(hours.from, hours.until))).map((parts) => parts.flat());
}

export const product = (lists) =>
  lists.reduce((all, list) => all.flatMap((head) => list.map((item) => [...head, item])), [[]]);

export function randomColumns(clinic, random) {
  return expandClinic(clinic).disciplines.flatMap((discipline, s) =>
    discipline.clinicians.map((clinician) => {
      const columns = everyColumn(discipline, clinician);
      return { discipline: s, clinician, places: columns[randomIndex(random, columns.length)] };
    }),
  );
}
