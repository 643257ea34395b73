// The expected cost of the flow, and its slope in the held places.
import { Floats, Integers } from './arrays';
import { probabilities } from './days';
import { disciplines, firstDiscipline } from './network';
import { cost, prices, repricings, route, spend } from './routing';

/** A row of `savings`. It is even, and longer than any day. */
export const ROW = (MOST_TIMES + 2) & ~1;

/** Per step: the node of a place that starts then, and the cost of taking it, which is infinite if nobody can. */
export const stepNodes = changetype<Integers>(memory.data(4 * ROW, 16));
export const stepCosts = changetype<Floats>(memory.data(8 * ROW, 16));
/** At `s * ROW + t`: the mean saving from one more place. The caller clears it. */
export const savings = changetype<Floats>(memory.data(8 * ROW * MOST_DISCIPLINES, 16));

/** The prices of the days that are not yet in `savings`. */
const stepPrices = changetype<Floats>(memory.data(8 * ROW, 16));
const disciplinePrices = changetype<Floats>(memory.data(8 * MOST_DISCIPLINES, 16));

/** The weighted cost of the first `count` days, or NaN if one does not fit. Adds to the savings of `steps` steps. */
export function walkCosts(count: i32, steps: i32): f64 {
  let total: f64 = 0;
  let mass: f64 = 0;
  let priced = repricings - 1;
  for (let day = 0; day < count; day++) {
    if (!route(day)) return NaN;
    total += probabilities[day] * cost;
    if (steps === 0) continue;
    if (repricings !== priced) {
      if (day > 0) addSavings(mass, steps);
      for (let t = 0; t < steps; t++) stepPrices[t] = prices[stepNodes[t]] + stepCosts[t];
      for (let s = 0; s < disciplines; s++) disciplinePrices[s] = prices[firstDiscipline + s];
      priced = repricings;
      mass = 0;
    }
    mass += probabilities[day];
  }
  if (steps > 0) addSavings(mass, steps);
  return total;
}

/** One more place saves what its discipline's price exceeds its time's by, less the cost of taking it. */
function addSavings(mass: f64, steps: i32): void {
  for (let s = 0; s < disciplines; s++) {
    const price = f64x2.splat(disciplinePrices[s]);
    for (let t = 0; t < steps; t += 2) {
      const saving = f64x2.pmax(f64x2.splat(0), f64x2.sub(price, stepPrices.pair(t)));
      savings.setPair(
        s * ROW + t,
        f64x2.add(savings.pair(s * ROW + t), f64x2.mul(f64x2.splat(mass), saving)),
      );
    }
  }
  spend((disciplines * steps) >> 4);
}
