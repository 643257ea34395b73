import type { Caller } from '../caller/caller.ts';
import { ConflictError } from '../errors/errors.ts';
import { changeDay } from './days.ts';
import { hasUnpublishedChanges, sequenceOf } from './differences.ts';
import { say } from './messages.ts';
import { keepLacking } from './standing.ts';
import { type DayKey, type DayState, listed } from './state.ts';
import { storedPlan } from './stored-plan.ts';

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
    for (const patient of listed(day)) {
      const data = patient.status !== 'ABSENT' && keepLacking(day, patient);
      if (data) await tx.dayPatient.update({ where: { id: patient.id }, data });
    }
    day.latest = { ...edition, plan };
    return say('published', { number: edition.number, count: plan.visits.length, moved: plan.moves.length });
  });
}
