import { InputError, suggest } from '@clinic-blueprint/solver/clinic';
import { columnLetter, columnNumber, type Row, type Sheet } from '../sheet/sheet.ts';
import { headingKey, nameFinder, nameKey, quote } from '../text/names.ts';
import { columnsFor, FIELDS, type Field } from './fields.ts';
import { readSource, type Source, type TableInput } from './source.ts';

const ROWS_SEARCHED_FOR_HEADER = 100;
/** A required heading outweighs all optional ones, which alone make no header: "Urgent" is a value too. */
const REQUIRED_SCORE = 10;
const PREVIEW = { rows: 5, columns: 100, characters: 80 };

/** Choices that overrule what the reader would work out for itself. */
export interface TableOptions {
  sheet?: string;
  /** The row with the headings; 0 when there is none. */
  headerRow?: number;
  /** Per field a heading, a column letter or a column number from 1. Null leaves a field out. */
  columns?: Partial<Record<Field, string | number | null>>;
}

/** What was read, for someone to check and correct. */
export interface TablePreview {
  format: string;
  sheets: string[];
  sheet: string | null;
  headerRow: number | null;
  columns: { number: number; letter: string; heading: string }[];
  /** The column of each field, or null where none was found. */
  fields: { field: Field; label: string; required: boolean; column: number | null }[];
  /** The first few rows below the header. */
  rows: Row[];
  rowCount: number;
  /** What was passed over. */
  notes: string[];
}

export interface TableShape {
  required: Field[];
  optional: Field[];
  /** Rearranges the rows of a table without a header, before columns are looked for. */
  withoutHeader?(rows: Row[]): Row[];
  /** Tells columns by their content, where headings do not. */
  guess?(rows: Row[], known: Map<Field, number>, hasHeader: boolean): Map<Field, number>;
}

export interface Table {
  preview: TablePreview;
  rows: Row[];
  date1904: boolean;
  /** Why the rows cannot be read yet: a required column is missing. Null when they can. */
  missing: string | null;
  cell(row: Row, field: Field): string;
  /** Why the cells of a row may not be under their headings. */
  misalignment(row: Row): string | undefined;
}

function headingScore({ required, optional }: TableShape, { columns = {} }: TableOptions) {
  return (cells: string[]) => {
    const keys = cells.map(headingKey);
    const found = (field: Field) => {
      const chosen = columns[field];
      const named = typeof chosen === 'string' && cells.some((cell) => nameKey(cell) === nameKey(chosen));
      return named || columnsFor(field, keys).length > 0;
    };
    return REQUIRED_SCORE * required.filter(found).length + optional.filter(found).length;
  };
}

function chosenSheets({ sheets }: Source, name: string | undefined): Sheet[] {
  if (name === undefined || sheets[0].name === null) return sheets;
  const names = sheets.map((sheet) => sheet.name ?? '');
  const found = nameFinder(names)(name);
  if (found === undefined) throw InputError.at([], `has no sheet ${quote(name)}: ${suggest(name, names)}`);
  return sheets.filter((sheet) => sheet.name === found);
}

function findHeader(sheet: Sheet, score: (cells: string[]) => number, headerRow: number | undefined) {
  const candidates =
    headerRow === undefined
      ? sheet.rows.slice(0, ROWS_SEARCHED_FOR_HEADER)
      : sheet.rows.filter(({ number }) => number === headerRow);
  const [best] = candidates
    .map((row) => ({ row, score: score(row.cells) }))
    .sort((a, b) => b.score - a.score);
  const header = best && (best.score >= REQUIRED_SCORE || headerRow !== undefined) ? best.row : undefined;
  return { sheet, header, score: best?.score ?? 0 };
}

function chosenColumn(choice: string | number, headings: string[], width: number): number {
  const text = String(choice);
  const byHeading = headings.findIndex((heading) => nameKey(heading) === nameKey(text)) + 1;
  const byPlace = /^[a-z]{1,3}$/i.test(text) ? columnNumber(text.toUpperCase()) : Number(text);
  const column = (typeof choice === 'string' && byHeading) || byPlace;
  if (Number.isInteger(column) && column >= 1 && column <= width) return column;
  const named = headings.filter(Boolean).slice(0, 20);
  const hint = named.length > 0 ? suggest(text, named) : `the last is ${columnLetter(Math.max(1, width))}`;
  throw InputError.at([], `has no column ${quote(text)}: ${hint}`);
}

