import { describe, expect, it } from 'vitest';
import { expandClinic, fromColumns, parseClinic, sum } from '../../src/clinic/index.ts';
import { plannedDays } from '../../src/day/index.ts';
import { seededRandom } from '../../src/scenarios/index.ts';
import { evaluate } from '../../src/solve/evaluate.ts';
import { seeds } from '../exact/clinics.ts';
import { cheapestDay, everyList } from './itineraries.ts';
import { bestKnown, randomColumns, realClinic, tinyClinic } from './tiny-clinics.ts';

describe('the planned day of a tiny clinic', () => {
  const cases = seeds(120).map((seed) => {
    const clinic = tinyClinic(seed);
    return { clinic, expanded: expandClinic(clinic), columns: randomColumns(clinic, seededRandom(seed)) };
  });

  it('costs what the best of all itineraries does', () => {
    for (const [seed, { clinic, expanded, columns }] of cases.entries()) {
      const days = plannedDays(expanded, columns);
      const random = seededRandom(seed);
      const consultations = (list) => sum(list.map((p) => expanded.pathways[p].disciplines.length));
      const lists = everyList(expanded).filter(({ list }) => consultations(list) <= 6);
      for (const { list } of lists.filter(() => random() < 12 / lists.length)) {
        expect(days.plan(list).cost, `${clinic.name}: ${list}`).toBeCloseTo(
          cheapestDay(expanded, columns, list),
          7,
        );
      }
    }
  });

  it('costs on average, over every list of patients, what evaluate says', () => {
    for (const { clinic, expanded, columns } of cases) {
      const days = plannedDays(expanded, columns);
      const mean = sum(
        everyList(expanded).map(({ list, probability }) => probability * days.plan(list).cost),
      );
      const { expected } = evaluate(clinic, fromColumns(clinic, columns));
      expect(expected.cost * clinic.slotMinutes, clinic.name).toBeCloseTo(mean, 7);
    }
  });

  it('gives every patient places of their own, in a possible order, and waits that add up', () => {
    for (const { clinic, expanded, columns } of cases) {
      const { list } = everyList(expanded).at(-2) ?? everyList(expanded)[0];
      const { visits, waiting, returns } = plannedDays(expanded, columns).plan(list);
      const stops = visits.flatMap((visit) => visit.stops).filter(({ column }) => column >= 0);
      const waits = visits.flatMap(({ npPlace, stops: own }) => {
        const seen = own.filter(({ column }) => column >= 0);
        const ends = seen.map(
          ({ discipline, start }) => start + expanded.disciplines[discipline].walkInMinutes,
        );
        return seen.map(
          ({ start }, i) => start - (ends[i - 1] ?? expanded.npPlaces[npPlace].start + expanded.npMinutes),
        );
      });
      expect(visits.map(({ pathway }) => pathway).sort(), clinic.name).toEqual(list.toSorted());
      expect(new Set(stops.map(({ column, start }) => `${column} ${start}`)).size, clinic.name).toBe(
        stops.length,
      );
      expect(stops.length + returns).toBe(sum(list.map((p) => expanded.pathways[p].disciplines.length)));
      expect(Math.min(0, ...waits), clinic.name).toBe(0);
      expect(sum(waits), clinic.name).toBeCloseTo(waiting, 9);
    }
  });
});

describe('evaluate', () => {
  const punctual = Object.keys(bestKnown).filter((name) => bestKnown[name].expectedMinutes);

  it.each(punctual)('gives the best known figures of %s', (name) => {
    const clinic = realClinic(name);
    const { expected, sampled } = evaluate(clinic, bestKnown[name]);
    // The known figures take the demand as written, which for two clinics sums to 1.0001. We scale it to 1.
    const mass = sum(clinic.demand?.map(({ probability }) => probability) ?? [1]);
    const { overtime, waiting, cost } = bestKnown[name].expectedMinutes;
    expect(expected.overtime * clinic.slotMinutes * mass).toBeCloseTo(overtime, 3);
    expect(expected.waiting * clinic.slotMinutes * mass).toBeCloseTo(waiting, 3);
    expect(Math.abs((expected.cost * clinic.slotMinutes) / cost - 1)).toBeLessThan(Math.abs(mass - 1) + 1e-6);
    expect(sampled).toBe(false);
  });

  it('reports a return apart from waiting, and counts buffers as idle', () => {
    const clinic = parseClinic({
      name: 'Nobody stays late',
      slotMinutes: 15,
      npMinutes: 30,
      npStaff: [{ name: 'NP', hours: ['09:00-10:00'] }],
      disciplines: [
        { name: 'A', share: 1, walkInMinutes: 30, staff: [{ name: 'A1', hours: ['09:00-11:00'] }] },
      ],
    });
    const agenda = {
      A1: [
        { start: '09:00', kind: 'regular' },
        { start: '10:15', kind: 'held' },
      ],
    };
    expect(evaluate(clinic, { agenda })).toMatchObject({
      expected: { waiting: 1, overtime: 0, idle: 5, cost: 1 + 5 + 240 / 15 },
      returns: 1,
      disciplines: [{ name: 'A', returns: 1 }],
    });
  });
});
