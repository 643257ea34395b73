import { LIMITS } from '@clinic-blueprint/solver/clinic';
import { type DateCell, looksSwapped, settleDateOrder } from '../table/date-order.ts';
import { type DateOrder, dateReader } from '../table/dates.ts';
import {
  type DisciplineOptions,
  disciplineMatcher,
  nameFault,
  type UnknownName,
} from '../table/disciplines.ts';
import { readTable, type Table, type TableOptions, type TablePreview } from '../table/read-table.ts';
import type { TableInput } from '../table/source.ts';
import { memoise, quote } from '../text/names.ts';
import { commonSpelling, countRows, type HistoryCounts, type HistoryRow } from './counts.ts';

const UNUSABLE_LISTED = 1000;

export interface HistoryOptions extends TableOptions, DisciplineOptions {
  dateOrder?: DateOrder;
  /** Where the clinic is, for times that are given in UTC or with an offset. */
  timeZone?: string;
}

export interface UnusableRow {
  row: number;
  cause: string;
}

/** What stands between a table and its counts. */
export interface Obstacle {
  kind: 'column' | 'date-order' | 'rows';
  message: string;
}

export interface HistoryReading {
  table: TablePreview;
  /** As given or as the column shows; null when the dates do not depend on it or it is in doubt. */
  dateOrder: DateOrder | null;
  obstacle: Obstacle | null;
  unknownDisciplines: UnknownName[];
  /** The first thousand. */
  unusable: UnusableRow[];
  unusableCount: number;
  /** Of the usable rows. Null exactly when there is an obstacle. */
  counts: HistoryCounts | null;
}

function dateFault({ text, readings }: DateCell, order: DateOrder): string | undefined {
  if (readings[order]) return undefined;
  if (text === '') return 'the date is empty';
  const otherwise = readings['day-first'] ?? readings['month-first'];
  return `${quote(text)} is not a date${otherwise ? ` with the ${order.replace('-', ' ')}` : ''}`;
}

function readRows(table: Table, dates: DateCell[], order: DateOrder, options: HistoryOptions) {
  const disciplines = disciplineMatcher(options);
  const rows: HistoryRow[] = [];
  const unusable: UnusableRow[] = [];
  for (const [i, row] of table.rows.entries()) {
    const date = dates[i] as DateCell;
    // What stands under "Discipline" in a row of totals, or in a shifted row, is no name to ask about.
    const noPatient = table.misalignment(row) ?? dateFault(date, order);
    if (noPatient) {
      unusable.push({ row: row.number, cause: noPatient });
      continue;
    }
    const discipline = disciplines.match(table.cell(row, 'discipline'));
    const tumourType = table.cell(row, 'tumourType');
    const cause = discipline.fault ?? nameFault('tumour type', tumourType);
    if (cause) unusable.push({ row: row.number, cause });
    else rows.push({ date: date.readings[order] ?? '', discipline: discipline.name, tumourType });
  }

  for (const field of options.disciplines
    ? (['tumourType'] as const)
    : (['tumourType', 'discipline'] as const)) {
    const spelling = commonSpelling(rows.map((row) => row[field]));
    for (const row of rows) row[field] = spelling(row[field]);
  }
  return { rows, unusable, unknownDisciplines: disciplines.unknown() };
}

function obstacleIn(counts: HistoryCounts, rowCount: number): Obstacle | null {
  if (counts.patients === 0) {
    return {
      kind: 'rows',
      message: rowCount === 0 ? 'has no rows below its headings' : 'has no row that can be used',
    };
  }
  for (const [label, { length }] of [
    ['disciplines', counts.disciplines],
    ['tumour types', counts.tumourTypes],
  ] as const) {
    if (length <= LIMITS.tumourTypes) continue;
    return {
      kind: 'column',
      message: `has ${length} different ${label}, more than the limit of ${LIMITS.tumourTypes}`,
    };
  }
  return null;
}

/**
 * Reads a history export with one row per patient. Only a file that cannot be opened throws: whatever a
 * person could put right by choosing otherwise comes back beside a preview.
 */
export function readHistory(input: TableInput, options: HistoryOptions = {}): HistoryReading {
  const table = readTable(input, { required: ['date', 'discipline'], optional: ['tumourType'] }, options);
  const unread = {
    table: table.preview,
    dateOrder: null,
    unknownDisciplines: [],
    unusable: [],
    unusableCount: 0,
    counts: null,
  };
  if (table.missing) return { ...unread, obstacle: { kind: 'column', message: table.missing } };

  const readDate = memoise(dateReader(table.date1904, options.timeZone));
  const dates = table.rows.map((row) => {
    const text = table.cell(row, 'date');
    return { row: row.number, text, readings: readDate(text) };
  });
  const { order, doubt } = options.dateOrder
    ? { order: options.dateOrder, doubt: null }
    : settleDateOrder(dates);
  if (doubt) return { ...unread, obstacle: { kind: 'date-order', message: doubt } };
  if (looksSwapped(dates)) {
    table.preview.notes.push(
      'only days up to the 12th are real dates, so Excel may have swapped their day and month',
    );
  }

  const { rows, unusable, unknownDisciplines } = readRows(table, dates, order ?? 'day-first', options);
  const counts = countRows(rows);
  const obstacle = obstacleIn(counts, table.rows.length);
  return {
    table: table.preview,
    dateOrder: order,
    obstacle,
    unknownDisciplines,
    unusable: unusable.slice(0, UNUSABLE_LISTED),
    unusableCount: unusable.length,
    counts: obstacle ? null : counts,
  };
}
