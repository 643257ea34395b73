import {
  CODE_PAGES,
  type CodePage,
  DATE_ORDERS,
  type DateOrder,
  type Field,
  type Filter,
  type Rename,
  type TableOptions,
} from '@clinic-blueprint/files/choices';
import { type Command, InvalidArgumentError, Option } from 'commander';

export interface TableFlags {
  sheet?: string;
  headerRow?: number;
  column?: TableOptions['columns'];
  map?: Rename[];
  where?: Filter[];
  dateOrder?: DateOrder;
  hiddenRows?: TableOptions['hiddenRows'];
  fillDown?: boolean;
  encoding?: CodePage;
}

/** `tumourType` is `tumour-type` in a flag. */
export const fieldInFlag = (field: string) => field.replace(/[A-Z]/g, '-$&').toLowerCase();

function pair(text: string, example: string): [string, string] {
  const [, key, value] = /^([^=]+)=(.*)$/.exec(text) ?? [];
  if (key === undefined || value === undefined) throw new InvalidArgumentError(`Write it as ${example}.`);
  return [key.trim(), value.trim()];
}

function rowNumber(text: string): number {
  if (!/^\d{1,6}$/.test(text)) throw new InvalidArgumentError('Give a row number, or 0 for none.');
  return Number(text);
}

function rename(text: string, renames: Rename[] = []): Rename[] {
  const [from, to] = pair(text, 'Chirurgie=Surgery');
  if (to === '') throw new InvalidArgumentError('Name the discipline after the = sign.');
  return [...renames, { from, to }];
}

/** Values for one column add up: a row may have any of them. */
function filter(text: string, filters: Filter[] = []): Filter[] {
  const [key, value] = pair(text, 'Board=HPB');
  const [column, exclude] = [key.replace(/ *!$/, ''), key.endsWith('!')];
  const same = filters.find((other) => other.column === column && other.exclude === exclude);
  return [
    ...filters.filter((other) => other !== same),
    { column, exclude, values: [...(same?.values ?? []), value] },
  ];
}

/** Adds the flags that overrule how a table with these fields is read. */
export function addTableFlags(command: Command, fields: Field[]): Command {
  const names = fields.map(fieldInFlag).join(', ');
  const column = (text: string, chosen: TableFlags['column']) => {
    const [name, heading] = pair(text, 'discipline=Team');
    const field = fields.find((known) => fieldInFlag(known) === name.toLowerCase());
    if (!field) throw new InvalidArgumentError(`The field must be one of ${names}.`);
    return { ...chosen, [field]: heading || null };
  };
  const choice = (flag: string, help: string, choices: readonly string[]) =>
    new Option(flag, help).choices(choices);
  return command
    .option('--sheet <name>', 'the sheet to read (default: the first with the right headings)')
    .option('--header-row <number>', 'the row with the headings, or 0 for none', rowNumber)
    .option('--column <field=heading>', `the heading or letter of a column (${names}); repeatable`, column)
    .option(
      '--map <name=discipline>',
      'read a name in the file as this discipline, pathway or "none"; repeatable',
      rename,
    )
    .option(
      '--where <heading=value>',
      'keep the rows with this value, or with != the others; repeatable',
      filter,
    )
    .addOption(
      choice(
        '--date-order <order>',
        'how to read 03/04/2026, where the column does not show it',
        DATE_ORDERS,
      ),
    )
    .addOption(
      choice('--hidden-rows <choice>', 'what to do with rows that a workbook hides', ['include', 'skip']),
    )
    .option('--fill-down', 'repeat a value that is given once per group')
    .option('--no-fill-down', 'take empty cells as empty')
    .addOption(choice('--encoding <name>', 'the code page of a text file that is not Unicode', CODE_PAGES));
}

export function addPatientListFlags(command: Command): Command {
  const fields: Field[] = ['reference', 'discipline', 'urgent', 'npTime', 'date', 'status', 'tumourType'];
  return addTableFlags(command, fields).option(
    '--reference-pattern <regex>',
    "the form of the hospital's patient numbers; any other reference is refused",
  );
}

export function tableOptions(flags: TableFlags): TableOptions {
  const { sheet, headerRow, column, map, where, dateOrder, hiddenRows, fillDown, encoding } = flags;
  return {
    sheet,
    headerRow,
    columns: column,
    renames: map,
    where,
    dateOrder,
    hiddenRows,
    fillDown,
    encoding,
  };
}
