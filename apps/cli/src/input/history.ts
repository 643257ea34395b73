import {
  FILE_LIMITS,
  type HistoryChoices,
  type HistoryReading,
  readHistory,
  sayUnusable,
} from '@clinic-blueprint/files';
import type { Clinic, Weekday } from '@clinic-blueprint/solver/clinic';
import { UsageError } from '../failure.ts';
import { count } from '../text.ts';
import { inFile } from './blame.ts';
import { readBytes } from './files.ts';
import { MAP_HINT, obstacleLine, reportWarnings, tablePlace } from './table-findings.ts';
import { type TableFlags, tableOptions } from './table-flags.ts';

const ROWS_NAMED = 20;

export interface HistoryFlags
  extends TableFlags,
    Pick<HistoryChoices, 'allSheets' | 'mergedRows' | 'from' | 'to'> {
  weekday?: Weekday[];
  skipUnusable?: boolean;
}

function unusableLines(
  path: string,
  { table, unusable, unusableCount, unknownDisciplines }: HistoryReading,
): string[] {
  const lines = unusable
    .slice(0, ROWS_NAMED)
    .map(({ row, sheet = table.sheet, cause }) => `${tablePlace(path, sheet)}: row ${row}: ${cause}`);
  if (unusableCount > lines.length)
    lines.push(`${path}: and ${count(unusableCount - lines.length)} more rows`);
  return unknownDisciplines.length > 0 ? [...lines, MAP_HINT] : lines;
}

/** Reads a history in full or not at all, unless the flags allow rows to be left out. */
export async function readHistoryFile(path: string, flags: HistoryFlags, clinic?: Clinic) {
  const { allSheets, mergedRows, from, to, weekday: weekdays } = flags;
  if (from && to && to < from) throw new UsageError(`--to: must not be before ${from}`);
  const bytes = await readBytes(path, FILE_LIMITS.bytes);
  const options = { ...tableOptions(flags), allSheets, mergedRows, from, to, weekdays, clinic };
  const reading = await inFile(path, () => readHistory(bytes, options));
  const { table, obstacle, counts, unusableCount } = reading;
  const warnings = reportWarnings(path, reading.warnings, table);

  if (!counts || (unusableCount > 0 && !flags.skipUnusable)) {
    const cause = obstacle
      ? obstacleLine(path, obstacle, table)
      : `${path}: ${count(unusableCount)} of ${count(table.rowCount)} rows cannot be used: correct the file, or add --skip-unusable`;
    throw new UsageError([...unusableLines(path, reading), cause].join('\n'));
  }
  warnings.push(...reportWarnings(path, sayUnusable(reading, ROWS_NAMED), table));
  return { ...reading, counts, warnings };
}
