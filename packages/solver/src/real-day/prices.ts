import { type Column, type ExpandedClinic, type ExpandedVariation, sum } from '../clinic/index.ts';
import { scramble } from '../scenarios/random.ts';
import { eitherOf, laterOf, type Moment, onTime, plus } from './moments.ts';

/** A place of an NP or a clinician: their id, and its start in minutes. */
export interface Spot {
  staff: string;
  start: number;
}

/**
 * What each step of a visit is expected to add to the cost of a real day. With `variation`, the day plan is
 * the one with the least sum of these, both for the scheduler and behind the realistic figures.
 * Prices are whole numbers, and carry a little fixed noise that settles ties.
 */
export interface RealDayPrices {
  /** The price of one minute at the largest of the clinic's weights. */
  perMinute: number;
  /** Of using an NP place. */
  talk(spot: Spot): number;
  /** Of a consultation in a held, freed or overtime place, straight after the patient's previous one. */
  step(previous: Spot, next: Spot): number;
  /** Of moving a consultation with this discipline to another day. */
  return(discipline: number): number;
}

const PER_MINUTE = 4096;
/** Up to a sixteenth of a minute. */
const NOISE_BITS = 8;

/** A consultation that may take place in someone's day. */
interface Turn {
  start: number;
  end: number;
  ready: Moment;
  length: Moment;
  chance: number;
  /** Of a minute that its patient waits. */
  weight: number;
}

/** Someone's day, cut where a patient is to be put in: when they are free by then, and what follows. */
interface Opening {
  free: Moment;
  turn: Turn;
  later: Turn[];
  /** When overtime begins, what a minute of it costs, and the cost of the rest without this patient. */
  until: number;
  overtimeWeight: number;
  costWithout: number;
  /** When the patient usually comes out. */
  done: Moment;
  key: number;
}

const lengthFor = ({ meanMinutes, cv }: ExpandedVariation['np']): Moment => ({
  mean: meanMinutes,
  variance: (cv * meanMinutes) ** 2,
});

/** When someone who was free at `free` is free again. */
const after = (free: Moment, start: Moment, { length, chance }: Turn) =>
  eitherOf(chance, plus(start, length), free);

function costFrom(from: Moment, { later, until, overtimeWeight }: Opening): number {
  let free = from;
  let cost = 0;
  for (const turn of later) {
    const start = laterOf(free, turn.ready);
    cost += turn.chance * turn.weight * (start.mean - turn.ready.mean);
    free = after(free, start, turn);
  }
  return cost + overtimeWeight * (laterOf(free, onTime(until)).mean - until);
}

function openingFor(turn: Turn, turns: Turn[], from: number, until: number, overtimeWeight: number): Opening {
  let free = onTime(from);
  for (const earlier of turns.filter(({ end }) => end <= turn.start)) {
    free = after(free, laterOf(free, earlier.ready), earlier);
  }
  const later = turns.filter(({ start }) => start >= turn.end);
  const done = plus(laterOf(free, turn.ready), turn.length);
  const opening = { free, turn, later, until, overtimeWeight, costWithout: 0, done, key: 0 };
  opening.costWithout = costFrom(free, opening);
  return opening;
}

/** The patient's own wait, and what their consultation adds to the waits after it and to overtime. */
function addedCost(opening: Opening, ready: Moment): number {
  const { free, turn, costWithout } = opening;
  const start = laterOf(free, ready);
  return turn.weight * (start.mean - ready.mean) + costFrom(plus(start, turn.length), opening) - costWithout;
}

/**
 * Follows the mean and variance of each delay through an NP's or a clinician's day, in which the other
 * places are taken as often as they are on average. Null for a clinic without `variation`.
 */
export function realDayPrices(clinic: ExpandedClinic, columns: Column[]): RealDayPrices | null {
  const { variation, weights, nps, npPlaces, npMinutes, closes } = clinic;
  if (!variation) return null;
  const patients = sum(clinic.demand.map(({ patients, probability }) => patients * probability));
  const talkLength = lengthFor(variation.np);
  const heldInUse = clinic.disciplines.map((_, s) => {
    const share = sum(clinic.pathways.map(({ disciplines, share }) => (disciplines.includes(s) ? share : 0)));
    const places = columns.flatMap(({ discipline, places }) => (discipline === s ? places : []));
    return Math.min(1, (patients * share) / Math.max(1, places.filter(({ kind }) => kind === 'held').length));
  });

  function npOpening(np: number, start: number): Opening {
    const [length, chance, weight] = [talkLength, patients / npPlaces.length, weights.waiting];
    const talkAt = (start: number) => ({
      start,
      end: start + npMinutes,
      ready: onTime(start),
      length,
      chance,
      weight,
    });
    const talks = npPlaces.filter((place) => place.np === np).map((place) => talkAt(place.start));
    return openingFor(talkAt(start), talks, clinic.opens, closes, 0);
  }

  function clinicianOpening({ discipline: s, clinician, places }: Column, start: number): Opening {
    const { walkInMinutes } = clinic.disciplines[s]!;
    const walkInAt = (start: number, chance: number, ready = start): Turn => ({
      start,
      end: start + walkInMinutes,
      ready: { mean: ready, variance: talkLength.variance },
      length: lengthFor(variation!.walkIn[s]!),
      chance,
      weight: weights.waiting,
    });
    const turns = places.map(({ start, end, kind }): Turn => {
      if (kind === 'held') return walkInAt(start, heldInUse[s]!);
      const [length, chance] = [lengthFor(variation!.regular[s]!), 1 - variation!.noShow];
      return { start, end, ready: onTime(start), length, chance, weight: weights.regularWaiting };
    });
    // Whoever has an overtime place finds those before it taken, by patients who are waiting already.
    for (let taken = closes; taken < start; taken += walkInMinutes)
      turns.push(walkInAt(taken, 1, clinic.opens));
    const { from, until } = clinician.hours.findLast(({ from }) => from <= start) ?? {
      from: closes,
      until: closes,
    };
    const inStretch = turns.filter((turn) => turn.start >= from && (turn.start < until || start >= closes));
    return openingFor(walkInAt(start, 1), inStretch, from, until, weights.overtime + weights.idle);
  }

  const staff = [...nps, ...columns.map(({ clinician }) => clinician)];
  const known = new Map(staff.map(({ id }, index) => [id, { index, openings: new Map<number, Opening>() }]));
  function openingAt({ staff, start }: Spot): Opening {
    const { index, openings } = known.get(staff)!;
    let opening = openings.get(start);
    if (!opening) {
      opening =
        index < nps.length ? npOpening(index, start) : clinicianOpening(columns[index - nps.length]!, start);
      opening.key = scramble(scramble(index + 1) + start);
      openings.set(start, opening);
    }
    return opening;
  }

  const scale = PER_MINUTE / Math.max(...Object.values(weights));
  const price = (cost: number, key: number) =>
    Math.max(0, Math.round(cost * scale)) + (scramble(key) >>> (32 - NOISE_BITS));
  return {
    perMinute: PER_MINUTE,
    talk(spot) {
      const opening = openingAt(spot);
      return price(addedCost(opening, opening.turn.ready), opening.key);
    },
    step(previous, next) {
      const [from, to] = [openingAt(previous), openingAt(next)];
      return price(addedCost(to, from.done), scramble(from.key) + to.key);
    },
    // A return also leaves the clinician idle for as long as the consultation would have lasted.
    return: (s) =>
      price(weights.waiting * clinic.returnMinutes + weights.idle * variation.walkIn[s]!.meanMinutes, s),
  };
}
