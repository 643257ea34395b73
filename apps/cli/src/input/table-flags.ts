import type { Field, Rename, TableOptions, TablePreview } from '@clinic-blueprint/files';
import { type Command, InvalidArgumentError } from 'commander';
import { warn } from '../output/text.ts';

const FIELD_NAMES: Record<Field, string> = {
  date: 'date',
  discipline: 'discipline',
  tumourType: 'tumour-type',
  reference: 'reference',
  urgent: 'urgent',
};

export interface TableFlags {
  sheet?: string;
  headerRow?: number;
  column?: TableOptions['columns'];
  map?: Rename[];
}

function pair(text: string, example: string): [string, string] {
  const [, key, value] = /^([^=]+)=(.*)$/.exec(text) ?? [];
  if (key === undefined || value === undefined) throw new InvalidArgumentError(`Write it as ${example}.`);
  return [key.trim(), value.trim()];
}

function rowNumber(text: string): number {
  if (!/^\d{1,6}$/.test(text)) throw new InvalidArgumentError('Give a row number, or 0 for none.');
  return Number(text);
}

/** Adds the flags that overrule how a table with these fields is read. */
export function addTableFlags(command: Command, fields: Field[]): Command {
  const names = fields.map((field) => FIELD_NAMES[field]).join(', ');
  const column = (text: string, chosen: TableFlags['column']) => {
    const [name, heading] = pair(text, 'discipline=Team');
    const field = fields.find((known) => FIELD_NAMES[known] === name.toLowerCase());
    if (!field) throw new InvalidArgumentError(`The field must be one of ${names}.`);
    return { ...chosen, [field]: heading || null };
  };
  const rename = (text: string, renames: Rename[] = []) => {
    const [from, to] = pair(text, 'Chirurgie=Surgery');
    if (to === '') throw new InvalidArgumentError('Name the discipline after the = sign.');
    return [...renames, { from, to }];
  };
  return command
    .option('--sheet <name>', 'the sheet to read (default: the first with the right headings)')
    .option('--header-row <number>', 'the row with the headings, or 0 for none', rowNumber)
    .option('--column <field=heading>', `the heading or letter of a column (${names}); repeatable`, column)
    .option('--map <name=discipline>', 'read a name in the file as this discipline; repeatable', rename);
}

export function tableOptions({ sheet, headerRow, column, map }: TableFlags) {
  return { sheet, headerRow, columns: column, renames: map };
}

export const MAP_HINT = 'to say which discipline a name stands for, add --map NAME=DISCIPLINE';

/** How to name a column that was not found. */
export function columnHint({ fields }: TablePreview): string {
  const absent = fields.find(({ required, column }) => required && column === null);
  return `choose it with --column ${absent ? FIELD_NAMES[absent.field] : 'FIELD'}=HEADING`;
}

export function warnOfNotes(path: string, { notes }: TablePreview): void {
  for (const note of notes) warn(`${path}: ${note}`);
}

/** The file and, in a workbook, the sheet: what stands before a row number in a message. */
export function tablePlace(path: string, { sheet }: TablePreview): string {
  return sheet === null ? path : `${path}: sheet "${sheet}"`;
}
