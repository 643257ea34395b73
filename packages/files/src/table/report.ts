import type { Message } from '@clinic-blueprint/solver/messages';
import type { Filter } from '../choices.ts';
import type { Row } from '../sheet/sheet.ts';
import { memoise, nameKey, quote } from '../text/names.ts';
import { type Column, cellOf, chosenColumn, describeColumn, nameOfColumn } from './columns.ts';
import { ABSENCE_DETAIL, matches, PRESENCE } from './fields.ts';
import { fillDown } from './fill-down.ts';
import type { LeftOutReason, Obstacle } from './findings.ts';
import { say } from './messages.ts';
import type { ReadOptions, Table } from './read-table.ts';
import { unusedColumnWarnings } from './unused-columns.ts';
import { type Attendance, attendanceOf, meansAll, meansNothing, totalLabel, yesOrNo } from './words.ts';

const VALUES_NAMED = 5;

export interface Report<Name extends string> extends Table<Name> {
  /** The rows that do not count, each with its reason. They are still among `rows`. */
  leftOut: Map<Row, LeftOutReason>;
}

export function isTotal(row: Row, { fields, shape, cell }: Table<string>): boolean {
  if (fields.has('count') && meansAll(cell(row, 'discipline'))) return true;
  const required = shape.required.flatMap(({ field }) => fields.get(field)?.[0]?.number ?? []);
  const isOwn = (column: number) => row.cells[column - 1] && !row.merged?.includes(column);
  return row.cells.some((cell, i) => {
    const label = totalLabel(cell);
    if (!label) return false;
    const isKey = required.includes(i + 1) || fields.get('reference')?.[0]?.number === i + 1;
    const isOfType = fields.get('tumourType')?.[0]?.number === i + 1;
    if (isKey || (label === 'bare' && isOfType)) return true;
    return label === 'withNumber' || isOfType
      ? !required.every(isOwn)
      : label === 'bare' && !required.some(isOwn);
  });
}

function filterTest(columns: Column[], { column, values, exclude = false }: Filter): (row: Row) => boolean {
  const chosen = chosenColumn(columns, column);
  const wanted = new Set(values.map(nameKey));
  const has = memoise((text) => wanted.has(nameKey(text)));
  return (row) => has(cellOf(row, chosen)) !== exclude;
}

/** A misspelt value would filter nothing out, and nobody would notice. */
function unmatchedValues({ columns, rows }: Table<string>, { column, values }: Filter): Message[] {
  const chosen = chosenColumn(columns, column);
  const present = new Set([...new Set(rows.map((row) => cellOf(row, chosen)))].map(nameKey));
  const absent = values.filter((value) => !present.has(nameKey(value))).slice(0, VALUES_NAMED);
  return absent.length > 0
    ? [say('unmatched', { column: describeColumn(chosen), values: absent.map(quote) })]
    : [];
}

/** Asks about hidden rows, and names the column that tells them from the others if there is one. */
function hiddenRows({ columns, fields }: Table<string>, hidden: Row[], shown: Row[]): Obstacle {
  const used = [...fields.values()].flat();
  const about = { rows: hidden.length, row: hidden[0]?.number ?? 0 };
  const filtered = columns
    .filter(({ values }) => values.length <= 4 * VALUES_NAMED)
    .map((column) => ({ column, kept: [...new Set(shown.map((row) => cellOf(row, column)))] }))
    .filter(({ kept }) => kept.length > 0 && kept.length <= VALUES_NAMED)
    .filter(({ column, kept }) => !hidden.some((row) => kept.includes(cellOf(row, column))))
    .sort(
      (a, b) =>
        Number(used.includes(a.column)) - Number(used.includes(b.column)) || a.kept.length - b.kept.length,
    )[0];
  if (!filtered) return { kind: 'hidden-rows', ...say('hiddenRows', about) };
  const { column, kept } = filtered;
  const filter = {
    column: describeColumn(column),
    name: nameOfColumn(column),
    values: kept.map(quote),
    kept,
  };
  return { kind: 'hidden-rows', ...say('hiddenByFilter', { ...about, ...filter }) };
}

/** A column such as "Cancelled" or "Attended" holds yes and no, and its heading says what they mean. */
function statusReader({ heading, keys }: Column): (text: string) => Attendance | undefined {
  const whenYes = attendanceOf(heading);
  return memoise((text) => {
    const answer = yesOrNo(text);
    if (meansNothing(text)) return 'attended';
    if (answer === undefined && matches(ABSENCE_DETAIL, keys)) return whenYes;
    if (answer === undefined || whenYes === undefined) return attendanceOf(text);
    if (matches(PRESENCE, keys)) return answer ? 'attended' : 'noShow';
    return answer ? whenYes : 'attended';
  });
}

function leaveOutAbsent({ fields, rows, leftOut, warnings }: Report<string>): void {
  for (const column of fields.get('status') ?? []) {
    const read = statusReader(column);
    const unknown: string[] = [];
    for (const row of rows.filter((row) => !leftOut.has(row))) {
      const attendance = read(cellOf(row, column));
      if (!attendance) unknown.push(cellOf(row, column));
      else if (attendance !== 'attended') leftOut.set(row, attendance);
    }
    const values = [...new Set(unknown)].slice(0, VALUES_NAMED);
    if (values.length === 0) continue;
    const about = { rows: unknown.length, name: nameOfColumn(column), value: values[0] ?? '' };
    warnings.push(say('unknownStatus', { ...about, values: values.map(quote) }));
  }
}

export function readReport<Name extends string>(
  table: Table<Name>,
  options: ReadOptions<Name>,
): Report<Name> {
  const leftOut = new Map<Row, LeftOutReason>();
  if (table.obstacle) return { ...table, leftOut };

  const totals = new Set(table.rows.filter((row) => isTotal(row, table)));
  const filled = fillDown({ ...table, rows: table.rows.filter((row) => !totals.has(row)) }, options.fillDown);
  const report = { ...filled, leftOut };
  const { rows, columns, fields, warnings } = report;
  const [firstTotal] = totals;
  if (firstTotal) warnings.push(say('totals', { rows: totals.size, row: firstTotal.number }));

  const filters = options.where ?? [];
  const tests = filters.map((filter) => filterTest(columns, filter));
  warnings.push(...filters.flatMap((filter) => unmatchedValues(report, filter)));
  for (const row of rows) {
    if (!tests.every((passes) => passes(row))) leftOut.set(row, 'filter');
    else if (row.hidden && options.hiddenRows === 'skip') leftOut.set(row, 'hidden');
  }
  const { hidden, shown = [] } = Object.groupBy(
    rows.filter((row) => !leftOut.has(row)),
    (row) => (row.hidden ? 'hidden' : 'shown'),
  );
  if (hidden && !options.hiddenRows) report.obstacle ??= hiddenRows(report, hidden, shown);
  leaveOutAbsent(report);

  const used = [
    ...[...fields.values()].flat(),
    ...filters.map(({ column }) => chosenColumn(columns, column)),
  ];
  const unused = columns.filter((column) => column.values.length > 0 && !used.includes(column));
  const declined: Partial<Record<string, unknown>> = { ...options.earlierColumns, ...options.columns };
  const settled = (field: string) =>
    declined[field] === null || (field === 'tumourType' && fields.has(field as Name));
  warnings.push(...unusedColumnWarnings(report, unused, settled));
  return report;
}
