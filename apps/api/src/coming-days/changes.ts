import { isDeepStrictEqual } from 'node:util';
import {
  addDays,
  clockMinutes,
  fields,
  InputError,
  isOpenOn,
  LIMITS,
  PLACE_KINDS,
  parseInput,
} from '@clinic-blueprint/solver/clinic';
import type { Message } from '@clinic-blueprint/solver/messages';
import { z } from 'zod';
import { recordAudit } from '../audit/record.ts';
import { blueprintOf } from '../blueprints/blueprints.ts';
import type { Caller } from '../caller/caller.ts';
import {
  assertActive,
  type ClinicRow,
  clinicTopic,
  definitionOf,
  inClinic,
  requireClinic,
} from '../clinics/clinics.ts';
import { ConflictError, NotFoundError } from '../errors/errors.ts';
import { withClinicLock } from '../runtime/clinic-lock.ts';
import { fromDateColumn, type Transaction, toDateColumn } from '../runtime/database.ts';
import { publish } from '../runtime/events.ts';
import { type ComingDay, DAYS_AHEAD, phaseOf, readComingDay, readComingDays, todayOf } from './days.ts';
import { type Change, type PlaceChange, type StaffPlace, storedChange } from './entries.ts';
import { describeChange, nameOn, staffOf, staffOn } from './findings.ts';
import { say } from './messages.ts';
import { isBooked, type OnDate, onDate } from './on-date.ts';
import { applyChange, timed } from './places.ts';

const CHANGES_A_DATE = 50;

type Log = (action: string, summary: Message, details?: Message[]) => Promise<void>;

/** Runs a change to a clinic's coming days under its lock. Logging it also wakes the open day pages. */
export async function changeComingDays<Result>(
  caller: Caller,
  clinicId: string,
  work: (tx: Transaction, clinic: ClinicRow, log: Log) => Promise<Result>,
): Promise<Result> {
  await requireClinic(caller, clinicId, 'prepare');
  return withClinicLock(caller, clinicId, (tx, clinic) => {
    assertActive(clinic);
    return work(tx, clinic, async (action, summary, details) => {
      await recordAudit(tx, caller.actor, {
        ...inClinic(clinic),
        action: `date.${action}`,
        summary,
        details,
      });
      await publish(tx, clinicTopic(clinicId));
    });
  });
}

function assertComing(caller: Caller, clinic: ClinicRow, date: string, path: string): void {
  const today = todayOf(caller, clinic);
  if (phaseOf(caller, clinic, date).over) throw new ConflictError(say('past', { date }));
  if (date > addDays(today, DAYS_AHEAD)) throw InputError.at([path], say('tooFar'));
}

/** A change of places would otherwise reach back into the hours that have passed. */
export function assertNotBegun(caller: Caller, { clinic, date }: ComingDay): void {
  if (phaseOf(caller, clinic, date).begun) throw new ConflictError(say('begun', { date }));
}

export function requireAgenda({ agenda, open, date }: ComingDay): OnDate {
  if (!agenda) throw new ConflictError(say(open ? 'noVersion' : 'closed', { date }));
  return agenda;
}

const inEffect = ({ entries }: ComingDay) => entries.changes.filter(({ takenBackAt }) => !takenBackAt);

async function insert({ clock }: Caller, tx: Transaction, days: ComingDay[], change: Change): Promise<void> {
  const full = days.find((day) => inEffect(day).length >= CHANGES_A_DATE);
  if (full) throw new ConflictError(say('tooManyChanges', { date: full.date, max: CHANGES_A_DATE }));
  await tx.dateChange.createMany({
    data: days.map(({ clinic, date }) => ({
      clinicId: clinic.id,
      date: toDateColumn(date),
      change: storedChange.write(change),
      createdAt: clock.now(),
    })),
  });
}

export interface Leave {
  staffId: string;
  first: string;
  last?: string | null;
  everyOtherWeek?: boolean | null;
  from?: string | null;
  until?: string | null;
}

const hoursSchema = z.object({ from: fields.clockTime.nullish(), until: fields.clockTime.nullish() });

/** Enters leave for each clinic day of a period. Entering the same again changes nothing. */
export function addLeave(caller: Caller, clinicId: string, leave: Leave): Promise<ComingDay[]> {
  return changeComingDays(caller, clinicId, async (tx, clinic, log) => {
    const { staffId: staff, first } = leave;
    const last = leave.last ?? first;
    const { from, until } = parseInput(hoursSchema, leave);
    if (from && until && clockMinutes(until) <= clockMinutes(from)) {
      throw InputError.at(['until'], say('laterThan', { time: from }));
    }
    assertComing(caller, clinic, first, 'first');
    if (last < first) throw InputError.at(['last'], say('beforeFirst', { date: first }));
    assertComing(caller, clinic, last, 'last');
    const period = async () =>
      (await readComingDays(tx, clinic, first, last)).filter(
        ({ open }, i) => open && !(leave.everyOtherWeek && i % 14 >= 7),
      );
    const days = await period();
    if (days.length === 0) throw new ConflictError(say('noDays'));
    const person = [...staffOf(clinic), ...days.flatMap(staffOn)].find(({ id }) => id === staff);
    if (!person) throw InputError.at(['staffId'], say('unknownStaff'));

    const change: Change = { reason: 'leave', staff, ...(from && { from }), ...(until && { until }) };
    const fresh = days.filter((day) => !inEffect(day).some((each) => isDeepStrictEqual(each.change, change)));
    if (fresh[0]) {
      await insert(caller, tx, fresh, change);
      const params = {
        count: fresh.length,
        date: fresh[0].date,
        change: describeChange(change, () => person.name),
      };
      await log('leave-entered', say('leaveEntered', params));
    }
    return period();
  });
}

