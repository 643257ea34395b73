import { addDays, todayAt } from '@clinic-blueprint/solver/clinic';
import type { Message } from '@clinic-blueprint/solver/messages';
import { recordAudit } from '../audit/record.ts';
import type { Caller } from '../caller/caller.ts';
import { clinicTopic, definitionOf, inClinic, requireClinic } from '../clinics/clinics.ts';
import { ConflictError } from '../errors/errors.ts';
import { withClinicLock } from '../runtime/clinic-lock.ts';
import { type Transaction, toDateColumn } from '../runtime/database.ts';
import { publish } from '../runtime/events.ts';
import type { Services } from '../runtime/services.ts';
import { retentionStart } from './calendar.ts';
import { sequenceOf } from './differences.ts';
import { countsOf, storedChanges } from './formats.ts';
import { say } from './messages.ts';
import { setOffPlan, wronglyPresumed } from './off-plan.ts';
import { makePlan, withPlan } from './planning.ts';
import { readDay, readPatients } from './reading.ts';
import { shownTo } from './references.ts';
import { lackOf } from './standing.ts';
import { type DayKey, type DayState, listed, type PlannedDay } from './state.ts';
import { storedPlan } from './stored-plan.ts';

/** References on a date with a mistyped year would escape erasure. */
const DAYS_AHEAD = 366;

const hasOnlyCounts = ({ row, patients }: DayState) => patients.length === 0 && countsOf(row).length > 0;

/** Opens a day, by default today's. Opening stores nothing. */
export async function openDay(caller: Caller, clinicId: string, date?: string | null): Promise<DayState> {
  const clinic = await requireClinic(caller, clinicId, 'read');
  const now = caller.clock.now();
  const day = await readDay(caller.db, clinic, date ?? todayAt(definitionOf(clinic), now), now);
  return hasOnlyCounts(day) ? day : shownTo(caller, await withPlan(caller.compute.dayPlanner, day));
}

/** Why nobody can change the day, or null if a scheduler can. */
export function lockedBecause({ settings, clock }: Services, day: DayState): Message | null {
  const { clinic, date, row } = day;
  const [now, days] = [clock.now(), settings.referenceRetentionDays];
  if (row?.erasedAt) return say('erased');
  if (hasOnlyCounts(day)) return say('onlyCounts');
  if (clinic.archivedAt) return say('archived', { clinic: clinic.name });
  if (day.closedFrom !== null) return say('closed', { clinic: clinic.name, date });
  if (!day.blueprint) return say('noBlueprint', { date });
  if (!row && date > addDays(todayAt(day.definition, now), DAYS_AHEAD)) return say('farAhead');
  return date < retentionStart(days, now) ? say('longAgo', { days }) : null;
}

/**
 * One step on a day. It returns what it did, for the audit trail and so without references, or null if
 * there was nothing to do. It writes patients itself, and replaces `day.changes` to change those.
 */
export type Edit = (day: PlannedDay, tx: Transaction) => Promise<Message | null> | Message | null;

/**
 * Applies an edit and plans the day again, in one transaction under the clinic's lock. So every edit sees
 * all those before it, and the stored plan always belongs to the stored list.
 */
export async function changeDay(
  caller: Caller,
  { clinicId, date }: DayKey,
  action: string,
  edit: Edit,
): Promise<DayState> {
  await requireClinic(caller, clinicId, 'schedule');
  const { dayPlanner } = caller.compute;
  return withClinicLock(caller, clinicId, async (tx, clinic) => {
    const found = await readDay(tx, clinic, date, caller.clock.now());
    const refusal = lockedBecause(caller, found);
    const { blueprint, plan: before } = refusal ? found : await withPlan(dayPlanner, found);
    if (refusal || !blueprint || !before) throw new ConflictError(refusal ?? say('noBlueprint', { date }));

    const data = { clinicId, date: toDateColumn(date), blueprintId: blueprint.id };
    const day = {
      ...found,
      blueprint,
      plan: before,
      row: found.row ?? (await tx.clinicDay.create({ data })),
    };
    const sequence = sequenceOf(day) + 1;
    const change = await edit(day, tx);
    if (change === null) return day;

    day.patients = await readPatients(tx, day, day.row.id);
    day.plan = (await makePlan(dayPlanner, day)) ?? before;
    // Setting the practice clock is no edit, but the passing of time.
    const stillWaiting = day.clock === found.clock ? wronglyPresumed(day, before) : [];
    await setOffPlan(tx, day, stillWaiting);
    if (stillWaiting.length > 0) day.plan = (await makePlan(dayPlanner, day)) ?? before;
    await recordAudit(tx, caller.actor, {
      ...inClinic(clinic),
      action: `day.${action}`,
      summary: say('onDay', { change, date }),
    });
    await publish(tx, clinicTopic(clinicId));
    return storeDay(tx, day, { sequence, settled: false });
  });
}

export async function storeDay(
  tx: Transaction,
  day: PlannedDay,
  state: { sequence: number; settled: boolean },
): Promise<DayState> {
  for (const postponed of [true, false]) {
    const changed = listed(day).filter(
      (p) => p.postponed !== postponed && Boolean(lackOf(day, p)) === postponed,
    );
    const id = { in: changed.map((patient) => patient.id) };
    if (changed.length > 0) await tx.dayPatient.updateMany({ where: { id }, data: { postponed } });
  }
  const newcomers = listed(day).filter(({ carriedFromId }) => !carriedFromId);
  const counts = [...Map.groupBy(newcomers, ({ discipline }) => discipline)];
  const row = await tx.clinicDay.update({
    where: { id: day.row.id },
    data: {
      ...state,
      blueprintId: day.blueprint.id,
      counts: Object.fromEntries(counts.map(([pathway, patients]) => [pathway, patients.length])),
      changes: storedChanges(day.model).write(day.changes),
      plan: storedPlan(day).write(day.plan),
      published: day.latest?.number,
    },
  });
  return { ...day, row, storedPlan: day.plan };
}
