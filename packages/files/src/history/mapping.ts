import type { Field, HistoryChoices, Mapping } from '../choices.ts';
import { chosenColumn, withHeading } from '../table/columns.ts';
import type { Table } from '../table/read-table.ts';
import { type ReferralOptions, usableRenames } from '../table/referrals.ts';

/** The choices, with earlier ones where none was made and they suit this table. */
export function withEarlier<Options extends HistoryChoices & ReferralOptions>(
  options: Options,
  earlier: Mapping | undefined,
  table: Table,
): Options {
  if (!earlier) return options;
  return {
    ...options,
    renames: options.renames ?? usableRenames(earlier.renames, options),
    where: options.where ?? earlier.where.filter(({ column }) => withHeading(table.columns, String(column))),
    fillDown: options.fillDown ?? earlier.fillDown,
    mergedRows: options.mergedRows ?? earlier.mergedRows,
  };
}

/** The choices in force, with each column by its heading. One without a heading cannot be found again. */
export function mappingOf(options: HistoryChoices, earlier: Mapping | undefined, table: Table): Mapping {
  const columns = { ...earlier?.columns };
  for (const [field, choice] of Object.entries(options.columns ?? {}) as [Field, string | number | null][]) {
    if (choice !== undefined)
      columns[field] = choice === null ? null : table.fields.get(field)?.[0]?.heading || undefined;
  }
  const where = (options.where ?? []).map((filter) => ({
    ...filter,
    column: chosenColumn(table.columns, filter.column).heading || filter.column,
  }));
  const { renames = [], dateOrder = earlier?.dateOrder, fillDown, mergedRows } = options;
  return { columns, renames: [...renames], where, dateOrder, fillDown, mergedRows };
}

/** What may be stored of a mapping: a filter on a column with a value per patient could hold a name. */
export function storable(mapping: Mapping, table: Table): Mapping {
  const isGroup = (heading: string | number) => {
    const column = withHeading(table.columns, String(heading));
    const isReference = column === table.fields.get('reference')?.[0];
    return column && !isReference && column.values.length <= Math.min(30, table.rows.length / 2);
  };
  return { ...mapping, where: mapping.where.filter(({ column }) => isGroup(column)) };
}
