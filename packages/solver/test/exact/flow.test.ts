import { describe, expect, it } from 'vitest';
import { sum } from '../../src/clinic/index.ts';
import { DayFlow } from '../../src/day/index.ts';
import { loadHighs } from '../../src/highs/index.ts';
import { toGridModel } from '../../src/model/grid-model.ts';
import { everyScenario, sampleScenarios, scenarioAt } from '../../src/scenarios/index.ts';
import { Effort } from '../../src/search/effort.ts';
import { heightOf, Objective } from '../../src/search/objective.ts';
import { randomDay, seeds } from './clinics.ts';
import { everyOrder, paperCost, playOut, totalsOf } from './oracles.ts';

const TINY = { slots: 4, nursePractitioners: 2, disciplines: 3 };
const SMALL = { slots: 7, nursePractitioners: 3, disciplines: 4 };
const LARGEST = { slots: 48, nursePractitioners: 5, disciplines: 12 };

const days = (set) => Array.from({ length: set.size }, (_, i) => [...scenarioAt(set, i)]);
const measuresOf = (flow) =>
  [...flow.idle].map((idle, s) => ({ overtime: flow.overtime[s], waiting: flow.waiting[s], idle }));

describe('the day plan', () => {
  it('is the cheapest of all NP orders, and of those has the least overtime and then waiting', () => {
    for (const seed of seeds(150)) {
      const { model, held, random } = randomDay(seed, TINY);
      const flow = new DayFlow(model, held);
      for (const patients of days(sampleScenarios(model, 8, random))) {
        const orders = everyOrder(model, held, patients);
        const least = Math.min(...orders.map(({ cost }) => cost));
        const [best] = orders
          .filter(({ cost }) => cost < least + 1e-9)
          .sort((a, b) => a.overtime - b.overtime || a.waiting - b.waiting);
        expect(flow.plan(patients), `seed ${seed}`).toBeCloseTo(least, 9);
        expect(totalsOf(model, measuresOf(flow)), `seed ${seed}`).toEqual(best);
      }
    }
  });

  it.each([
    ['small', SMALL, 60],
    ['the largest', LARGEST, 12],
  ])("costs what the paper's linear program does on %s clinics", async (_, size, count) => {
    const highs = await loadHighs();
    for (const seed of seeds(count)) {
      const { model, held, random } = randomDay(seed, size);
      const flow = new DayFlow(model, held);
      for (const patients of days(sampleScenarios(model, 4, random))) {
        expect(flow.plan(patients), `seed ${seed}`).toBeCloseTo(paperCost(highs, model, held, patients), 6);
      }
    }
  });

  it('sends each patient to an NP place, in a way that gives each discipline the measures it reports', () => {
    for (const seed of seeds(100)) {
      const { model, held, random } = randomDay(seed, seed % 5 === 0 ? LARGEST : SMALL);
      const flow = new DayFlow(model, held);
      for (const patients of days(sampleScenarios(model, 10, random))) {
        flow.plan(patients);
        const sent = flow.sent();
        expect(sent.map(sum)).toEqual(patients);
        expect(model.nursePractitioners.filter((count, t) => sum(sent.map((row) => row[t])) > count)).toEqual(
          [],
        );
        expect(playOut(model, held, sent), `seed ${seed}`).toEqual(measuresOf(flow));
      }
    }
  });

  it('is the same whatever was planned before', () => {
    for (const seed of seeds(30)) {
      const { model, held, random } = randomDay(seed, SMALL);
      const flow = new DayFlow(model, held);
      for (const [i, patients] of days(sampleScenarios(model, 3000, random))
        .sort(() => random() - 0.5)
        .entries()) {
        flow.plan(patients);
        if (i % 150 !== 149) continue;
        const fresh = new DayFlow(model, held);
        fresh.plan(patients);
        expect(flow.sent(), `seed ${seed}`).toEqual(fresh.sent());
      }
    }
  });
});

describe('the expected cost of fractional held places', () => {
  const fractions = (held, random) => held.map((row) => row.map(() => Math.floor(random() * 128) / 64));

  it("is the mean of the paper's linear program", async () => {
    const highs = await loadHighs();
    for (const seed of seeds(40)) {
      const { model, held, random } = randomDay(seed, SMALL);
      const sample = sampleScenarios(model, 4, random);
      const places = fractions(held, random);
      const costs = days(sample).map((patients) => paperCost(highs, model, places, patients));
      const cost = new Objective(toGridModel(model), sample, new Effort()).cost(
        Float64Array.from(places.flat()),
      );
      expect(cost, `seed ${seed}`).toBeCloseTo(sum(costs) / costs.length, 6);
    }
  });

  it('lies above every cut', () => {
    for (const seed of seeds(60)) {
      const { model, held, random } = randomDay(seed, SMALL);
      const objective = new Objective(toGridModel(model), everyScenario(model), new Effort());
      const whole = Float64Array.from(held.flat());
      const nearby = () => whole.map((places) => Math.max(0, places + Math.floor(random() * 5 - 2) / 8));
      const points = [whole, nearby(), nearby(), nearby(), Float64Array.from(fractions(held, random).flat())];
      const cuts = points.map((point) => objective.cut(point));
      for (const [i, point] of points.entries()) {
        expect(Math.max(...cuts.map((cut) => heightOf(cut, point))), `seed ${seed}`).toBeCloseTo(
          cuts[i].cost,
          8,
        );
      }
    }
  });
});