function whyMissing(field: Field, header: Row | undefined): string {
  const { label } = FIELDS[field];
  if (!header) return `has no row of headings with "${label}" in it`;
  const tied = columnsFor(field, header.cells.map(headingKey));
  if (tied.length > 1) {
    return `row ${header.number}: columns ${tied.map(columnLetter).join(' and ')} could each be "${label}"`;
  }
  const headings = header.cells.filter(Boolean).slice(0, 20).map(quote).join(', ');
  return `row ${header.number}: has no column "${label}", only ${headings}`;
}

function assignColumns(shape: TableShape, options: TableOptions, header: Row | undefined, rows: Row[]) {
  const headings = header?.cells ?? [];
  const width = rows.reduce(
    (most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1),
    headings.length,
  );
  const columns = new Map<Field, number>();
  const notes: string[] = [];
  for (const field of [...shape.required, ...shape.optional]) {
    const choice = options.columns?.[field];
    const [found, tied] = columnsFor(field, headings.map(headingKey));
    if (choice === null) continue;
    if (choice !== undefined) columns.set(field, chosenColumn(choice, headings, width));
    else if (found && !tied) columns.set(field, found);
    else if (tied && shape.optional.includes(field))
      notes.push(`${whyMissing(field, header)}; neither is used`);
  }
  for (const [field, column] of shape.guess?.(rows, columns, header !== undefined) ?? []) {
    if (options.columns?.[field] !== undefined || columns.has(field)) continue;
    columns.set(field, column);
    if (header)
      notes.push(`column ${columnLetter(column)} is taken for "${FIELDS[field].label}", by its content`);
  }
  return { columns, width, notes };
}

/** Finds the sheet, the header row and the columns of a table, whatever surrounds them. */
export function readTable(input: TableInput, shape: TableShape, options: TableOptions): Table {
  const score = headingScore(shape, options);
  const source = readSource(input, score);
  // Of sheets with all the required columns, the first wins.
  const complete = REQUIRED_SCORE * shape.required.length;
  const [best = findHeader(source.sheets[0], score, options.headerRow), ...others] = chosenSheets(
    source,
    options.sheet,
  )
    .map((sheet) => findHeader(sheet, score, options.headerRow))
    .sort((a, b) => Math.min(b.score, complete) - Math.min(a.score, complete));
  const { sheet, header } = best;
  if (options.headerRow && !header) throw InputError.at([], `row ${options.headerRow}: has no headings`);

  const below = sheet.rows.filter(({ number }) => number > (header?.number ?? 0));
  const repeatsHeader = ({ cells }: Row) => header?.cells.every((heading, i) => heading === (cells[i] ?? ''));
  const rows = header ? below.filter((row) => !repeatsHeader(row)) : (shape.withoutHeader?.(below) ?? below);
  const { columns, width, notes } = assignColumns(shape, options, header, rows);
  if (rows.length < below.length) notes.push(`rows that repeat the headings: ${below.length - rows.length}`);
  for (const other of others.filter((candidate) => candidate.score >= complete)) {
    notes.push(`sheet ${quote(other.sheet.name ?? '')} has such a table too, and was not read`);
  }

  const shown = Math.min(width, PREVIEW.columns);
  const excerpt = (cells: string[] = []) =>
    Array.from({ length: shown }, (_, i) => (cells[i] ?? '').slice(0, PREVIEW.characters).toWellFormed());
  const absent = shape.required.find((field) => !columns.has(field));
  return {
    rows,
    date1904: sheet.date1904,
    missing: absent ? whyMissing(absent, header) : null,
    cell: ({ cells }, field) => cells[(columns.get(field) ?? 0) - 1] ?? '',
    misalignment: ({ cells }) =>
      sheet.name === null && header && cells.findLastIndex(Boolean) >= header.cells.length
        ? 'has more values than there are headings: put a value that holds the separator in double quotes'
        : undefined,
    preview: {
      format: source.format.message,
      sheets: source.sheets.flatMap(({ name }) => name ?? []),
      sheet: sheet.name,
      headerRow: header?.number ?? null,
      columns: excerpt(header?.cells).map((heading, i) => ({
        number: i + 1,
        letter: columnLetter(i + 1),
        heading,
      })),
      fields: [...shape.required, ...shape.optional].map((field) => ({
        field,
        label: FIELDS[field].label,
        required: shape.required.includes(field),
        column: columns.get(field) ?? null,
      })),
      rows: rows.slice(0, PREVIEW.rows).map(({ number, cells }) => ({ number, cells: excerpt(cells) })),
      rowCount: rows.length,
      notes,
    },
  };
}
