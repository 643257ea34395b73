import { InputError, suggestion } from '@clinic-blueprint/solver/clinic';
import type { Message } from '@clinic-blueprint/solver/messages';
import type { Field, TableOptions } from '../choices.ts';
import type { Row, Sheet } from '../sheet/sheet.ts';
import { memoise, nameFinder, nameKey, quote } from '../text/names.ts';
import { type Assignment, assignColumns, type ColumnChoices, type TableShape } from './assign-columns.ts';
import { type Column, cellOf, columnsOf, describeColumn } from './columns.ts';
import { type FieldRule, headingKeys, rankOf } from './fields.ts';
import type { Obstacle } from './findings.ts';
import { say } from './messages.ts';
import { readSource, type Source, type TableInput } from './source.ts';

const ROWS_SEARCHED_FOR_HEADER = 100;
/** A required heading outweighs all optional ones, which alone make no header: "Urgent" is a value too. */
const SCORE = { required: 20, vaguelyRequired: 10, optional: 1 };

export interface Table<Name extends string = Field> extends Omit<Assignment<Name>, 'question'> {
  shape: TableShape<Name>;
  format: Message;
  /** The names of all sheets of the file, and of this one. */
  sheets: string[];
  sheet: string | null;
  isHidden: boolean;
  date1904: boolean;
  header: Row | undefined;
  columns: Column[];
  rows: Row[];
  /** Why the rows cannot be read yet. */
  obstacle: Obstacle | null;
  cell(row: Row, field: Name): string;
  /** Why the cells of a row may not be under their headings. */
  misalignment(row: Row): Message | undefined;
}

export type ReadOptions<Name extends string> = TableOptions<Name> & ColumnChoices<Name>;

function headingScore<Name extends string>(shape: TableShape<Name>, options: ReadOptions<Name>) {
  const keysOf = memoise(headingKeys);
  return (cells: string[]) => {
    const points = (rule: FieldRule<Name>) => {
      const chosen = options.columns?.[rule.field] ?? options.earlierColumns?.[rule.field];
      if (typeof chosen === 'string' && cells.some((cell) => nameKey(cell) === nameKey(chosen)))
        return SCORE.required;
      const rank = Math.min(...cells.map((cell) => rankOf(rule, keysOf(cell)) ?? Infinity));
      if (rank === Infinity) return 0;
      return rank < rule.headings.length ? SCORE.required : SCORE.vaguelyRequired;
    };
    const required = shape.required.map(points);
    const score = required.reduce((total, more) => total + more, 0);
    return {
      // Where a table may lack a header, a vague heading may as well be a value.
      isHeader: score >= (shape.withoutHeader ? SCORE.required : SCORE.vaguelyRequired),
      score: score + SCORE.optional * shape.optional.filter(points).length,
      isComplete: required.every(Boolean),
    };
  };
}

function chosenSheets({ sheets }: Source, name: string | undefined): Sheet[] {
  if (name === undefined || sheets[0].name === null) return sheets;
  const names = sheets.map((sheet) => sheet.name ?? '');
  const found = nameFinder(names)(name);
  if (found === undefined)
    throw InputError.at([], say('noSheet', { sheet: quote(name), hint: suggestion(name, names) }));
  return sheets.filter((sheet) => sheet.name === found);
}

function findHeader(sheet: Sheet, rate: ReturnType<typeof headingScore>, headerRow: number | undefined) {
  const candidates =
    headerRow === undefined
      ? sheet.rows.slice(0, ROWS_SEARCHED_FOR_HEADER)
      : sheet.rows.filter(({ number }) => number === headerRow);
  const [best] = candidates.map((row) => ({ row, ...rate(row.cells) })).sort((a, b) => b.score - a.score);
  const header = best && (best.isHeader || headerRow !== undefined) ? best.row : undefined;
  return { sheet, header, score: best?.score ?? 0, isComplete: best?.isComplete ?? false };
}

function uncalculatedIn(fields: Map<string, Column[]>, rows: Row[]): Message | undefined {
  for (const [field, columns] of fields) {
    for (const column of columns) {
      const row = rows.find(({ uncalculated }) => uncalculated?.includes(column.number));
      if (row) return say('uncalculated', { field, column: describeColumn(column), row: row.number });
    }
  }
  return undefined;
}

function tableIn<Name extends string>(
  source: Source,
  { sheet, header }: { sheet: Sheet; header: Row | undefined },
  shape: TableShape<Name>,
  options: ReadOptions<Name>,
): Table<Name> {
  if (options.headerRow && !header) throw InputError.at([], say('noHeadings', { row: options.headerRow }));
  const below = sheet.rows.filter(({ number }) => number > (header?.number ?? 0));
  const repeatsHeader = ({ cells }: Row) => header?.cells.every((heading, i) => heading === (cells[i] ?? ''));
  const rows = header ? below.filter((row) => !repeatsHeader(row)) : (shape.withoutHeader?.(below) ?? below);
  const columns = columnsOf(header, rows);
  const { fields, guessed, question, warnings } = assignColumns(shape, options, { header, columns, rows });
  if (source.doubt) warnings.unshift(source.doubt);
  if (rows.length < below.length)
    warnings.push(say('repeatedHeadings', { rows: below.length - rows.length }));
  const cause = question ?? uncalculatedIn(fields, rows);
  return {
    shape,
    format: source.format,
    sheets: source.sheets.flatMap(({ name }) => name ?? []),
    sheet: sheet.name,
    isHidden: sheet.hidden ?? false,
    date1904: sheet.date1904,
    header,
    columns,
    rows,
    fields,
    guessed,
    warnings,
    obstacle: cause ? { kind: 'column', ...cause } : null,
    cell(row, field) {
      const column = fields.get(field)?.[0];
      return column ? cellOf(row, column) : '';
    },
    misalignment: ({ cells }) =>
      sheet.name === null && header && cells.findLastIndex(Boolean) >= header.cells.length
        ? say('misaligned')
        : undefined,
  };
}

/**
 * Finds the header row and the columns of a table, whatever surrounds them: in the first sheet that has all
 * required headings, and then in each later sheet that has them too.
 */
export function readTables<Name extends string>(
  input: TableInput,
  shape: TableShape<Name>,
  options: ReadOptions<Name>,
): [Table<Name>, ...Table<Name>[]] {
  const rate = headingScore(shape, options);
  const source = readSource(input, (cells) => rate(cells).score, options.encoding);
  const [best = findHeader(source.sheets[0], rate, options.headerRow), ...others] = chosenSheets(
    source,
    options.sheet,
  )
    .map((sheet) => findHeader(sheet, rate, options.headerRow))
    .sort((a, b) => Number(b.isComplete) - Number(a.isComplete) || (a.isComplete ? 0 : b.score - a.score));
  const more = others
    .filter(({ isComplete }) => isComplete)
    .flatMap((found) => {
      try {
        return tableIn(source, found, shape, options);
      } catch (error) {
        // A column that was chosen in the first sheet need not exist in this one.
        if (error instanceof InputError) return [];
        throw error;
      }
    });
  return [tableIn(source, best, shape, options), ...more];
}

export const notRead = ({ sheet }: Table<string>): Message =>
  say('otherSheet', { sheet: quote(sheet ?? '') });

/** The first table of a file, with a warning for each other one. */
export function readTable<Name extends string>(
  input: TableInput,
  shape: TableShape<Name>,
  options: ReadOptions<Name>,
): Table<Name> {
  const [table, ...others] = readTables(input, shape, options);
  return { ...table, warnings: [...table.warnings, ...others.map(notRead)] };
}
