import { isDeepStrictEqual } from 'node:util';
import type { DayPlan } from '@clinic-blueprint/solver';
import type { Caller } from '../caller/caller.ts';
import { ConflictError } from '../errors/errors.ts';
import { toJson } from '../runtime/database.ts';
import { changeDay, type DayKey } from './days.ts';
import { countPatients } from './patients.ts';
import { type DayState, listed, planOf, sequenceOf } from './state.ts';

/** Whether the plan tells anyone something that the latest revision does not. An absent patient does not. */
export function hasUnpublishedChanges(day: DayState): boolean {
  if (!day.plan) return false;
  if (!day.latest) return day.row !== null;
  const absent = new Set(listed(day).flatMap(({ id, status }) => (status === 'ABSENT' ? [id] : [])));
  const gist = ({ visits, postponed, agendas }: DayPlan) => ({
    visits: new Map(visits.filter(({ reference }) => !absent.has(reference)).map((v) => [v.reference, v])),
    postponed: new Set(postponed.filter((id) => !absent.has(id))),
    agendas,
  });
  return !isDeepStrictEqual(gist(day.plan), gist(planOf(day.latest)));
}

/** Publishes the plan that the caller saw at `sequence`. Publishing the same plan again changes nothing. */
export function publishPlan(caller: Caller, key: DayKey, sequence: number): Promise<DayState> {
  return changeDay(caller, key, 'published', async (day, tx) => {
    if (!day.plan || !hasUnpublishedChanges(day)) return null;
    if (sequenceOf(day) !== sequence) {
      throw new ConflictError('This day has just changed. Check the plan, then publish it again.');
    }
    const number = day.row.published + 1;
    day.latest = await tx.dayRevision.create({
      data: { dayId: day.row.id, number, plan: toJson(day.plan), publishedBy: caller.actor.name },
    });
    const { moves, visits } = day.plan;
    const moved = moves.length > 0 ? `, ${moves.length} moved` : '';
    return `Published revision ${number} (${countPatients(visits.length)}${moved})`;
  });
}
