/** Which dates of a history count: those in the period, near the others, and on the clinic's weekdays. */
import { sum, WEEKDAYS, type Weekday } from '@clinic-blueprint/solver/clinic';
import type { Message } from '@clinic-blueprint/solver/messages';
import type { Obstacle } from '../table/findings.ts';
import { say } from './messages.ts';

const DAY_MS = 86_400_000;
/** What a database shows for a date that was never filled in. */
const EPOCH = '1970-01-01';
/** Weekdays whose mean numbers of patients are within this factor can share a blueprint. */
const ALIKE = 4 / 3;
/** A weekday with fewer dates than this is an exception, not a clinic. */
const REGULAR_DAYS = 4;

export interface WeekdayCount {
  weekday: Weekday;
  patients: number;
  days: number;
  /** Whether its patients are in the counts. */
  counted: boolean;
}

export const weekdayOf = (date: string) => WEEKDAYS[(new Date(date).getUTCDay() + 6) % 7] as Weekday;

/**
 * The dates that lie apart from the main run of dates: a few that are two years or more from any other, or
 * a very few that are half a year. These are mistyped years and placeholders.
 */
export function strayDates(rowsByDate: Map<string, number>) {
  const runs: { dates: string[]; rows: number }[] = [];
  const apart = (a = '', b = '') => Math.abs(Date.parse(a) - Date.parse(b)) / DAY_MS;
  for (const date of [...rowsByDate.keys()].sort()) {
    if (!(apart(runs.at(-1)?.dates.at(-1), date) < 180)) runs.push({ dates: [], rows: 0 });
    const run = runs.at(-1) as (typeof runs)[number];
    run.dates.push(date);
    if (date !== EPOCH) run.rows += rowsByDate.get(date) ?? 0;
  }
  const [main = { dates: [], rows: 0 }] = runs.toSorted((a, b) => b.rows - a.rows);
  const stray = runs.filter((run, i) => {
    const gap = Math.min(
      apart(runs[i - 1]?.dates.at(-1), run.dates[0]) || Infinity,
      apart(runs[i + 1]?.dates[0], run.dates.at(-1)) || Infinity,
    );
    const isFew = run.dates.length <= 3 || run.rows <= main.rows / 10;
    return run !== main && ((gap >= 730 && isFew) || (run.dates.length <= 3 && run.rows <= main.rows / 50));
  });
  return {
    stray: new Set(stray.flatMap(({ dates }) => dates)),
    first: main.dates[0],
    last: main.dates.at(-1),
  };
}

export interface WeekdayOptions {
  /** As a person chose them. */
  weekdays?: readonly Weekday[];
  /** The clinic's own, or `busiest` for a clinic that is still to be made. By default every weekday counts. */
  usualWeekdays?: readonly Weekday[] | 'busiest';
}

const mean = ({ patients, days }: WeekdayCount) => patients / days;
const areAlike = (a: WeekdayCount, b: WeekdayCount) =>
  mean(a) <= ALIKE * mean(b) && mean(b) <= ALIKE * mean(a);
const patientsOn = (some: WeekdayCount[]) => sum(some.map(({ patients }) => patients));
const describe = (some: WeekdayCount[]) =>
  some.map(({ weekday, patients, days }) =>
    say('onWeekday', { patients, days, name: say('weekday', { weekday, days }) }),
  );

function busiest(all: WeekdayCount[]): Weekday[] {
  const [top] = all.toSorted((a, b) => b.patients - a.patients);
  return all
    .filter((day) => top && day.days >= top.days / 2 && areAlike(day, top))
    .map(({ weekday }) => weekday);
}

/** Counts each weekday, and settles which ones count. */
export function chooseWeekdays(
  patientsByDate: Map<string, number>,
  { weekdays, usualWeekdays }: WeekdayOptions,
) {
  const byWeekday = Map.groupBy(patientsByDate, ([date]) => weekdayOf(date));
  const all = WEEKDAYS.flatMap((weekday): WeekdayCount[] => {
    const dates = byWeekday.get(weekday);
    return dates
      ? [{ weekday, days: dates.length, patients: sum(dates.map(([, n]) => n)), counted: true }]
      : [];
  });
  const wanted = weekdays ?? (usualWeekdays === 'busiest' ? busiest(all) : usualWeekdays) ?? WEEKDAYS;
  for (const day of all) day.counted = wanted.includes(day.weekday);
  const { kept = [], others = [] } = Object.groupBy(all, ({ counted }) => (counted ? 'kept' : 'others'));

  const warnings: Message[] = [];
  const regular = kept.filter(({ days }) => days >= REGULAR_DAYS);
  if (regular.some((a) => regular.some((b) => !areAlike(a, b)))) {
    warnings.push(say('pooledWeekdays', { found: describe(kept) }));
  }
  if (weekdays || others.length === 0) return { weekdays: all, warnings, obstacle: null };

  const isSecondClinic = others.some(({ days }) => days >= REGULAR_DAYS);
  warnings.push(say(isSecondClinic ? 'secondClinic' : 'otherWeekdays', { found: describe(others) }));
  const isOff = kept.length === 0 || (others.length > 1 && patientsOn(others) > patientsOn(kept));
  const obstacle: Obstacle | null =
    isOff && usualWeekdays !== 'busiest'
      ? { kind: 'weekdays', ...say('offWeekdays', { found: describe(all) }) }
      : null;
  return { weekdays: all, warnings: obstacle ? [] : warnings, obstacle };
}
