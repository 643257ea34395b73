import { sum } from '@clinic-blueprint/solver/clinic';
import { memoise, nameKey } from '../text/names.ts';

/** The tumour type of patients without one, in a history where others have one. */
const NOT_RECORDED = 'Not recorded';

export interface NamedCount {
  name: string;
  patients: number;
}

export interface PathwayCount extends NamedCount {
  disciplines: string[];
}

/** All that is kept of a history. Nothing in it is about one patient's visit. */
export interface HistoryCounts {
  patients: number;
  clinicDays: number;
  firstDate: string | null;
  lastDate: string | null;
  /** Of the patients who see that discipline alone. */
  disciplines: NamedCount[];
  /** Patients who see no specialist, or several. Absent when there are none. */
  pathways?: PathwayCount[];
  /** Empty when the history has no tumour types. A referral names a discipline or a pathway. */
  tumourTypes: (NamedCount & { referrals: NamedCount[] })[];
  /** How many clinic days had each number of patients, ascending. */
  demand: { patients: number; days: number }[];
}

/** Patients who are alike: one, or as many as a row's count says. */
export interface Visit {
  date: string;
  /** Of the discipline or the pathway. */
  name: string;
  disciplines: string[];
  /** Empty when there is none. */
  tumourType: string;
  patients: number;
}

export function tally<Value>(values: Iterable<Value>): Map<Value, number> {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

export function patientsBy<Entry extends { patients: number }>(
  entries: Entry[],
  key: (entry: Entry) => string,
) {
  const counts = new Map<string, number>();
  for (const entry of entries) counts.set(key(entry), (counts.get(key(entry)) ?? 0) + entry.patients);
  return counts;
}

/** The largest first, and the same whatever the order of the rows. */
export function ranked(counts: Iterable<readonly [string, number]>): NamedCount[] {
  return Array.from(counts, ([name, patients]) => ({ name, patients })).sort(
    (a, b) => b.patients - a.patients || (a.name < b.name ? -1 : 1),
  );
}

/** Gives a function from any spelling of a name to its most frequent one; of equals, one like `Surgery`. */
export function commonSpelling(counts: Iterable<readonly [string, number]>): (name: string) => string {
  const capitalised = ({ name }: NamedCount) => Number(/^\p{Lu}\p{Ll}/u.test(name));
  const spellings = ranked(patientsBy(ranked(counts), ({ name }) => name)).sort(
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

/** Counts visits whose names are each spelled in one way. One of no patients still makes a clinic day. */
export function countVisits(all: Visit[]): HistoryCounts {
  const visits = all.filter(({ patients }) => patients > 0);
  const destinations = (some: Visit[] = []) => ranked(patientsBy(some, ({ name }) => name));
  const { alone = [], others = [] } = Object.groupBy(visits, ({ disciplines }) =>
    disciplines.length === 1 ? 'alone' : 'others',
  );
  const members = new Map(others.map(({ name, disciplines }) => [name, disciplines]));
  const pathways = destinations(others).map((count) => ({
    ...count,
    disciplines: members.get(count.name) ?? [],
  }));
  const own = patientsBy(alone, ({ name }) => name);
  for (const name of [...members.values()].flat()) own.set(name, own.get(name) ?? 0);

  const typeOf = ({ tumourType }: Visit) => tumourType || NOT_RECORDED;
  const typed = visits.some(({ tumourType }) => tumourType !== '') ? visits : [];
  const byType = Map.groupBy(typed, typeOf);
  return {
    ...dayCounts(patientsBy(all, ({ date }) => date)),
    disciplines: ranked(own),
    ...(pathways.length > 0 && { pathways }),
    tumourTypes: ranked(patientsBy(typed, typeOf)).map((type) => ({
      ...type,
      referrals: destinations(byType.get(type.name)),
    })),
  };
}
