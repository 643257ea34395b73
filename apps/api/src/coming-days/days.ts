import type { ChangedDay } from '@clinic-blueprint/files';
import { addDays, expandClinic, isOpenOn, sum, todayAt } from '@clinic-blueprint/solver/clinic';
import { type BlueprintRow, blueprintOf } from '../blueprints/blueprints.ts';
import type { Caller } from '../caller/caller.ts';
import { type ClinicRow, definitionOf, requireClinic } from '../clinics/clinics.ts';
import { minuteAt } from '../clinics/wall-clock.ts';
import { fromDateColumn, fromJson, type Transaction, toDateColumn } from '../runtime/database.ts';
import { type DateEntries, readEntries } from './entries.ts';
import { changedDay, isBookedOver, type OnDate, onDate } from './on-date.ts';
import { placesWhere } from './places.ts';

export const DAYS_AHEAD = 366;

export interface ComingDay {
  clinic: ClinicRow;
  date: string;
  open: boolean;
  entries: DateEntries;
  /** As entered here, or else the length of the scheduler's list. */
  patients: number | null;
  /** The patients on the scheduler's list, with those who were carried over. */
  listed: number;
  /** Both null while no version is in force on the date. */
  version: BlueprintRow | null;
  agenda: OnDate | null;
}

export function datesFrom(first: string, last: string): string[] {
  const dates: string[] = [];
  for (let date = first; date <= last; date = addDays(date, 1)) dates.push(date);
  return dates;
}

export const todayOf = ({ clock }: Caller, clinic: ClinicRow) => todayAt(definitionOf(clinic), clock.now());

/** Whether the clinic has opened on a date, and whether it has closed. */
export function phaseOf({ clock }: Caller, clinic: ClinicRow, date: string) {
  const definition = definitionOf(clinic);
  const { opens, closes } = expandClinic(definition);
  const minute = minuteAt(definition, date, clock.now());
  return { begun: minute >= opens, over: minute >= closes };
}

async function versionsOf(tx: Transaction, clinicId: string, to: string) {
  const rows = await tx.blueprint.findMany({
    where: { clinicId, effectiveFrom: { lte: toDateColumn(to) } },
    orderBy: { effectiveFrom: 'asc' },
  });
  return (date: string) =>
    rows.findLast(({ effectiveFrom }) => effectiveFrom && effectiveFrom <= toDateColumn(date));
}

/** Every date of a period, both ends included. */
export async function readComingDays(tx: Transaction, clinic: ClinicRow, from: string, to: string) {
  const versionOn = await versionsOf(tx, clinic.id, to);
  const entriesOn = await readEntries(tx, [clinic.id], datesFrom(from, to));
  const lists = await tx.clinicDay.findMany({
    where: { clinicId: clinic.id, date: { gte: toDateColumn(from), lte: toDateColumn(to) } },
    select: { date: true, counts: true, _count: { select: { patients: { where: { removed: false } } } } },
  });
  return datesFrom(from, to).map((date): ComingDay => {
    const [version = null, entries] = [versionOn(date), entriesOn(clinic.id, date)];
    const open = isOpenOn(definitionOf(clinic), date);
    const list = lists.find((each) => fromDateColumn(each.date) === date);
    const listed = list?._count.patients ?? 0;
    const patients =
      entries.boardList ??
      (listed || sum(Object.values(fromJson<Record<string, number>>(list?.counts ?? {}))) || null);
    const agenda = version && open ? onDate(definitionOf(version), blueprintOf(version), entries) : null;
    return { clinic, date, open, entries, patients, listed, version, agenda };
  });
}

export async function readComingDay(tx: Transaction, clinic: ClinicRow, date: string): Promise<ComingDay> {
  const [day] = await readComingDays(tx, clinic, date, date);
  if (!day) throw new Error('A period of one date has no day.');
  return day;
}

export async function comingDay(caller: Caller, clinicId: string, date: string): Promise<ComingDay> {
  return readComingDay(caller.db, await requireClinic(caller, clinicId, 'read'), date);
}

/** The clinic days of the next weeks. */
export async function comingDays(caller: Caller, clinicId: string, weeks: number): Promise<ComingDay[]> {
  const clinic = await requireClinic(caller, clinicId, 'read');
  const today = todayOf(caller, clinic);
  const days = Math.min(Math.max(1, weeks * 7), DAYS_AHEAD + 1);
  return (await readComingDays(caller.db, clinic, today, addDays(today, days - 1))).filter(
    ({ open }) => open,
  );
}

/** Per month of the past year and the next: the clinic days with bookings, and the held places booked over. */
export async function bookedOverByMonth(caller: Caller, clinicId: string) {
  const clinic = await requireClinic(caller, clinicId, 'read');
  const today = todayOf(caller, clinic);
  const { _min, _max } = await caller.db.comingDay.aggregate({
    where: {
      clinicId,
      receivedAt: { not: null },
      date: { gte: toDateColumn(addDays(today, -DAYS_AHEAD)), lte: toDateColumn(addDays(today, DAYS_AHEAD)) },
    },
    _min: { date: true },
    _max: { date: true },
  });
  if (!_min.date || !_max.date) return [];
  const days = await readComingDays(caller.db, clinic, fromDateColumn(_min.date), fromDateColumn(_max.date));
  const counted = days.flatMap(({ date, entries, agenda }) => {
    if (!agenda || !entries.bookings) return [];
    const held = placesWhere(agenda.columns, ({ kind }) => kind === 'held').length;
    return [
      { month: date.slice(0, 7), held, over: placesWhere(agenda.columns, isBookedOver(agenda)).length },
    ];
  });
  return Array.from(
    Map.groupBy(counted, ({ month }) => month),
    ([month, own]) => ({
      month,
      days: own.length,
      heldPlaces: sum(own.map(({ held }) => held)),
      bookedOver: sum(own.map(({ over }) => over)),
    }),
  );
}

/** The dates of a period that differ from the version in force, or once did. */
export async function changedDays(
  tx: Transaction,
  clinicId: string,
  from: string,
  to: string,
): Promise<ChangedDay[]> {
  const rows = await tx.dateChange.groupBy({
    by: ['date'],
    where: { clinicId, date: { gte: toDateColumn(from), lte: toDateColumn(to) } },
  });
  if (rows.length === 0) return [];
  const versionOn = await versionsOf(tx, clinicId, to);
  const entriesOn = await readEntries(
    tx,
    [clinicId],
    rows.map(({ date }) => fromDateColumn(date)),
  );
  return rows.flatMap((row) => {
    const date = fromDateColumn(row.date);
    const version = versionOn(date);
    return version
      ? [changedDay(definitionOf(version), blueprintOf(version), date, entriesOn(clinicId, date))]
      : [];
  });
}
