/** Words what a table's reader found, with the flag that settles it. */
import type { Obstacle, TablePreview } from '@clinic-blueprint/files';
import { isMessage, type Message, type Params } from '@clinic-blueprint/solver/messages';
import { warn } from '../text.ts';
import { fieldInFlag } from './table-flags.ts';

export const MAP_HINT = 'to say which discipline a name stands for, add --map NAME=DISCIPLINE';

const argument = (text: string) =>
  /^[\p{L}\d=._-]+$/u.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
const column = ({ field }: Params, heading: unknown) =>
  `--column ${argument(`${fieldInFlag(String(field))}=${heading}`)}`;
const where = ({ name }: Params, sign: string, value: unknown) =>
  `--where ${argument(`${name}${sign}${value}`)}`;
const FILL_DOWN = 'add --fill-down to repeat the value above, or --no-fill-down';
const HIDDEN_ROWS = '--hidden-rows include or --hidden-rows skip';

const HINTS: Record<string, (params: Params, fields: string[]) => string | false> = {
  'text.otherEncoding': ({ encoding }) => `if that is right, add --encoding ${encoding}`,
  'table.guessed': (params) => `to choose another, add ${column(params, 'HEADING')}`,
  'table.preferred': (params) => `to choose another, add ${column(params, 'HEADING')}`,
  'table.lookalike': (params, fields) =>
    fields.includes(String(params.field)) && `to use it, add ${column(params, params.name)}`,
  'table.severalGroups': (params) => `to keep one, add ${where(params, '=', params.value)}`,
  'table.unknownStatus': (params) => `to leave one out, add ${where(params, '!=', params.value)}`,
  'table.otherSheet': (_, fields) =>
    `to read it, add --sheet NAME${fields.includes('count') ? ' or --all-sheets' : ''}`,
  'table.oncePerGroup': () => FILL_DOWN,
  'table.assumed': ({ name }) => `if that is wrong, add --map ${argument(`${name}=DISCIPLINE`)}`,
  'table.uncalculated': (params) => `or choose another column with ${column(params, 'HEADING')}`,
  'table.hiddenRows': () => `add ${HIDDEN_ROWS}`,
  'table.hiddenByFilter': (params) =>
    `add ${(params.kept as string[]).map((value) => where(params, '=', value)).join(' ')}, or ${HIDDEN_ROWS}`,
  'history.sheets': () => 'to read one, add --sheet NAME',
  'history.counted': () => 'to count rows instead, add --column count=',
  'history.repeated': () => 'to count every row, add --column reference=',
  'history.leftOut': ({ reason }) =>
    (reason === 'cancelled' || reason === 'noShow') && 'to count them, add --column status=',
  'history.otherWeekdays': () => 'to count them, add --weekday all',
  'history.secondClinic': () => 'to read that weekday, add --weekday DAY',
  'history.pooledWeekdays': () => 'to read one, add --weekday DAY',
};

const OBSTACLE_HINTS: Record<Obstacle['kind'], (params: Params) => string | false> = {
  column: (params) => `choose it with ${column(params, 'HEADING')}`,
  'date-order': () => 'add --date-order day-first or --date-order month-first',
  'hidden-rows': () => `add ${HIDDEN_ROWS}`,
  'fill-down': () => FILL_DOWN,
  'merged-rows': () => 'add --merged-rows one for one patient, or --merged-rows each for a patient per row',
  weekdays: () => 'add --column date=HEADING, or say which days count with --weekday DAY or --weekday all',
  day: () => 'add --date DATE to plan one of them, or --column date= to plan all rows',
  rows: () => false,
};

function hintFor({ code, params }: Message, { fields }: TablePreview): string | false {
  const about = code === 'table.inSheet' && isMessage(params.cause) ? params.cause : { code, params };
  return (
    HINTS[about.code]?.(
      about.params,
      fields.map(({ field }) => field),
    ) ?? false
  );
}

const withHint = (message: string, hint: string | false) => (hint ? `${message}; ${hint}` : message);

/** The file and, in a workbook, the sheet: what stands before a row number in a message. */
export function tablePlace(path: string, sheet: string | null): string {
  return sheet === null ? path : `${path}: sheet "${sheet}"`;
}

export function obstacleLine(path: string, obstacle: Obstacle, table: TablePreview): string {
  const hint = hintFor(obstacle, table) || OBSTACLE_HINTS[obstacle.kind](obstacle.params);
  return `${tablePlace(path, table.sheet)}: ${withHint(obstacle.message, hint)}`;
}

/** Prints warnings to standard error, and gives the same ones back for the JSON. */
export function reportWarnings(path: string, warnings: Message[], table: TablePreview): Message[] {
  return warnings.map((warning) => {
    const message = withHint(warning.message, hintFor(warning, table));
    warn(`${path}: ${message}`);
    return { ...warning, message };
  });
}
