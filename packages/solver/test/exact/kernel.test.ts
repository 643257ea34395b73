import { describe, expect, it } from 'vitest';
import { expandClinic, sum } from '../../src/clinic/index.ts';
import { DayFlow } from '../../src/day/index.ts';
import { flowKernel } from '../../src/flow/kernel.ts';
import { MinCostFlow } from '../../src/flow/min-cost-flow.ts';
import { Network } from '../../src/flow/network.ts';
import { offersOf } from '../../src/flow/offers.ts';
import { gridModel, readySteps, toGridModel } from '../../src/model/grid-model.ts';
import {
  randomIndex,
  sampleScenarios,
  scenarioAt,
  seededRandom,
  selection,
} from '../../src/scenarios/index.ts';
import { realClinic } from '../real/tiny-clinics.ts';
import { randomDay, seeds } from './clinics.ts';

const SMALL = { slots: 7, nursePractitioners: 3, disciplines: 4 };

const costsFor = (model, random) => ({
  waiting: 1 + randomIndex(random, 9),
  miss: model.disciplines.map(() => randomIndex(random, 60)),
  places: new Float64Array(model.disciplines.length * model.slots),
});

/** The same network in plain JavaScript, solved from scratch. */
function plainCost(model, costs, held, patients) {
  const flow = new MinCostFlow();
  const ready = readySteps(model);
  const times = [...ready, 'returns'].map(() => flow.addNode());
  const disciplines = model.disciplines.map(() => flow.addNode());
  const arcs = [];
  const add = (from, to, capacity, cost = 0) => arcs.push([flow.addArc(from, to, capacity, cost), cost]);
  for (const [s, node] of disciplines.entries()) add(MinCostFlow.SOURCE, node, patients[s]);
  for (const { discipline, node, place, capacity, cost } of offersOf(model, costs))
    add(disciplines[discipline], times[node], place < 0 ? capacity : held[place], cost);
  for (const [i, step] of ready.entries()) {
    add(times[i], MinCostFlow.SINK, model.nursePractitioners[step]);
    if (i > 0) add(times[i], times[i - 1], Infinity, costs.waiting * (step - ready[i - 1]));
  }
  add(times.at(-1), MinCostFlow.SINK, Infinity);
  expect(flow.fill()).toBe(sum([...patients]));
  return sum(arcs.map(([arc, cost]) => flow.flowOn(arc) * cost));
}

describe('the WebAssembly kernel', () => {
  const models = [
    ...seeds(40).map((seed) => toGridModel(randomDay(seed, SMALL).model)),
    ...['lengths', 'hpb-named'].map((name) => gridModel(expandClinic(realClinic(name)))),
  ];

  it('finds the costs that the plain min-cost flow does, also of fractional places and with returns', () => {
    for (const [seed, given] of models.entries()) {
      const random = seededRandom(seed);
      const disciplines = given.disciplines.map((own) =>
        random() < 0.3 ? { ...own, overtimeClinicians: 0 } : own,
      );
      const model = { ...given, disciplines };
      const costs = costsFor(model, random);
      const held = costs.places.map(() => randomIndex(random, 2) * (randomIndex(random, 8) / 4));
      const sample = sampleScenarios(model, 8, random);
      const network = new Network(model, costs);
      network.hold(held);
      for (let day = 0; day < sample.size; day++) {
        const expected = plainCost(model, costs, held, scenarioAt(sample, day));
        expect(network.cost(selection(sample, [day])) * sample.size, `seed ${seed}`).toBe(expected);
      }
    }
  });

  it('walks more scenarios than it holds at once', () => {
    const model = models.at(-1);
    const random = seededRandom(1);
    const costs = costsFor(model, random);
    const network = new Network(model, costs);
    network.hold(costs.places.map(() => randomIndex(random, 2)));
    const sample = sampleScenarios(model, 2 * flowKernel().daysAtOnce + 1, random);
    const oneByOne = Array.from({ length: sample.size }, (_, day) => network.cost(selection(sample, [day])));
    expect(network.cost(sample)).toBeCloseTo(sum(oneByOne), 9);
  });

  it('keeps the plans of two blueprints apart when they take turns', () => {
    for (const seed of seeds(20)) {
      const [one, other] = [seed, seed + 100].map((own) => {
        const { model, held, random } = randomDay(own, SMALL);
        const patients = scenarioAt(sampleScenarios(model, 1, random), 0);
        const flow = new DayFlow(model, held);
        return { flow, patients, cost: flow.plan(patients), sent: flow.sent() };
      });
      expect(one.flow.sent()).toEqual(one.sent);
      expect(other.flow.plan(other.patients)).toBe(other.cost);
      expect(one.flow.plan(one.patients)).toBe(one.cost);
    }
  });

  it('refuses more patients than NP places, and then goes on working', () => {
    const { model, held, random } = randomDay(3, SMALL);
    const flow = new DayFlow(model, held);
    const patients = scenarioAt(sampleScenarios(model, 1, random), 0);
    const cost = flow.plan(patients);
    expect(() => flow.plan(held.map(() => sum(model.nursePractitioners) + 1))).toThrow(
      'more patients than NP places',
    );
    expect(flow.plan(patients)).toBe(cost);
  });
});
