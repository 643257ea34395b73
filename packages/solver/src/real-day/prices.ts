import { type Column, type ExpandedClinic, type ExpandedVariation, sum } from '../clinic/index.ts';
import { costOf } from '../model/cost.ts';
import { scramble } from '../statistics/scramble.ts';
import { type Distribution, exactly, lengthOf, plus } from './distribution.ts';
import { KnockOn, type Opening, type Turn } from './knock-on.ts';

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

const PER_MINUTE = 16_384;
/** Up to a sixteenth of a minute. */
const NOISE_BITS = 10;
/** Of a minute, so that nobody waits for nothing where waiting has no weight. */
const LEAST_WAIT_PRICE = 256;
/**
 * The knock-on of a late patient is overstated, since it leaves out that a clinician may pass over them. So
 * this share of a price is the planned cost. Tuned on the example clinics with a spread of 0.45.
 */
const PLANNED_SHARE = 0.25;

/** The openings of one person, by their start. */
type Openings = (start: number) => Opening;

function talkOpenings(
  clinic: ExpandedClinic,
  { np: spread }: ExpandedVariation,
  np: number,
  patients: number,
): Openings {
  const { npPlaces, npMinutes, weights, opens } = clinic;
  const [length, chance, weight] = [lengthOf(spread), patients / npPlaces.length, weights.waiting];
  const talkAt = (start: number): Turn => ({
    start,
    end: start + npMinutes,
    ready: exactly(start),
    length,
    chance,
    weight,
  });
  const talks = npPlaces.filter((place) => place.np === np).map(({ start }) => talkAt(start));
  const knockOn = new KnockOn({ from: opens, until: talks.at(-1)?.end ?? opens }, talks, 0);
  return (start) => knockOn.opening(talkAt(start));
}

function walkInOpenings(
  clinic: ExpandedClinic,
  variation: ExpandedVariation,
  column: Column,
  inUse: number,
  arrival: (start: number) => Distribution,
): Openings {
  const { weights, closes } = clinic;
  const { discipline: s, clinician, places } = column;
  const { walkInMinutes } = clinic.disciplines[s]!;
  const [walkIn, regular] = [variation.walkIn[s]!, variation.regular[s]!].map(lengthOf);
  const walkInAt = (start: number): Turn => ({
    start,
    end: start + walkInMinutes,
    ready: arrival(start),
    length: walkIn!,
    chance: inUse,
    weight: weights.waiting,
  });
  const turns = places.map(
    ({ start, end, kind }): Turn =>
      kind === 'held'
        ? walkInAt(start)
        : {
            start,
            end,
            ready: exactly(start),
            length: regular!,
            chance: 1 - variation.noShow,
            weight: weights.regularWaiting,
          },
  );
  const hours = clinician.hours.length > 0 ? clinician.hours : [{ from: closes, until: closes }];
  const stretches = hours.map((stretch) => {
    const own = turns.filter(({ start }) => stretch.from <= start && start < stretch.until);
    return new KnockOn(stretch, own, weights.overtime + weights.idle);
  });
  return (start) => {
    const stretch = Math.max(
      0,
      hours.findLastIndex(({ from }) => from <= start),
    );
    return stretches[stretch]!.opening(walkInAt(start), Math.floor((start - closes) / walkInMinutes));
  };
}

/** The share of a discipline's held places that is taken, on average. */
function heldInUse({ pathways }: ExpandedClinic, columns: Column[], s: number, patients: number): number {
  const share = sum(pathways.map(({ disciplines, share }) => (disciplines.includes(s) ? share : 0)));
  const places = columns.flatMap(({ discipline, places }) => (discipline === s ? places : []));
  return Math.min(1, (patients * share) / Math.max(1, places.filter(({ kind }) => kind === 'held').length));
}

/**
 * Each price takes the other places to be filled as often as they are on average. Null for a clinic without
 * `variation`.
 */
export function realDayPrices(clinic: ExpandedClinic, columns: Column[]): RealDayPrices | null {
  const { variation, weights, nps, npPlaces, npMinutes, disciplines, closes, returnMinutes } = clinic;
  if (!variation) return null;
  const patients = sum(clinic.demand.map(({ patients, probability }) => patients * probability));
  const talks = nps.map((_, np) => talkOpenings(clinic, variation, np, patients));
  const lateness = npPlaces.map(({ np, start }) => plus(talks[np]!(start).done, exactly(-start - npMinutes)));
  /** A walk-in is taken to be as late as the last NP talk that can lead to their place. */
  function arrival(start: number): Distribution {
    const late = lateness[npPlaces.findLastIndex((place) => place.start + npMinutes <= start)];
    return plus(exactly(start), late ?? exactly(0));
  }
  const openings = [
    ...talks,
    ...columns.map((column) =>
      walkInOpenings(
        clinic,
        variation,
        column,
        heldInUse(clinic, columns, column.discipline, patients),
        arrival,
      ),
    ),
  ];
  const minutes = [
    ...nps.map(() => npMinutes),
    ...columns.map(({ discipline }) => disciplines[discipline]!.walkInMinutes),
  ];
  const staff = new Map(
    [...nps, ...columns.map(({ clinician }) => clinician)].map(({ id }, index) => [
      id,
      { index, known: new Map<number, Opening & { key: number; minutes: number }>() },
    ]),
  );
  function openingAt({ staff: id, start }: Spot) {
    const { index, known } = staff.get(id)!;
    if (!known.has(start))
      known.set(start, {
        ...openings[index]!(start),
        minutes: minutes[index]!,
        key: scramble(scramble(index + 1) + start),
      });
    return known.get(start)!;
  }

  const scale = PER_MINUTE / Math.max(...Object.values(weights));
  const price = (real: number, planned: number, key: number) =>
    Math.max(0, Math.round((real + PLANNED_SHARE * (planned - real)) * scale)) +
    (scramble(key) >>> (32 - NOISE_BITS));
  return {
    perMinute: PER_MINUTE,
    talk(spot) {
      const { costFor, key } = openingAt(spot);
      return price(costFor(exactly(spot.start)), 0, key);
    },
    step(previous, next) {
      const [from, to] = [openingAt(previous), openingAt(next)];
      // A patient who is not seen in a held place leaves it idle.
      const overtime = next.start < closes ? 0 : to.minutes;
      const wait = Math.max(0, next.start - previous.start - from.minutes);
      const planned = costOf(weights, overtime, wait, overtime);
      return (
        price(to.costFor(from.done), planned, scramble(from.key) + to.key) +
        Math.round(LEAST_WAIT_PRICE * wait)
      );
    },
    return(s) {
      const cost = costOf(weights, 0, returnMinutes, disciplines[s]!.walkInMinutes);
      return price(cost, cost, s);
    },
  };
}
