import type { Message } from '@clinic-blueprint/solver/messages';
import type { HistoryChoices } from '../choices.ts';
import { dateCells, settleDates } from '../table/date-order.ts';
import { notRead, type Table } from '../table/read-table.ts';
import { quote } from '../text/names.ts';
import { say } from './messages.ts';

/** As in a workbook with a sheet per month. Copies, summaries and other boards overlap in time. */
function coverOwnPeriods(tables: Table[], { dateOrder }: HistoryChoices): boolean {
  const cells = tables.map((table) => dateCells(table, 'date'));
  const { dateOf } = settleDates(cells.flat(), dateOrder);
  const sheets = cells.map((some) =>
    [...new Set(some.map(dateOf))].filter((date) => typeof date === 'string').sort(),
  );
  if (new Set(sheets.flat()).size < sheets.flat().length) return false;
  // The outer dates of a sheet are passed over, so that one mistyped date does not decide.
  const periods = sheets
    .filter((dates) => dates.length > 0)
    .map((dates) => (dates.length > 3 ? dates.slice(1, -1) : dates))
    .map((dates) => ({ first: dates[0] ?? '', last: dates.at(-1) ?? '' }))
    .sort((a, b) => (a.first < b.first ? -1 : 1));
  return periods.every(({ first }, i) => first > (periods[i - 1]?.last ?? ''));
}

/** The sheets that make up a history, and what to say about that. */
export function chooseSheets(
  all: [Table, ...Table[]],
  choices: HistoryChoices,
): { tables: [Table, ...Table[]]; warnings: Message[] } {
  const [first, ...others] = all;
  const visible = others.filter(({ isHidden }) => !isHidden);
  const together = visible.length > 0 && (choices.allSheets ?? coverOwnPeriods([first, ...visible], choices));
  const tables: [Table, ...Table[]] = together ? [first, ...visible] : [first];
  const warnings = all.filter((table) => !tables.includes(table)).map(notRead);
  if (together) warnings.unshift(say('sheets', { sheets: tables.map(({ sheet }) => quote(sheet ?? '')) }));
  return { tables, warnings };
}
