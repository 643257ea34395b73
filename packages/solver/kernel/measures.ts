// Turns flows of whole patients into plans, and adds up their measures per discipline.
import { Floats, Integers } from './arrays';
import { patientsOn, probabilities } from './days';
import {
  busyRanks,
  disciplines,
  offerDisciplines,
  offerNodes,
  offers,
  reseatings,
  seen,
  taken,
  times,
} from './network';
import { route } from './routing';

/** Per time, its step. */
export const readySteps = changetype<Integers>(memory.data(4 * MOST_TIMES, 16));
/** Per rank, the latest offer first: which offer it is, and the step at which it starts. */
export const ranked = changetype<Integers>(memory.data(4 * MOST_OFFERS, 16));
export const rankedStarts = changetype<Integers>(memory.data(4 * MOST_OFFERS, 16));

/** Per discipline, its consultations, those that miss a held place, and the steps waited. The caller clears it. */
export const means = changetype<Floats>(memory.data(8 * 3 * MOST_DISCIPLINES, 16));
/** Of the last day: at `k`, the steps at which the last `k` filled NP places end, added up. */
export const readySums = changetype<Integers>(memory.data(4 * MOST_PATIENTS + 4, 16));
let summedAt = -1;

const missed = changetype<Integers>(memory.data(4 * MOST_DISCIPLINES, 16));
const waited = changetype<Integers>(memory.data(4 * MOST_DISCIPLINES, 16));

/** Adds the first `count` days to `means`. False if one does not fit. */
export function walkMeasures(count: i32, closing: i32): bool {
  for (let day = 0; day < count; day++) {
    if (!route(day)) return false;
    if (summedAt !== reseatings) sumReadySteps();
    matchNpPlaces(closing);
    const probability = probabilities[day];
    for (let s = 0; s < disciplines; s++) {
      means[3 * s] += probability * patientsOn(day, s);
      means[3 * s + 1] += probability * missed[s];
      means[3 * s + 2] += probability * waited[s];
      missed[s] = 0;
      waited[s] = 0;
    }
  }
  return true;
}

function sumReadySteps(): void {
  for (let time = times - 1, k = 0; time >= 0; time--) {
    for (let left = i32(seen[time]); left > 0; left--, k++)
      readySums[k + 1] = readySums[k] + readySteps[time];
  }
  summedAt = reseatings;
}

/** Patients see the NPs in the order in which they see their clinicians. */
function matchNpPlaces(closing: i32): void {
  let matched = 0;
  for (let word = 0; word <= offers >> 5; word++) {
    for (let bits = busyRanks[word]; bits !== 0; bits &= bits - 1) {
      const rank = 32 * word + ctz(bits);
      const offer = ranked[rank];
      const s = offerDisciplines[offer];
      const start = rankedStarts[rank];
      const patients = i32(taken[offer]);
      missed[s] += select(patients, 0, start >= closing);
      if (offerNodes[offer] === times) continue;
      waited[s] += patients * start - (readySums[matched + patients] - readySums[matched]);
      matched += patients;
    }
  }
}
