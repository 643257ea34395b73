import { inWords, type Language, type Message } from '@clinic-blueprint/solver/messages';
import type { Field } from '../choices.ts';
import { columnLetter } from '../sheet/sheet.ts';
import type { Table } from './read-table.ts';

const SHOWN = { rows: 5, columns: 100, characters: 80, values: 30 };

/** What was read, for someone to check and correct. */
export interface TablePreview<Name extends string = Field> {
  format: string;
  sheets: string[];
  sheet: string | null;
  headerRow: number | null;
  columns: {
    number: number;
    letter: string;
    heading: string;
    used: boolean;
    /** Its distinct values, to filter on. Empty when there are many. */
    values: string[];
  }[];
  /** The column of each field, or null where none was found. A person should confirm a guessed one. */
  fields: { field: Name; label: string; required: boolean; column: number | null; guessed: boolean }[];
  /** The first few rows below the header. */
  rows: { number: number; cells: string[] }[];
  rowCount: number;
  /** The text of the warnings about how the file was read. */
  notes: string[];
}

const excerpt = (text = '') => text.slice(0, SHOWN.characters).toWellFormed();

export function previewOf<Name extends string>(
  table: Table<Name>,
  warnings: Message[],
  language: Language = 'en',
): TablePreview<Name> {
  const { shape, fields, rows } = table;
  const columns = table.columns.slice(0, SHOWN.columns);
  const used = [...fields.values()].flat();
  return {
    format: inWords(table.format, language),
    sheets: table.sheets,
    sheet: table.sheet,
    headerRow: table.header?.number ?? null,
    columns: columns.map((column) => ({
      number: column.number,
      letter: columnLetter(column.number),
      heading: excerpt(column.heading),
      used: used.includes(column),
      values:
        column.values.length > SHOWN.values ? [] : column.values.filter((value) => value === excerpt(value)),
    })),
    fields: [...shape.required, ...shape.optional].map((rule) => ({
      field: rule.field,
      label: inWords(rule.label, language),
      required: shape.required.includes(rule),
      column: fields.get(rule.field)?.[0]?.number ?? null,
      guessed: table.guessed.has(rule.field),
    })),
    rows: rows.slice(0, SHOWN.rows).map(({ number, cells }) => ({
      number,
      cells: columns.map((_, i) => excerpt(cells[i])),
    })),
    rowCount: rows.length,
    notes: warnings.map((warning) => inWords(warning, language)),
  };
}
