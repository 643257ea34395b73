import type { Blueprint } from '../../clinic/blueprint.ts';
import { fromColumns } from '../../clinic/columns.ts';
import { sum } from '../../clinic/counts.ts';
import { expandClinic } from '../../clinic/expand.ts';
import type { Held } from '../../clinic/model.ts';
import type { Layout } from '../../clinic/results.ts';
import type { Clinic, Weights } from '../../clinic/types.ts';
import { MinCostFlow } from '../../flow/min-cost-flow.ts';
import { type GridModel, gridModel } from '../../model/grid-model.ts';
import { layOut } from '../../model/layout.ts';
import { averageAgenda } from './average-agenda.ts';
import { averageScenario } from './average-scenario.ts';
import { preferredPlaces } from './layouts.ts';

/**
 * The paper's section 5.1: a cheapest blueprint for the average day, within the clinic's rules. There are
 * many. `spread` spaces each discipline's held places evenly; `block` keeps them together.
 */
export function averageBlueprint(clinic: Clinic, layout: Layout = 'spread'): Blueprint {
  const expanded = expandClinic(clinic);
  const model = gridModel(expanded);
  return fromColumns(clinic, layOut(expanded, model, averageHeld(model, layout)));
}

export const averageHeld = (model: GridModel, layout: Layout): Held =>
  (model.plain ? averageSlots : averageAgenda)(model, layout);

/**
 * The day plan's flow for the average scenario, with an arc for every place that may be held.
 * The places that carry a patient are held. Leaving the layout costs just enough to break ties.
 */
function averageSlots(model: GridModel, layout: Layout): Held {
  const patients = averageScenario(model);
  const preferred = preferredPlaces(model, patients, layout);
  const price = wholePrices(model.weights);

  const network = new MinCostFlow();
  const { SOURCE: source, SINK: sink } = MinCostFlow;
  const slots = model.nursePractitioners.map(() => network.addNode());

  const optionalPlaces = model.disciplines.map((rules, s) => {
    const discipline = network.addNode();
    const optional = network.addNode();
    network.addArc(source, discipline, patients[s]!);
    network.addArc(discipline, optional, rules.maxTotalHeld - sum(rules.minHeld));
    for (let j = 1; (j - 1) * rules.overtimeClinicians < patients[s]!; j++) {
      network.addArc(discipline, slots.at(-1)!, rules.overtimeClinicians, price.overtime + j * price.waiting);
    }
    return slots.map((slot, t) => {
      const fixed = rules.minHeld[t]!;
      network.addArc(discipline, slot, fixed, -price.idle);
      return Array.from({ length: Math.min(rules.maxHeld[t]! - fixed, patients[s]!) }, (_, place) =>
        network.addArc(optional, slot, 1, Math.max(0, fixed + place + 1 - preferred[s]![t]!)),
      );
    });
  });
  for (let t = model.slots - 1; t >= 0; t--) {
    if (t > 0) network.addArc(slots[t]!, slots[t - 1]!, Infinity, price.waiting);
    network.addArc(slots[t]!, sink, model.nursePractitioners[t]!);
  }
  network.fill();

  return optionalPlaces.map((row, s) =>
    row.map((arcs, t) => model.disciplines[s]!.minHeld[t]! + sum(arcs.map((arc) => network.flowOn(arc)))),
  );
}

/** Above the most that leaving the layout can cost in all. */
const PRICE_STEP = 2 ** 15;

/** The weights as positive whole numbers: a measure with weight 0 is still not incurred needlessly. */
function wholePrices({ overtime, waiting, idle }: Weights): Weights {
  const largest = Math.max(overtime, waiting, idle);
  const price = (weight: number) => Math.max(1, Math.round((weight / largest) * 2 ** 24)) * PRICE_STEP;
  return { overtime: price(overtime), waiting: price(waiting), idle: price(idle) };
}
