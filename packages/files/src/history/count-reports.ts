import { LIMITS } from '@clinic-blueprint/solver/clinic';
import type { Message } from '@clinic-blueprint/solver/messages';
import type { DateOrder, Field, HistoryChoices, Mapping } from '../choices.ts';
import { dateCells, settleDates } from '../table/date-order.ts';
import type { Obstacle } from '../table/findings.ts';
import type { ReferralOptions } from '../table/referrals.ts';
import type { Report } from '../table/report.ts';
import { countVisits, type HistoryCounts, patientsBy } from './counts.ts';
import { chooseWeekdays, type WeekdayCount, type WeekdayOptions, weekdayOf } from './days.ts';
import { byPatient, continuesRowAbove, datedEntries, type Line, type SetAside } from './entries.ts';
import { say } from './messages.ts';
import { type Visits, visitsOf } from './visits.ts';

function obstacleIn(counts: HistoryCounts, rowCount: number): Obstacle | null {
  if (counts.patients === 0) return { kind: 'rows', ...say(rowCount === 0 ? 'noRows' : 'noUsableRow') };
  const limit = LIMITS.tumourTypes;
  for (const [field, { length: count }] of [
    ['discipline', counts.disciplines],
    ['tumourType', counts.tumourTypes],
  ] as const) {
    if (count > limit) return { kind: 'column', ...say('tooManyNames', { field, count, limit }) };
  }
  const count = counts.pathways?.length ?? 0;
  return count > LIMITS.pathways
    ? { kind: 'rows', ...say('tooManyPathways', { count, limit: LIMITS.pathways }) }
    : null;
}

export interface CountOptions extends HistoryChoices, ReferralOptions, WeekdayOptions {
  /** Where the clinic is, for times that are given in UTC or with an offset. */
  timeZone?: string;
  /** The choices of the last import. */
  earlier?: Mapping;
}

/** As far as the counting got. */
export interface Findings extends Partial<Omit<Visits, 'visits'>> {
  warnings: Message[];
  obstacle: Obstacle | null;
  dateOrder?: DateOrder | null;
  weekdays?: WeekdayCount[];
  counts?: HistoryCounts | null;
}

export function countReports(reports: Report<Field>[], options: CountOptions, aside: SetAside): Findings {
  const warnings: Message[] = [];
  const all = reports.flatMap((report) =>
    dateCells(report, 'date', options.timeZone).map(
      (dateCell, i) => ({ report, row: report.rows[i], dateCell }) as Line,
    ),
  );
  const cells = all.map(({ dateCell }) => dateCell);
  let dates = settleDates(cells, options.dateOrder);
  if (dates.doubt && options.earlier?.dateOrder) dates = settleDates(cells, options.earlier.dateOrder);
  if (dates.doubt) return { warnings, obstacle: { kind: 'date-order', ...dates.doubt } };
  warnings.push(...dates.warnings);

  const unclear = all.find(
    (line) =>
      continuesRowAbove(line) && !line.report.fields.has('reference') && !line.report.fields.has('count'),
  );
  if (unclear && !options.mergedRows) {
    return { warnings, obstacle: { kind: 'merged-rows', ...say('mergedRows', { row: unclear.row.number }) } };
  }
  const lines = all.filter((line) => {
    if (options.mergedRows !== 'each' && continuesRowAbove(line)) return false;
    const reason = line.report.leftOut.get(line.row);
    if (reason) aside.leaveOut(reason);
    return !reason;
  });

  const dated = datedEntries(lines, dates, options, aside);
  const days = chooseWeekdays(
    patientsBy(
      byPatient(dated).map(([first]) => first),
      ({ date }) => date,
    ),
    options,
  );
  const found = { dateOrder: dates.order, weekdays: days.weekdays };
  if (days.obstacle) return { ...found, warnings, obstacle: days.obstacle };
  const counted = days.weekdays.filter(({ counted }) => counted).map(({ weekday }) => weekday);
  const entries = dated.filter(({ date }) => counted.includes(weekdayOf(date)));
  for (let n = entries.length; n < dated.length; n++) aside.leaveOut('weekday');

  const { visits, ...named } = visitsOf(entries, options, aside);
  const counts = countVisits(visits);
  const obstacle = obstacleIn(counts, all.length);
  warnings.push(...days.warnings, ...named.warnings);
  return { ...found, ...named, warnings, obstacle, counts: obstacle ? null : counts };
}
