import type { Caller } from '../caller/caller.ts';
import { ConflictError } from '../errors/errors.ts';
import type { Transaction } from '../runtime/database.ts';
import { changeDay } from './days.ts';
import { hasUnpublishedChanges, sequenceOf } from './differences.ts';
import { say } from './messages.ts';
import { keepLacking } from './standing.ts';
import { type DayKey, type DayState, listed } from './state.ts';
import { storedPlan } from './stored-plan.ts';

/** With one statement for all the patients who lack the same. */
async function keepAllLacking(tx: Transaction, day: DayState): Promise<void> {
  const updates = listed(day).flatMap((patient) => {
    const data = patient.status !== 'ABSENT' && keepLacking(day, patient);
    return data ? [{ id: patient.id, data }] : [];
  });
  for (const alike of Map.groupBy(updates, ({ data }) => JSON.stringify(data)).values()) {
    const where = { id: { in: alike.map(({ id }) => id) } };
    await tx.dayPatient.updateMany({ where, data: alike[0]?.data ?? {} });
  }
}

/** Publishes the plan that the caller saw at `sequence`. Publishing the same plan again changes nothing. */
export function publishPlan(caller: Caller, key: DayKey, sequence: number): Promise<DayState> {
  return changeDay(caller, key, 'published', async (day, tx) => {
    if (day.clock.phase === 'over') throw new ConflictError(say('dayOver'));
    if (!hasUnpublishedChanges(day)) return null;
    if (sequenceOf(day) !== sequence) throw new ConflictError(say('dayChanged'));
    const { plan } = day;
    const edition = await tx.dayEdition.create({
      data: {
        dayId: day.row.id,
        number: day.row.published + 1,
        plan: storedPlan(day).write(plan),
        publishedBy: caller.actor.name,
        publishedAt: new Date(caller.clock.now().getTime() + (day.changes.practiceOffset ?? 0) * 60_000),
      },
    });
    await keepAllLacking(tx, day);
    day.latest = { ...edition, plan };
    return say('published', { number: edition.number, count: plan.visits.length, moved: plan.moves.length });
  });
}
