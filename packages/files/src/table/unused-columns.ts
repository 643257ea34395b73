import type { Message } from '@clinic-blueprint/solver/messages';
import { quote } from '../text/names.ts';
import { type Column, describeColumn, nameOfColumn } from './columns.ts';
import { matches, mostly, RULES, rankOf } from './fields.ts';
import { say } from './messages.ts';
import { numberIn, saysAbsent } from './words.ts';

const MOST_GROUPS = 8;
const GROUP =
  /^((tumou?r)?board|mdo|mdt|meeting|(tumor)?werkgroep|clinic|poli(kliniek)?|spreekuur|location|locatie|site|hospital|ziekenhuis)(name|naam|type|soort)?$/;

const areNumbers = mostly((value) => numberIn(value) !== undefined);

const LOOKS_LIKE: Record<string, (column: Column) => boolean> = {
  count: ({ keys, values }) =>
    (rankOf(RULES.count, keys) !== undefined ||
      matches(/aantal|(?<!ac|dis)count(?!r|y|er)|numberof|^noof|volume|total|totaal|hoeveel/, keys)) &&
    areNumbers(values),
  status: ({ keys, values }) => matches(/cancel|annul|noshow/, keys) || values.some(saysAbsent),
  urgent: ({ keys, values }) =>
    rankOf(RULES.urgent, keys) !== undefined ||
    values.some((value) => /(?<!geen |niet |not |non-)\b(urgent|spoed)\b/i.test(value)),
  tumourType: ({ keys }) =>
    matches(/tumou?r|cancer|kanker|diagnos|aandoening|ziektebeeld|icd|histolog/, keys) &&
    !matches(/date|datum|board|werkgroep|size|grootte|stage|stadium|marker/, keys),
};

/** Speaks up about columns that were not used and might have changed the result. */
export function unusedColumnWarnings(unused: Column[], settled: (field: string) => boolean): Message[] {
  return unused.flatMap((column) => {
    const { keys, values } = column;
    const about = { column: describeColumn(column), name: nameOfColumn(column) };
    const field = Object.keys(LOOKS_LIKE).find((field) => LOOKS_LIKE[field]?.(column));
    if (field) return settled(field) ? [] : say('lookalike', { ...about, field });
    if (!matches(GROUP, keys) || values.length < 2 || values.length > MOST_GROUPS) return [];
    return say('severalGroups', { ...about, values: values.map(quote), value: values[0] ?? '' });
  });
}
