import {
  backToBack,
  type Column,
  type ExpandedClinic,
  type Realistic,
  sum,
  type TimedPlace,
} from '../clinic/index.ts';
import { freshDays, realisticFigures } from '../real-day/figures.ts';
import { numbered } from '../real-day/player.ts';
import { judgeFor, meanCost } from './judge.ts';

export interface Held {
  column: Column;
  place: TimedPlace;
}

const KEYS = ['cost', 'overtime', 'waiting', 'idle', 'regularWaiting', 'returns', 'overtimeChance'] as const;
export type RealDayMeans = Pick<Realistic, (typeof KEYS)[number]>;

/** Of the judge's rounds, for each agenda. */
const ROUNDS = 6;
/** In the judge's units, about a second: no place is taken back after this much work. */
const WORK = 1e6;
/** Half the days of `evaluate`, since three agendas are played. */
const SAMPLES = 10;

/**
 * On real days an empty held place also absorbs delay, so a release that pays on punctual days may not. This takes
 * back each place of `proposed` that does not pay, the last first. Figures are a mix of the day on which all
 * released places are booked, with the chance `fill`, and the day on which none is.
 */
export function releaseOnRealDays(day: ExpandedClinic, columns: Column[], proposed: Held[], fill: number) {
  // Numbered beforehand, so that the places that stay keep their lengths.
  const usual = numbered(columns);
  function outcomes(released: Held[]) {
    const agenda = (isBooked: boolean) =>
      usual.map((column, c) => ({
        ...column,
        places: column.places.flatMap((place, i): TimedPlace[] => {
          if (!released.some((own) => own.place === columns[c]!.places[i])) return [place];
          const minutes = day.disciplines[column.discipline]!.regularMinutes;
          const starts = isBooked ? backToBack({ from: place.start, until: place.end }, minutes) : [];
          return starts.map((start) => ({ start, end: start + minutes, kind: 'regular' }));
        }),
      }));
    if (released.length === 0) return [{ chance: 1, agenda: usual }];
    return [
      { chance: fill, agenda: agenda(true) },
      { chance: 1 - fill, agenda: agenda(false) },
    ];
  }

  const judge = judgeFor(day, 1, 0);
  const searchCost = (released: Held[]) =>
    sum(
      outcomes(released).map(({ chance, agenda }) => {
        const trial = judge.trial(agenda);
        for (let round = 0; round < ROUNDS; round++) trial.play(round);
        return chance * meanCost(trial);
      }),
    );
  let [released, cost] = [proposed, searchCost(proposed)];
  for (const doubted of proposed.toReversed()) {
    if (judge.work > WORK) break;
    const fewer = released.filter((own) => own !== doubted);
    const own = searchCost(fewer);
    if (own < cost) [released, cost] = [fewer, own];
  }

  const samples = freshDays(day, SAMPLES);
  function means(own: Held[]): RealDayMeans {
    const days = outcomes(own).map(({ chance, agenda }) => ({
      chance,
      ...realisticFigures(day, agenda, samples),
    }));
    return Object.fromEntries(
      KEYS.map((key) => [key, sum(days.map((each) => each.chance * each[key]))]),
    ) as RealDayMeans;
  }
  const before = means([]);
  const after = released.length > 0 ? means(released) : before;
  return after.cost < before.cost ? { released, before, after } : { released: [], before, after: before };
}