const places = fields.list(
  z.object({ staff: fields.line(500), start: fields.clockTime, kind: fields.oneOf(PLACE_KINDS) }),
  0,
  500,
);
const placesSchema = z.object({ removed: places, added: places });

/** No regular place with a patient in it goes, and no place is held over one. */
function assertUnbooked(
  day: ComingDay,
  agenda: OnDate,
  { removed, added }: Omit<PlaceChange, 'reason'>,
): void {
  const touched = [
    ...removed.filter(({ kind }) => kind === 'regular'),
    ...added.filter(({ kind }) => kind === 'held'),
  ];
  for (const place of touched) {
    const column = agenda.columns.find(({ clinician }) => clinician.id === place.staff);
    if (column && isBooked(agenda, place.staff, timed(agenda.model, column, place))) {
      throw new ConflictError(say('isBooked', { name: nameOn(day, place.staff), time: place.start }));
    }
  }
}

/** Accepts the places that were proposed for a date, provided that they still fit it. */
export function changePlaces(
  caller: Caller,
  clinicId: string,
  date: string,
  input: PlaceChange,
): Promise<ComingDay> {
  return changeComingDays(caller, clinicId, async (tx, clinic, log) => {
    const change = { reason: input.reason, ...parseInput(placesSchema, input) };
    if (change.removed.length + change.added.length === 0) throw InputError.at(['removed'], say('noPlaces'));
    assertComing(caller, clinic, date, 'date');
    const day = await readComingDay(tx, clinic, date);
    const agenda = requireAgenda(day);
    assertNotBegun(caller, day);
    if (!applyChange(agenda.model, agenda.columns, change)) throw new ConflictError(say('unfit', { date }));
    assertUnbooked(day, agenda, change);
    await insert(caller, tx, [day], change);
    const line = (action: string) => (place: StaffPlace) =>
      say('place', { ...place, action, name: nameOn(day, place.staff) });
    const summary = say('accepted', { date, change: describeChange(change, (staff) => nameOn(day, staff)) });
    await log('places-changed', summary, [
      ...change.removed.map(line('remove')),
      ...change.added.map(line('add')),
    ]);
    return readComingDay(tx, clinic, date);
  });
}

export async function takeBack(caller: Caller, clinicId: string, id: string): Promise<ComingDay> {
  return changeComingDays(caller, clinicId, async (tx, clinic, log) => {
    const row = await tx.dateChange.findFirst({ where: { id, clinicId } });
    if (!row) throw new NotFoundError('dateChange');
    const date = fromDateColumn(row.date);
    const day = await readComingDay(tx, clinic, date);
    if (row.takenBackAt) return day;
    assertComing(caller, clinic, date, 'id');
    const taken = storedChange.read(row.change);
    if (taken.reason !== 'leave') assertNotBegun(caller, day);
    const { version, agenda, entries } = day;
    if (version && agenda) {
      const changes = entries.changes.filter((each) => each.id !== id);
      const { outdated } = onDate(definitionOf(version), blueprintOf(version), { ...entries, changes });
      if (outdated.some((other) => !agenda.outdated.includes(other)))
        throw new ConflictError(say('builtOn', { date }));
    }
    await tx.dateChange.update({ where: { id }, data: { takenBackAt: caller.clock.now() } });
    const change = describeChange(taken, (staff) => nameOn(day, staff));
    await log('change-taken-back', say('takenBack', { date, change }));
    return readComingDay(tx, clinic, date);
  });
}

const listSchema = z.object({ patients: fields.wholeNumber(0, LIMITS.patients).nullable() });

export function setBoardList(caller: Caller, clinicId: string, date: string, patients: number | null) {
  return changeComingDays(caller, clinicId, async (tx, clinic, log) => {
    const data = { boardList: parseInput(listSchema, { patients }).patients };
    assertComing(caller, clinic, date, 'date');
    if (!isOpenOn(definitionOf(clinic), date)) throw new ConflictError(say('closed', { date }));
    const key = { clinicId, date: toDateColumn(date) };
    await tx.comingDay.upsert({ where: { clinicId_date: key }, create: { ...key, ...data }, update: data });
    await log('board-list-set', say('boardList', { date, patients: String(patients ?? 'none') }));
    return readComingDay(tx, clinic, date);
  });
}
