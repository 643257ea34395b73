import { type Clinic, calendarOf } from '@clinic-blueprint/solver/clinic';
import { inWords, type Message, type Params } from '@clinic-blueprint/solver/messages';
import type { DateOrder, Field, Mapping, Rename } from '../choices.ts';
import { isRounded } from '../references/index.ts';
import type { TableShape } from '../table/assign-columns.ts';
import { describeColumn } from '../table/columns.ts';
import { RULES } from '../table/fields.ts';
import {
  LEFT_OUT_REASONS,
  type LeftOutReason,
  leftOutBecause,
  type Obstacle,
  worded,
} from '../table/findings.ts';
import { say as sayTable } from '../table/messages.ts';
import { previewOf, type TablePreview } from '../table/preview.ts';
import { readTables } from '../table/read-table.ts';
import type { UnknownName } from '../table/referrals.ts';
import { type Report, readReport } from '../table/report.ts';
import type { TableInput } from '../table/source.ts';
import { quote } from '../text/names.ts';
import { checkCounts, type Parts } from './against-clinic.ts';
import { type CountOptions, countReports, type Findings } from './count-reports.ts';
import { type HistoryCounts, tally } from './counts.ts';
import type { WeekdayCount } from './days.ts';
import type { Line, SetAside } from './entries.ts';
import { mappingOf, storable, withEarlier } from './mapping.ts';
import { say } from './messages.ts';
import { chooseSheets } from './sheets.ts';

const UNUSABLE_LISTED = 1000;

/** A number that starts again in each group would make one patient of several, so "Nr" is no reference here. */
const SHAPE: TableShape<Field> = {
  required: [RULES.date, RULES.discipline],
  optional: [
    RULES.tumourType,
    {
      ...RULES.reference,
      weak: /^(patient|client|id|pseudoniem|pseudonym|(nhs|client)(number|nummer|nr|no|id))$/,
    },
    RULES.count,
    RULES.status,
  ],
};

export interface HistoryOptions extends CountOptions, Parts {
  /** Gives the disciplines, pathways, weekdays and time zone, and is what the counts are set against. */
  clinic?: Clinic;
}

export interface UnusableRow {
  row: number;
  /** Given when several sheets were read. */
  sheet?: string;
  cause: string;
  code: string;
  params: Params;
}

export interface HistoryReading {
  table: TablePreview;
  /** As given or as the column shows; null when the dates do not depend on it or it is in doubt. */
  dateOrder: DateOrder | null;
  obstacle: Obstacle | null;
  /** What was assumed or left out, and how the counts differ from the clinic. */
  warnings: Message[];
  unknownDisciplines: UnknownName[];
  /** Without a clinic: each name of a discipline in the file, and those that were read as another. */
  names: UnknownName[];
  assumed: Rename[];
  weekdays: WeekdayCount[];
  /** The first thousand. */
  unusable: UnusableRow[];
  unusableCount: number;
  /** Every row that holds a patient and is not counted, the unusable ones too. */
  leftOut: { reason: LeftOutReason; rows: number }[];
  /** The choices in force, and those of them that may be stored for the next import. */
  mapping: Mapping;
  toRemember: Mapping;
  /** Of the usable rows. Null exactly when there is an obstacle. */
  counts: HistoryCounts | null;
}

function optionsFor({ clinic, ...options }: HistoryOptions): HistoryOptions {
  if (!clinic) return options;
  return {
    disciplines: clinic.disciplines.map(({ name }) => name),
    pathways: clinic.pathways,
    timeZone: calendarOf(clinic).timeZone,
    usualWeekdays: clinic.calendar?.weekdays,
    ...options,
  };
}

