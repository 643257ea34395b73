import type { Column, ExpandedClinic } from '../clinic/index.ts';
import { sum } from '../clinic/index.ts';
import { realDayPlanner, remembering } from '../real-day/planner.ts';
import { numbered, type Planner, Player } from '../real-day/player.ts';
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
function plannedJudge(clinic: ExpandedClinic, evaluations: number): Judge {
  const measures = plannedMeasures(clinic, evaluations);
  return {
    rounds: 1,
    get work() {
      return measures.work;
    },
    trial: (columns) => trialOf(columns, () => Float64Array.of(measures.of(columns).cost)),
  };
}

/** Judges by simulated days, for a clinic with `variation`. */
function realDayJudge(clinic: ExpandedClinic, seed: number): Judge {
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
      const planner =
        plansOf?.planner ??
        remembering(realDayPlanner(clinic, columns, realDayPrices(clinic, columns)!, judge));
      const costs = (round: number) => {
        const perList = new Float64Array(LISTS);
        let day = 0;
        player.play(sampleOf(round), planner, (cost) => {
          perList[Math.floor(day++ / REPEATS)]! += cost / (REPEATS * clinic.slotMinutes);
        });
        judge.work += (day * size) / 35;
        return perList;
      };
      return trialOf(columns, costs, planner);
    },
  };
  return judge;
}

/** Judges by real days where the clinic has `variation`. Planned days are sampled if so many `evaluations` need it. */
export const judgeFor = (clinic: ExpandedClinic, seed: number, evaluations: number): Judge =>
  clinic.variation ? realDayJudge(clinic, seed) : plannedJudge(clinic, evaluations);

/** In slots, over the rounds that have been played, and at least one. */
export function meanCost(trial: Trial): number {
  trial.play(0);
  const costs = trial.played.flatMap((round) => [...round]);
  return sum(costs) / costs.length;
}
