import type { Message } from '@clinic-blueprint/solver/messages';
import { quote } from '../text/names.ts';
import { type Column, cellOf, describeColumn, nameOfColumn } from './columns.ts';
import { isDate } from './dates.ts';
import { areRowNumbers, matches, mostly, RULES, rankOf } from './fields.ts';
import { say } from './messages.ts';
import type { Table } from './read-table.ts';
import { numberIn, saysAbsent } from './words.ts';

const MOST_GROUPS = 8;
const GROUP =
  /^((tumou?r)?board|mdo|mdt|meeting|overleg|bespreking|(tumor)?werkgroep|clinic|poli(kliniek)?|spreekuur|location|locatie|site|hospital|ziekenhuis)(name|naam|type|soort)?$/;

const areNumbers = mostly((value) => numberIn(value) !== undefined);

const COUNT = /aantal|(?<!ac|dis)count(?!r|y|er)|numberof|^noof|volume|total|totaal|hoeveel/;
const OTHER_NUMBER = /week|month|maand|quarter|kwartaal|duur|duration|minut|ecog|who|score|grade|graad/;
const PERSON = /^(patient|client)?(full|last|sur|achter)?(name|naam)?$|^bsn$|burgerservice/;

/** Whether a column has one value in two rows of one date. */
function repeatsOnADate({ rows, cell }: Table<string>, column: Column): boolean {
  const seen = new Set<string>();
  return rows.some((row) => {
    const value = cellOf(row, column);
    return value !== '' && seen.size === seen.add(`${cell(row, 'date')}\n${value}`).size;
  });
}

/** Small numbers in a report that has one row for each date and discipline, whatever their heading. */
function completesSummary({ keys, values }: Column, table: Table<string>): boolean {
  const discipline = table.fields.get('discipline')?.[0];
  if (!discipline || table.fields.has('reference') || table.fields.has('count')) return false;
  if (matches(RULES.reference.veto, keys) || matches(OTHER_NUMBER, keys)) return false;
  const areSmall = values.every((value) => /^\d\d?$/.test(value));
  return areSmall && !areRowNumbers(values) && !repeatsOnADate(table, discipline);
}

/** Dates that the heading does not explain, unless the column in use plainly is that of the clinic or board. */
function holdsOtherDates({ keys, values }: Column, { fields }: Table<string>): boolean {
  const plain = RULES.date.headings.length - 1;
  const rank = (keys: string[] = []) => rankOf(RULES.date, keys) ?? Infinity;
  if (keys.length === 0 || matches(RULES.date.veto, keys)) return false;
  if (rank(keys) <= plain || rank(fields.get('date')?.[0]?.keys) < plain) return false;
  return values.length > 1 && mostly((value) => /\D/.test(value) && isDate(value))(values);
}

const LOOKS_LIKE: Record<string, (column: Column, table: Table<string>) => boolean> = {
  count: (column, table) =>
    rankOf(RULES.count, column.keys) !== undefined || matches(COUNT, column.keys)
      ? areNumbers(column.values)
      : completesSummary(column, table),
  status: ({ keys, values }) => matches(/cancel|annul|noshow/, keys) || values.some(saysAbsent),
  urgent: ({ keys, values }) =>
    rankOf(RULES.urgent, keys) !== undefined ||
    values.some((value) => /(?<!geen |niet |not |non-)\b(urgent|spoed)\b/i.test(value)),
  tumourType: ({ keys }) =>
    matches(/tumou?r|cancer|kanker|diagnos|aandoening|ziektebeeld|icd|histolog/, keys) &&
    !matches(/date|datum|board|werkgroep|size|grootte|stage|stadium|marker/, keys),
  date: holdsOtherDates,
  reference: (column, table) =>
    !table.fields.has('reference') && matches(PERSON, column.keys) && repeatsOnADate(table, column),
};

/** Speaks up about columns that were not used and might have changed the result. */
export function unusedColumnWarnings(
  table: Table<string>,
  unused: Column[],
  settled: (field: string) => boolean,
): Message[] {
  return unused.flatMap((column) => {
    const { keys, values } = column;
    const about = { column: describeColumn(column), name: nameOfColumn(column) };
    const field = Object.keys(LOOKS_LIKE).find((field) => LOOKS_LIKE[field]?.(column, table));
    if (field) return settled(field) ? [] : say('lookalike', { ...about, field });
    if (!matches(GROUP, keys) || values.length < 2 || values.length > MOST_GROUPS) return [];
    return say('severalGroups', { ...about, values: values.map(quote), value: values[0] ?? '' });
  });
}
