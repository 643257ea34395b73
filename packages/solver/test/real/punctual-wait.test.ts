import { expect, it } from 'vitest';
import { punctualWait } from '../../src/analysis/index.ts';
import { expandClinic, fromColumns, parseClinic, sum } from '../../src/clinic/index.ts';
import { seededRandom } from '../../src/scenarios/index.ts';
import { evaluate } from '../../src/solve/evaluate.ts';
import { seeds } from '../exact/clinics.ts';
import { cheapestDay, everyList } from './itineraries.ts';
import { bestKnown, randomColumns, realClinic, tinyClinic } from './tiny-clinics.ts';

/** In minutes, under the kindest and under the harshest choice among equally cheap plans. */
function bruteForce(clinic, columns) {
  const days = everyList(clinic).map(({ list, probability }) => {
    const ties = [];
    cheapestDay(clinic, columns, list, ties);
    return { ties, probability, patients: list.length };
  });
  const mean = (count) => sum(days.map((day) => day.probability * count(day)));
  return [Math.min, Math.max].map((choose) => {
    const over = (minutes) =>
      mean(({ ties }) => choose(...ties.map((waits) => waits.filter((wait) => wait > minutes).length)));
    let minutes = 0;
    while (over(minutes) > 0.1 * mean(({ patients }) => patients) + 1e-9) minutes += 10;
    return minutes;
  });
}

it('is the wait that trying every itinerary on every day gives', () => {
  const settled = [];
  for (const seed of seeds(100)) {
    const clinic = tinyClinic(seed);
    const expanded = expandClinic(clinic);
    if (expanded.pathways.some(({ disciplines }) => disciplines.length > 2)) continue;
    const columns = randomColumns(clinic, seededRandom(seed));
    const [least, most] = bruteForce(expanded, columns);
    const { p90, sampled } = punctualWait(clinic, fromColumns(clinic, columns));
    expect(sampled, clinic.name).toBe(false);
    expect(p90 * clinic.slotMinutes, clinic.name).toBeGreaterThanOrEqual(least);
    expect(p90 * clinic.slotMinutes, clinic.name).toBeLessThanOrEqual(most);
    if (least === most && least > 0) settled.push(expanded);
  }
  const count = (has) => settled.filter(has).length;
  expect(count(({ npTimes }) => npTimes === 'after-board')).toBeGreaterThan(10);
  expect(count(({ npTimes }) => npTimes === 'before-board')).toBeGreaterThan(3);
  expect(count(({ pathways }) => pathways.some((own) => own.disciplines.length > 1))).toBeGreaterThan(3);
});

it('counts the patients who see no specialist', () => {
  // The one patient who is referred waits a slot for overtime.
  const wait = (share) =>
    punctualWait(
      parseClinic({
        name: 'One patient',
        start: '09:00',
        slotMinutes: 30,
        slots: 1,
        nursePractitioners: 1,
        disciplines: [{ name: 'A', clinicians: 1, share }],
        pathways: [{ name: 'Home', disciplines: [], share: 1 - share }],
      }),
      { regular: { A: [1, 1] } },
    ).p90;
  expect([0.09, 0.1, 0.11].map(wait)).toEqual([0, 0, 1]);
});

it.each(['hpb-named', 'hpb-before-board', 'lengths', 'prostate'])(
  'is what real days give for %s when nothing varies',
  (name) => {
    const clinic = realClinic(name);
    const { realistic } = evaluate(
      parseClinic({ ...clinic, variation: { cv: 0, noShow: 0 } }),
      bestKnown[name],
    );
    expect(punctualWait(clinic, bestKnown[name]).p90).toBeCloseTo(realistic.walkInWait.p90, 6);
  },
);
