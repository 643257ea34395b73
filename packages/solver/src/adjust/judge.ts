import type { Column, ExpandedClinic } from '../clinic/index.ts';
import { sum } from '../clinic/index.ts';
import { type NumberedPlace, type Planner, Player } from '../real-day/player.ts';
import { realDayPlanner, remembering } from '../real-day/planner.ts';
import { realDayPrices } from '../real-day/prices.ts';
import { type Sample, sampler } from '../real-day/sample.ts';
import { seededRandom } from '../scenarios/index.ts';
import { plannedMeasures } from './planned-measures.ts';

/** An agenda that is being tried. Its days are played one round at a time, and only when they are asked for. */
export interface Trial {
  columns: Column[];
  /** The rounds so far: each has the cost in slots for every list of that round. */
  played: Float64Array[];
  play(round: number): Float64Array;
  planner?: Planner;
}

/** Costs agendas of one clinic on the same days. */
export interface Judge {
  rounds: number;
  /** Spent so far, in units of about a microsecond. It is counted, not timed. */
  work: number;
  /** With `plansOf`, the agenda is tried under the day plans of another, which is quicker. */
  trial(columns: Column[], plansOf?: Trial): Trial;
}

const ROUNDS = 32;
const LISTS = 24;
const REPEATS = 8;
/** No other search draws from this stream. */
const SEARCH_STREAM = -3;

function trialOf(columns: Column[], costs: (round: number) => Float64Array, planner?: Planner): Trial {
  const played: Float64Array[] = [];
  return { columns, played, planner, play: (round) => (played[round] ??= costs(round)) };
}

/** Judges by the planned day, in one round. */
export function plannedJudge(clinic: ExpandedClinic, evaluations: number): Judge {
  const measures = plannedMeasures(clinic, evaluations);
  return {
    rounds: 1,
    get work() {
      return measures.work;
    },
    trial: (columns) => trialOf(columns, () => Float64Array.of(measures.of(columns).cost)),
  };
}

/** Gives each place without a number the lowest that is free, so that the others keep their lengths. */
function numbered(columns: Column[]): Column[] {
  const isNew = ({ number }: NumberedPlace) => number === undefined;
  const taken = new Set<string>();
  const keyOf = (s: number, { kind, number }: NumberedPlace) => `${s} ${kind} ${number}`;
  for (const { discipline, places } of columns) for (const place of places) taken.add(keyOf(discipline, place));
  return columns.map((column) => {
    if (!column.places.some(isNew)) return column;
    const places = column.places.map((place): NumberedPlace => {
      if (!isNew(place)) return place;
      const own = { ...place, number: 0 };
      while (taken.has(keyOf(column.discipline, own))) own.number++;
      taken.add(keyOf(column.discipline, own));
      return own;
    });
    return { ...column, places };
  });
}

/** Judges by simulated days, for a clinic with `variation`. */
export function realDayJudge(clinic: ExpandedClinic, seed: number): Judge {
  const draw = sampler(clinic, clinic.variation!, seededRandom(seed, SEARCH_STREAM));
  const samples: Sample[] = [];
  function sampleOf(round: number): Sample {
    while (samples.length <= round) samples.push(draw(LISTS, REPEATS));
    return samples[round]!;
  }

  const judge: Judge = {
    rounds: ROUNDS,
    work: 0,
    trial(given, plansOf) {
      const columns = numbered(given);
      const player = new Player(clinic, columns);
      const size = clinic.npPlaces.length + sum(columns.map(({ places }) => places.length));
      const planner = plansOf?.planner ?? remembering(realDayPlanner(clinic, columns, realDayPrices(clinic, columns)!, judge));
      const costs = (round: number) => {
        const perList = new Float64Array(LISTS);
        let day = 0;
        player.play(sampleOf(round), planner, (cost) => {
          perList[Math.floor(day++ / REPEATS)]! += cost / (REPEATS * clinic.slotMinutes);
        });
        judge.work += (day * size) / 50;
        return perList;
      };
      return trialOf(columns, costs, planner);
    },
  };
  return judge;
}
