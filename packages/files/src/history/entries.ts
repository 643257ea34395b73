/** The steps from the rows of a report to visits. Each sets aside the rows that go no further. */
import { LIMITS } from '@clinic-blueprint/solver/clinic';
import type { Message } from '@clinic-blueprint/solver/messages';
import type { Field, HistoryChoices } from '../choices.ts';
import { isRounded, referenceKey } from '../references/index.ts';
import { isErrorValue, type Row } from '../sheet/sheet.ts';
import type { DateCell, DateColumn } from '../table/date-order.ts';
import type { LeftOutReason } from '../table/findings.ts';
import { longDate } from '../table/messages.ts';
import type { Report } from '../table/report.ts';
import { countIn, meansNothing } from '../table/words.ts';
import { quote } from '../text/names.ts';
import { tally } from './counts.ts';
import { strayDates } from './days.ts';
import { say } from './messages.ts';

/** A row of any of the sheets. */
export interface Line {
  report: Report<Field>;
  row: Row;
  dateCell: DateCell;
}

export interface Entry extends Line {
  date: string;
  patients: number;
  /** Equal for the rows of one patient on one date, and undefined where that cannot be told. */
  patient: string | undefined;
}

export interface SetAside {
  leaveOut(reason: LeftOutReason): void;
  refuse(line: Line, cause: Message): void;
}

/** Whether a row has no date, discipline, reference or count of its own, only those of a merged cell above. */
export function continuesRowAbove({ report, row }: Line): boolean {
  if (!row.merged) return false;
  const isMerged = (field: Field) => row.merged?.includes(report.fields.get(field)?.[0]?.number ?? 0);
  const lacks = (field: Field) => isMerged(field) || report.cell(row, field) === '';
  return Boolean(isMerged('date') && isMerged('discipline') && lacks('reference') && lacks('count'));
}

/** Exports without patient numbers fill their column with one mask, and Excel rounds long ones. */
function referenceOf({ report, row }: Line): string | undefined {
  const text = report.cell(row, 'reference').replace(/(?<=\d) (?=\d)/g, '');
  if (text === '' || /^\d*[1-9]\d*$/.test(text)) return text.replace(/^0+/, '') || undefined;
  const isMask = /^([0x*#]+|ano?nie?y?m\w*)$/i.test(text) || isRounded(text);
  return isMask || meansNothing(text) || isErrorValue(text) ? undefined : referenceKey(text);
}

function patientsIn({ report, row }: Line): number | Message {
  if (!report.fields.has('count')) return 1;
  const text = report.cell(row, 'count');
  const count = text === '-' ? 0 : countIn(text);
  return count === undefined || count > LIMITS.patients ? say('notACount', { text: quote(text) }) : count;
}

/** The lines with a date in the period that is not a stray one. */
export function datedEntries(
  lines: Line[],
  dates: DateColumn,
  { from, to }: HistoryChoices,
  aside: SetAside,
): Entry[] {
  const entries: Entry[] = [];
  for (const line of lines) {
    const date = line.report.misalignment(line.row) ?? dates.dateOf(line.dateCell);
    const patients = patientsIn(line);
    if (typeof date !== 'string') aside.refuse(line, date);
    else if (date < (from ?? date) || date > (to ?? date)) aside.leaveOut('period');
    else if (typeof patients !== 'number') aside.refuse(line, patients);
    else {
      const reference = patients === 1 ? referenceOf(line) : undefined;
      entries.push({ ...line, date, patients, patient: reference && `${date} ${reference}` });
    }
  }
  // A period with both ends says which dates are meant.
  if (from && to) return entries;
  const { stray, first = '', last = '' } = strayDates(tally(entries.map(({ date }) => date)));
  return entries.filter((entry) => {
    if (!stray.has(entry.date)) return true;
    aside.refuse(
      entry,
      say('strayDate', { date: longDate(entry.date), first: longDate(first), last: longDate(last) }),
    );
    return false;
  });
}

/** The entries of each patient. */
export const byPatient = <Item extends Entry>(entries: Item[]): [Item, ...Item[]][] =>
  [...Map.groupBy(entries, (entry) => entry.patient ?? entry).values()] as [Item, ...Item[]][];
