import {
  type Column,
  type Evaluation,
  type ExpandedClinic,
  OVERTIME_GRACE_MINUTES,
  type PatientWait,
  type Realistic,
  sum,
} from '../clinic/index.ts';
import { evaluateColumns } from '../day/index.ts';
import { costOf } from '../model/cost.ts';
import { seededRandom } from '../scenarios/index.ts';
import { estimateMean } from '../statistics/estimate.ts';
import { ABSENT, type Afternoon, NOBODY } from './afternoon.ts';
import { realDayPlanner, remembering } from './planner.ts';
import { type Plan, Player } from './player.ts';
import { realDayPrices } from './prices.ts';
import { type Sample, sampler } from './sample.ts';

/** The figures come from this many independent samples, whose means give the interval. */
const SAMPLES = 20;
const REPEATS = 8;
/** Lists per sample: the most, and the most for a clinic's size, as lists times NP places squared. */
const MOST_LISTS = 125;
const LIST_WORK = 50_000;
/** No search draws from this stream, so these days are fresh to every blueprint. */
const FRESH_STREAM = -2;

const BINS_A_MINUTE = 10;

/** Waits in minutes, counted to a tenth of a minute. Those of more than a day count as a day in `p90`. */
class Waits {
  private readonly bins = new Int32Array(24 * 60 * BINS_A_MINUTE + 1);
  private count = 0;
  private total = 0;

  add(minutes: number): void {
    this.bins[Math.min(this.bins.length - 1, Math.round(minutes * BINS_A_MINUTE))]!++;
    this.count++;
    this.total += minutes;
  }

  inSlots(slotMinutes: number): PatientWait {
    let bin = 0;
    for (let covered = this.bins[0]!; covered < 0.9 * this.count; ) covered += this.bins[++bin]!;
    return {
      mean: this.total / Math.max(1, this.count) / slotMinutes,
      p90: bin / BINS_A_MINUTE / slotMinutes,
    };
  }
}

function addWaits(
  { ready, began, next, isRegular, talks, size }: Afternoon,
  walkIns: Waits,
  regulars: Waits,
) {
  for (let talk = 0; talk < talks; talk++) {
    let wait = 0;
    for (let i = talk; i !== NOBODY; i = next[i]!) wait += began[i]! - ready[i]!;
    walkIns.add(wait);
  }
  for (let i = talks; i < size; i++)
    if (isRegular[i] && began[i] !== ABSENT) regulars.add(began[i]! - ready[i]!);
}

/** The days behind every realistic figure of a clinic with `variation`. */
export function freshDays(clinic: ExpandedClinic, samples = SAMPLES, work = LIST_WORK): Sample[] {
  const draw = sampler(clinic, clinic.variation!, seededRandom(0, FRESH_STREAM));
  const lists = Math.min(MOST_LISTS, Math.ceil(work / Math.max(1, clinic.npPlaces.length) ** 2));
  return Array.from({ length: samples }, () => draw(lists, REPEATS));
}

/** What the days under a blueprint are really like, for a clinic with `variation`. */
export function realisticFigures(
  clinic: ExpandedClinic,
  columns: Column[],
  samples = freshDays(clinic),
): Realistic {
  const { slotMinutes, weights, returnMinutes } = clinic;
  const player = new Player(clinic, columns);
  const { afternoon } = player;
  const planner = remembering(realDayPlanner(clinic, columns, realDayPrices(clinic, columns)!));
  const totals = clinic.disciplines.map(() => ({
    overtime: 0,
    waiting: 0,
    idle: 0,
    regularWaiting: 0,
    returns: 0,
    lateDays: 0,
    lastLateDay: -1,
  }));
  const [walkIns, regulars] = [new Waits(), new Waits()];
  let [days, lateDays, npWaiting] = [0, 0, 0];

  function watch(_cost: number, { returns }: Plan): void {
    let isLate = false;
    for (let c = 0; c < columns.length; c++) {
      const own = totals[columns[c]!.discipline]!;
      own.overtime += afternoon.overtime[c]!;
      own.waiting += afternoon.waiting[c]!;
      own.idle += afternoon.idle[c]!;
      own.regularWaiting += afternoon.regularWaiting[c]!;
      if (afternoon.overtime[c]! <= OVERTIME_GRACE_MINUTES || own.lastLateDay === days) continue;
      own.lateDays++;
      own.lastLateDay = days;
      isLate = true;
    }
    for (const s of returns) totals[s]!.returns++;
    addWaits(afternoon, walkIns, regulars);
    npWaiting += afternoon.npWaiting;
    lateDays += Number(isLate);
    days++;
  }
  const cost = estimateMean(samples.map((sample) => player.play(sample, planner, watch) / slotMinutes));

  const daily = (minutes: number) => Math.max(0, minutes) / days / slotMinutes;
  const disciplines = totals.map(({ overtime, waiting, idle, regularWaiting, returns, lateDays }, s) => ({
    name: clinic.disciplines[s]!.name,
    cost: daily(costOf(weights, overtime, waiting + returns * returnMinutes, idle, regularWaiting)),
    overtime: daily(overtime),
    waiting: daily(waiting),
    idle: daily(idle),
    regularWaiting: daily(regularWaiting),
    overtimeChance: lateDays / days,
  }));
  const total = (key: keyof (typeof totals)[number]) => sum(totals.map((own) => own[key]));
  return {
    cost: cost.mean,
    overtime: daily(total('overtime')),
    waiting: daily(total('waiting') + npWaiting),
    idle: daily(total('idle')),
    regularWaiting: daily(total('regularWaiting')),
    returns: total('returns') / days,
    interval: { low: Math.max(0, cost.low), high: cost.high },
    days,
    walkInWait: walkIns.inSlots(slotMinutes),
    regularWait: regulars.inSlots(slotMinutes),
    overtimeChance: lateDays / days,
    npWaiting: daily(npWaiting),
    disciplines,
  };
}

/** The planned day's measures, and the realistic figures where the clinic has `variation`. */
export function evaluateFully(clinic: ExpandedClinic, columns: Column[]): Evaluation {
  const evaluation = evaluateColumns(clinic, columns);
  if (!clinic.variation) return evaluation;
  // The numbers that a search gave to places must not decide their lengths: one agenda has one set of figures.
  const plain = columns.map((column) => ({
    ...column,
    places: column.places.map(({ start, end, kind }) => ({ start, end, kind })),
  }));
  return { ...evaluation, realistic: realisticFigures(clinic, plain) };
}
