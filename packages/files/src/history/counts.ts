import { sum } from '@clinic-blueprint/solver/clinic';
import { memoise, nameKey } from '../text/names.ts';

/** The tumour type of patients without one, in a history where others have one. */
const NOT_RECORDED = 'Not recorded';

export interface NamedCount {
  name: string;
  patients: number;
}

/** All that is kept of a history. Nothing in it is about one patient's visit. */
export interface HistoryCounts {
  patients: number;
  clinicDays: number;
  firstDate: string | null;
  lastDate: string | null;
  disciplines: NamedCount[];
  /** Empty when the history has no tumour types. */
  tumourTypes: (NamedCount & { referrals: NamedCount[] })[];
  /** How many clinic days had each number of patients, ascending. */
  demand: { patients: number; days: number }[];
}

export interface HistoryRow {
  date: string;
  discipline: string;
  /** Empty when there is none. */
  tumourType: string;
}

function tally<Value>(values: Iterable<Value>): Map<Value, number> {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

/** The largest first, and the same whatever the order of the rows. */
function ranked(counts: Iterable<[string, number]>): NamedCount[] {
  return Array.from(counts, ([name, patients]) => ({ name, patients })).sort(
    (a, b) => b.patients - a.patients || (a.name < b.name ? -1 : 1),
  );
}

/** Gives a function from any spelling of a name to its most frequent one; of equals, one like `Surgery`. */
export function commonSpelling(names: string[]): (name: string) => string {
  const capitalised = ({ name }: NamedCount) => Number(/^\p{Lu}\p{Ll}/u.test(name));
  const spellings = ranked(tally(names)).sort(
    (a, b) => b.patients - a.patients || capitalised(b) - capitalised(a),
  );
  const byKey = new Map(spellings.reverse().map(({ name }) => [nameKey(name), name]));
  return memoise((name) => byKey.get(nameKey(name)) ?? name);
}

function dayCounts(patientsByDate: Map<string, number>) {
  const dates = [...patientsByDate.keys()].sort();
  return {
    patients: sum([...patientsByDate.values()]),
    clinicDays: dates.length,
    firstDate: dates[0] ?? null,
    lastDate: dates.at(-1) ?? null,
    demand: Array.from(tally(patientsByDate.values()), ([patients, days]) => ({ patients, days })).sort(
      (a, b) => a.patients - b.patients,
    ),
  };
}

/** Counts a history with one row per patient, whose names are each spelled in one way. */
export function countRows(rows: HistoryRow[]): HistoryCounts {
  const disciplines = (some: HistoryRow[] = []) => ranked(tally(some.map(({ discipline }) => discipline)));
  const typed = rows.some(({ tumourType }) => tumourType !== '') ? rows : [];
  const byType = Map.groupBy(typed, ({ tumourType }) =>
    tumourType === '' || tumourType.toLowerCase() === NOT_RECORDED.toLowerCase() ? NOT_RECORDED : tumourType,
  );
  return {
    ...dayCounts(tally(rows.map(({ date }) => date))),
    disciplines: disciplines(rows),
    tumourTypes: ranked(Array.from(byType, ([name, some]) => [name, some.length])).map((type) => ({
      ...type,
      referrals: disciplines(byType.get(type.name)),
    })),
  };
}

/** Counts recorded clinic days, each with its patients per discipline. A day without patients counts too. */
export function countDays(days: { date: string; counts: Record<string, number> }[]): HistoryCounts {
  const disciplines = new Map<string, number>();
  for (const [name, patients] of days.flatMap(({ counts }) => Object.entries(counts))) {
    disciplines.set(name, (disciplines.get(name) ?? 0) + patients);
  }
  return {
    ...dayCounts(new Map(days.map(({ date, counts }) => [date, sum(Object.values(counts))]))),
    disciplines: ranked(disciplines),
    tumourTypes: [],
  };
}
