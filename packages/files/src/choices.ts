/** What a person can choose about how a table is read. Browsers can import this. */
import type { Weekday } from '@clinic-blueprint/solver/clinic';
import type { Language } from '@clinic-blueprint/solver/messages';

export const DATE_ORDERS = ['day-first', 'month-first'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const CODE_PAGES = ['windows-1252', 'macintosh', 'cp850', 'windows-1250', 'windows-1251'] as const;
export type CodePage = (typeof CODE_PAGES)[number];

/** The columns of histories and of patient lists. */
export const FIELDS = [
  'date',
  'reference',
  'discipline',
  'tumourType',
  'count',
  'status',
  'urgent',
  'npTime',
] as const;
export type Field = (typeof FIELDS)[number];

/** What a name is renamed to when its patients see no specialist. */
export const NO_SPECIALIST = 'No specialist';

/** Says which discipline, pathway or combination a name in a file stands for. */
export interface Rename {
  from: string;
  to: string;
}

/** Keeps the rows that have one of the values in a column or, with `exclude`, those that have none. */
export interface Filter {
  /** A heading, a column letter or a column number from 1. */
  column: string | number;
  values: string[];
  exclude?: boolean;
}

/** Choices that overrule what the reader would work out for itself. */
export interface TableOptions<Name extends string = Field> {
  sheet?: string;
  /** The row with the headings; 0 when there is none. */
  headerRow?: number;
  /** Per field a heading, a column letter or a column number from 1. Null leaves a field out. */
  columns?: Partial<Record<Name, string | number | null>>;
  encoding?: CodePage;
  dateOrder?: DateOrder;
  renames?: readonly Rename[];
  where?: readonly Filter[];
  hiddenRows?: 'include' | 'skip';
  /** Whether an empty cell repeats the value above it, in columns that give a value once per group. */
  fillDown?: boolean;
  /** Of every text in the answer. English by default. */
  language?: Language;
}

export interface HistoryChoices extends TableOptions {
  /** Reads every sheet that has such a table. By default, only when each covers a period of its own. */
  allSheets?: boolean;
  /** Whether rows that share a merged date and discipline are one patient, or a patient each. */
  mergedRows?: 'one' | 'each';
  /** The first and the last date to count. */
  from?: string;
  to?: string;
  /** The weekdays to count. By default the clinic's. */
  weekdays?: readonly Weekday[];
}

/** The choices of one import that also suit the next export of the same report. Columns go by heading. */
export interface Mapping {
  columns: Partial<Record<Field, string | null>>;
  renames: Rename[];
  where: Filter[];
  dateOrder?: DateOrder;
  fillDown?: boolean;
  mergedRows?: 'one' | 'each';
}
