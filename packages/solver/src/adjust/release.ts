import * as z from 'zod';
import {
  type BlueprintInput,
  type Clinic,
  type Column,
  fields,
  LIMITS,
  type Measures,
  parseInput,
  sum,
} from '../clinic/index.ts';
import { meanOf } from '../clinic/shares.ts';
import { evaluateColumns } from '../day/index.ts';
import { costOf } from '../model/cost.ts';
import { gridModel } from '../model/grid-model.ts';
import { plannedRisk } from './bad-days.ts';
import { type BoardList, withList } from './board-list.ts';
import { type Away, awaySchema, type DatedPlace, datedPlace, withoutStaff } from './dated.ts';
import { fitted } from './fit.ts';
import { meansOf, measuresOn, type PlannedMeans, plannedMeasures } from './planned-measures.ts';
import { type Held, type RealDayMeans, releaseOnRealDays } from './real-release.ts';
import { fixedPlaces } from './rules.ts';

export interface ReleaseRequest extends BoardList {
  /** The chance that a released place is booked at short notice. Default 0.8. */
  fill?: number;
  away?: Away[];
}

/** Figures are in slots. All but `realistic` hold if every consultation runs on time. */
export interface Release {
  /** The held places to give back to the desk, in order of time. */
  released: DatedPlace[];
  /** The mean number of walk-ins who find an NP place. */
  patients: number;
  before: Measures;
  after: Measures;
  /** The chance that a walk-in is seen in overtime. */
  overtimeChance: { before: number; after: number };
  /** Only where nobody of some discipline stays late: the consultations that move to another day. */
  returns?: { before: number; after: number };
  /** The regular patients that the released places are expected to take. */
  appointments: number;
  /** True when the figures are from a sample of scenarios. */
  sampled: boolean;
  /** Only for a clinic with `variation`: the same day as it really goes. The places are chosen by its cost. */
  realistic?: { before: RealDayMeans; after: RealDayMeans };
}

const count = fields.wholeNumber(0, LIMITS.patients);
const requestSchema = fields.strictObject({
  patients: count,
  fill: fields.numberUpTo(1).default(0.8),
  tumourTypes: z.record(fields.name, count).optional(),
  lateAdditions: fields.numberUpTo(100).optional(),
  away: awaySchema,
});

/** In the units of `plannedMeasures`, about a third of a second: no exchange is tried after this much work. */
const EXCHANGE_WORK = 3e5;
const ROUNDING = 1e-9;

/**
 * Releases the place that saves most until none saves anything. With one specialist at most, held places are
 * substitutes: a place never saves more after another is gone, so old savings spare most evaluations (Minoux, 1978).
 */
function greedy(held: Held[], cost: (released: Held[]) => number, areSubstitutes: boolean): Held[] {
  const released: Held[] = [];
  const left = held.map((own) => ({ own, saving: Infinity }));
  for (;;) {
    const now = cost(released);
    let best: (typeof left)[number] | undefined;
    for (const entry of left.sort((a, b) => b.saving - a.saving || 0)) {
      const toBeat = (best?.saving ?? 0) + ROUNDING;
      if (areSubstitutes && entry.saving <= toBeat) break;
      entry.saving = now - cost([...released, entry.own]);
      if (entry.saving > toBeat) best = entry;
    }
    if (!best) return released;
    released.push(best.own);
    left.splice(left.indexOf(best), 1);
  }
}

/** The sets that release one place more or fewer, or another place of the same discipline. */
function* neighbours(held: Held[], released: Held[]): Iterable<Held[]> {
  const others = held.filter((own) => !released.includes(own));
  for (const [i, { column }] of released.entries()) {
    yield released.toSpliced(i, 1);
    for (const other of others)
      if (other.column.discipline === column.discipline) yield released.with(i, other);
  }
  for (const other of others) yield [...released, other];
}

/**
 * Which held places to give back to the desk, once the length of the board's list is known. A released place is
 * closed to walk-ins, and counts `1 - fill` of its length as idle. Places that the clinic fixes stay held.
 *
 * @throws InputError when the blueprint or the request does not fit the clinic.
 */
export function release(clinic: Clinic, blueprint: BlueprintInput, request: ReleaseRequest): Release {
  const { fill, away, ...list } = parseInput(requestSchema, request);
  const usual = fitted(clinic, blueprint);
  const { clinic: staffed, columns } = withoutStaff(usual.expanded, usual.columns, away);
  const { day, scenarios } = withList(clinic, staffed, list);
  const fixed = fixedPlaces(columns);
  const held = columns.flatMap((column, c) =>
    column.places
      .filter(({ kind, start }) => kind === 'held' && !fixed[c]!.some((pin) => pin.start === start))
      .map((place): Held => ({ column, place })),
  );
  const lengthOf = ({ place }: Held) => place.end - place.start;
  const agendaAfter = (released: Held[]): Column[] =>
    columns.map((column) => ({
      ...column,
      places: column.places.map((place) =>
        released.some((own) => own.place === place) ? { ...place, kind: 'regular' } : place,
      ),
    }));
  function measured(of: (columns: Column[]) => PlannedMeans, released: Held[]): PlannedMeans {
    const means = of(agendaAfter(released));
    const unfilled = ((1 - fill) * sum(released.map(lengthOf))) / day.slotMinutes;
    return { ...means, cost: means.cost + costOf(day.weights, 0, 0, unfilled), idle: means.idle + unfilled };
  }

  const { several } = gridModel(day);
  const quick = scenarios
    ? measuresOn(day, scenarios, false)
    : plannedMeasures(day, (several ? 6 : 10) * held.length + 1);
  const cost = (released: Held[]) => measured(quick.of, released).cost;
  let released = greedy(held, cost, !several);
  for (let options = neighbours(held, released)[Symbol.iterator](); quick.work < EXCHANGE_WORK; ) {
    const { done, value } = options.next();
    if (done) break;
    if (cost(value) >= cost(released) - ROUNDING) continue;
    released = value;
    options = neighbours(held, released)[Symbol.iterator]();
  }

  const whole = quick.sampled ? evaluateColumns(day, columns) : undefined;
  const exact = whole ? (agenda: Column[]) => meansOf(evaluateColumns(day, agenda)) : quick.of;
  const before = whole ? meansOf(whole) : measured(exact, []);
  const real = day.variation && releaseOnRealDays(day, columns, released, fill);
  if (real) released = real.released;
  let after = measured(exact, released);
  if (!real && after.cost >= before.cost) [released, after] = [[], before];
  const chanceOf = (own: Held[]) => plannedRisk(day, agendaAfter(own), scenarios).overtimeChance;
  const bookable = ({ column, place }: Held) =>
    Math.floor(lengthOf({ column, place }) / day.disciplines[column.discipline]!.regularMinutes);
  const { returns: returnsBefore, ...measuresBefore } = before;
  const { returns: returnsAfter = 0, ...measuresAfter } = after;
  return {
    released: released
      .toSorted((a, b) => a.place.start - b.place.start)
      .map(({ column, place }) => datedPlace(day, column, place)),
    patients: meanOf(day.demand),
    before: measuresBefore,
    after: measuresAfter,
    ...(returnsBefore !== undefined && { returns: { before: returnsBefore, after: returnsAfter } }),
    overtimeChance: { before: chanceOf([]), after: chanceOf(released) },
    appointments: fill * sum(released.map(bookable)),
    sampled: whole?.sampled ?? false,
    ...(real && { realistic: { before: real.before, after: real.after } }),
  };
}
