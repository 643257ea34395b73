import { type DateOrder, FILE_LIMITS, type HistoryReading, readHistory } from '@clinic-blueprint/files';
import { type Clinic, calendarOf } from '@clinic-blueprint/solver/clinic';
import { UsageError } from '../failure.ts';
import { count, warn } from '../output/text.ts';
import { inFile } from './blame.ts';
import { readBytes } from './files.ts';
import {
  columnHint,
  MAP_HINT,
  type TableFlags,
  tableOptions,
  tablePlace,
  warnOfNotes,
} from './table-flags.ts';

const ROWS_NAMED = 20;

export interface HistoryFlags extends TableFlags {
  dateOrder?: DateOrder;
  skipUnusable?: boolean;
}

function unusableLines(place: string, { unusable, unusableCount }: HistoryReading): string[] {
  const lines = unusable.slice(0, ROWS_NAMED).map(({ row, cause }) => `${place}: row ${row}: ${cause}`);
  const more = unusableCount - lines.length;
  return more > 0 ? [...lines, `${place}: and ${count(more)} more rows`] : lines;
}

/** Reads a history in full or not at all, unless the flags allow rows to be left out. */
export async function readHistoryFile(path: string, flags: HistoryFlags, clinic?: Clinic) {
  const bytes = await readBytes(path, FILE_LIMITS.bytes);
  const reading = await inFile(path, () =>
    readHistory(bytes, {
      ...tableOptions(flags),
      dateOrder: flags.dateOrder,
      disciplines: clinic?.disciplines.map(({ name }) => name),
      timeZone: clinic && calendarOf(clinic).timeZone,
    }),
  );
  const { table, obstacle, counts, unusableCount } = reading;
  const place = tablePlace(path, table);
  const lines = unusableLines(place, reading);
  if (reading.unknownDisciplines.length > 0) {
    lines.push(MAP_HINT);
  }
  warnOfNotes(path, table);

  if (!counts) {
    const hints = {
      column: `; ${columnHint(table)}`,
      'date-order': '; add --date-order day-first or --date-order month-first',
      rows: '',
    };
    throw new UsageError(
      [...lines, `${place}: ${obstacle?.message}${hints[obstacle?.kind ?? 'rows']}`].join('\n'),
    );
  }
  const summary = `${place}: ${count(unusableCount)} of ${count(table.rowCount)} rows`;
  if (unusableCount > 0 && !flags.skipUnusable) {
    throw new UsageError(
      [...lines, `${summary} cannot be used: correct the file, or add --skip-unusable`].join('\n'),
    );
  }
  if (unusableCount > 0) for (const line of [...lines, `${summary} left out`]) warn(line);
  return { ...reading, counts };
}