/** The warnings of all sheets. What several of them share is said once. */
function sheetWarnings(reports: Report<Field>[]): Message[] {
  const all = reports.flatMap(({ sheet, warnings, fields }) => {
    const column = fields.get('count')?.[0];
    const counted = column ? [say('counted', { column: describeColumn(column) })] : [];
    const references = fields.get('reference')?.filter(({ values }) => values.some(isRounded)) ?? [];
    const rounded = references.map((each) => say('roundedReferences', { column: describeColumn(each) }));
    const own = warnings.filter(
      ({ code, params }) => !(code === 'table.guessed' && params.field === 'count'),
    );
    return [...own, ...counted, ...rounded].map((warning) => ({ sheet, warning }));
  });
  return [...Map.groupBy(all, ({ warning }) => warning.message).values()].flatMap(([first, ...more]) => {
    if (!first) return [];
    const isShared = reports.length === 1 || more.length > 0;
    return isShared
      ? first.warning
      : sayTable('inSheet', { sheet: quote(first.sheet ?? ''), cause: first.warning });
  });
}

/**
 * Reads a history export. Only a file that cannot be opened throws: whatever a person could put right by
 * choosing otherwise comes back beside a preview.
 */
export function readHistory(input: TableInput, given: HistoryOptions = {}): HistoryReading {
  const { earlier, language = 'en' } = given;
  const chosen = { ...optionsFor(given), earlierColumns: earlier?.columns };
  const sheets = chooseSheets(readTables(input, SHAPE, chosen), chosen);
  const [table] = sheets.tables;
  const options = withEarlier(chosen, earlier, table);
  const reports = sheets.tables.map((table) => readReport(table, options));

  const reasons: LeftOutReason[] = [];
  const refused: { line: Line; cause: Message }[] = [];
  const aside: SetAside = {
    leaveOut: (reason) => reasons.push(reason),
    refuse(line, cause) {
      reasons.push('unusable');
      refused.push({ line, cause });
    },
  };
  const blocked = reports.find(({ obstacle }) => obstacle);
  const found: Findings = blocked
    ? { warnings: [], obstacle: blocked.obstacle }
    : countReports(reports, options, aside);

  const tallies = tally(reasons);
  const leftOut = LEFT_OUT_REASONS.flatMap((reason) =>
    tallies.has(reason) ? { reason, rows: tallies.get(reason) ?? 0 } : [],
  );
  const isSaid = (reason: LeftOutReason) =>
    reason === 'unusable' || (reason === 'weekday' && !options.weekdays);
  const notes = [
    ...sheets.warnings,
    ...sheetWarnings(reports),
    ...leftOut
      .filter(({ reason }) => !isSaid(reason))
      .map(({ reason, rows }) => say('leftOut', { reason, rows, because: leftOutBecause(reason) })),
    ...found.warnings,
  ];
  const checks = found.counts ? checkCounts(found.counts, given.clinic, options) : [];
  const mapping = mappingOf(options, earlier, table);
  const place = ({ report, row }: Line) => reports.indexOf(report) * 1e6 + row.number;
  return {
    dateOrder: null,
    unknownDisciplines: [],
    names: [],
    assumed: [],
    weekdays: [],
    counts: null,
    ...found,
    table: {
      ...previewOf(blocked ?? table, notes, language),
      rowCount: reports.reduce((rows, report) => rows + report.rows.length, 0),
    },
    obstacle: found.obstacle ? worded(found.obstacle, language) : null,
    warnings: [...notes, ...checks].map((warning) => worded(warning, language)),
    unusable: refused
      .sort((a, b) => place(a.line) - place(b.line))
      .slice(0, UNUSABLE_LISTED)
      .map(({ line: { report, row }, cause }) => ({
        row: row.number,
        ...(reports.length > 1 && { sheet: report.sheet ?? '' }),
        cause: inWords(cause, language),
        code: cause.code,
        params: cause.params,
      })),
    unusableCount: refused.length,
    leftOut,
    mapping,
    toRemember: storable(mapping, table),
  };
}

/** The first unusable rows with their causes, after a line that counts them all. */
export function sayUnusable(
  { unusable, unusableCount: rows }: HistoryReading,
  most = UNUSABLE_LISTED,
): Message[] {
  if (rows === 0) return [];
  const each = unusable.slice(0, most).map(({ row, sheet, cause: message, code, params }) => {
    const inRow = sayTable('inRow', { row, cause: { code, params, message } });
    return sheet === undefined ? inRow : sayTable('inSheet', { sheet: quote(sheet), cause: inRow });
  });
  return [say('leftOut', { reason: 'unusable', rows, because: leftOutBecause('unusable') }), ...each];
}
