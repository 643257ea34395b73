import { type Clinic, type ExpandedClinic, InputError, suggestion, sum } from '../clinic/index.ts';
import { cappedDemand } from '../clinic/shares.ts';
import { gridModel } from '../model/grid-model.ts';
import { mixOf, type ScenarioSet } from '../scenarios/index.ts';
import { say } from './messages.ts';

/** What is known of the board's list a few days ahead. */
export interface BoardList {
  patients: number;
  /** How many of those patients have each tumour type. The name of a discipline or a pathway works too. */
  tumourTypes?: Record<string, number>;
  /** The mean number of patients who are still added. Their number is taken to be Poisson. */
  lateAdditions?: number;
}

/** A list with more outcomes than this is treated as a random draw from its own mix, which varies a little more. */
const MOST_OUTCOMES = 3000;
const NEGLIGIBLE = 1e-7;

/** For each patient on the list, the chance of each pathway. */
function chancesOf(
  clinic: Clinic,
  { pathways }: ExpandedClinic,
  { patients, tumourTypes = {} }: BoardList,
): number[][] {
  const types = [
    ...(clinic.tumourTypes ?? []),
    ...pathways.map(({ name }) => ({ name, referrals: { [name]: 1 } })),
  ];
  const typed = sum(Object.values(tumourTypes));
  if (typed > patients) throw InputError.at(['tumourTypes'], say('tooManyTyped', { typed, patients }));
  const known = Object.entries(tumourTypes).flatMap(([name, count]) => {
    const referrals = types.find((type) => type.name === name)?.referrals;
    if (!referrals) {
      throw InputError.at(
        ['tumourTypes', name],
        say('unknownType', {
          hint: suggestion(
            name,
            types.map((type) => type.name),
          ),
        }),
      );
    }
    const total = sum(Object.values(referrals));
    return new Array<number[]>(count).fill(
      pathways.map(({ name }) => (Object.hasOwn(referrals, name) ? referrals[name]! / total : 0)),
    );
  });
  return [...known, ...new Array<number[]>(patients - typed).fill(pathways.map(({ share }) => share))];
}

function poisson(mean: number): number[] {
  const mass = [Math.exp(-mean)];
  while (sum(mass) < 1 - NEGLIGIBLE) mass.push((mass.at(-1)! * mean) / mass.length);
  return mass;
}

/** Every outcome of a list, counted over the first `width` pathways. Null if there are too many. */
function outcomesOf(
  { demand, pathways }: ExpandedClinic,
  listed: number[][],
  usual: number[],
  width: number,
): ScenarioSet | null {
  const days: { counts: number[]; chance: number }[] = [];
  let outcomes = [{ counts: new Array<number>(width).fill(0), chance: 1 }];
  let seen = 0;
  for (const { patients, probability } of demand) {
    for (; seen < patients; seen++) {
      const next = new Map<string, (typeof days)[number]>();
      for (const { counts: before, chance } of outcomes) {
        for (const p of pathways.keys()) {
          const own = chance * (listed[seen] ?? usual)[p]!;
          if (own === 0) continue;
          const counts = p < width ? before.with(p, before[p]! + 1) : before;
          next.set(String(counts), { counts, chance: own + (next.get(String(counts))?.chance ?? 0) });
        }
      }
      outcomes = [...next.values()];
      if (outcomes.length > MOST_OUTCOMES) return null;
    }
    days.push(...outcomes.map(({ counts, chance }) => ({ counts, chance: chance * probability })));
  }
  const likely = days.filter(({ chance }) => chance > NEGLIGIBLE ** 2);
  return {
    size: likely.length,
    disciplines: width,
    patients: Int16Array.from(likely.flatMap(({ counts }) => counts)),
    probabilities: Float64Array.from(likely, ({ chance }) => chance),
  };
}

/** The clinic of a day with this list. `scenarios` is null where that clinic's own will do. */
export function withList(clinic: Clinic, expanded: ExpandedClinic, list: BoardList) {
  const { patients, lateAdditions = 0, tumourTypes = {} } = list;
  const listed = chancesOf(clinic, expanded, list);
  const usual = expanded.pathways.map(({ share }) => share);
  const demand = poisson(lateAdditions).map((probability, late) => ({
    patients: patients + late,
    probability,
  }));
  const day = { ...expanded, demand: cappedDemand(demand, expanded.npPlaces.length) };
  if (sum(Object.values(tumourTypes)) === 0) return { day, scenarios: null };

  day.pathways = day.pathways.map((pathway, p) => ({
    ...pathway,
    share:
      (sum(listed.map((chances) => chances[p]!)) + lateAdditions * usual[p]!) / (patients + lateAdditions),
  }));
  const isPlain = day.npTimes === 'after-board' && patients <= day.npPlaces.length;
  return {
    day,
    scenarios: isPlain ? outcomesOf(day, listed, usual, mixOf(gridModel(day)).disciplines.length) : null,
  };
}
