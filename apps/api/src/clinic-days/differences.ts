import { isDeepStrictEqual } from 'node:util';
import type { DayPlan, Stop, Visit } from '@clinic-blueprint/solver';
import { minuteOf } from './day-clock.ts';
import { type DayState, stopsOf, visitOf } from './state.ts';

const placesOf = (visit: Visit) => stopsOf(visit).map(({ staffId, place }) => [staffId, place]);

/** What a plan tells people. Running late within the same places is not part of that. */
const gistOf = ({ visits, postponed, agendas }: DayPlan) => ({
  visits: new Map(visits.map((visit) => [visit.reference, placesOf(visit)])),
  postponed: new Set(postponed),
  agendas: agendas.map(({ staffId, blocks }) => [staffId, blocks]),
});

const differ = (a: DayPlan, b: DayPlan) => !isDeepStrictEqual(gistOf(a), gistOf(b));

/** From this delay on, the printed times mislead. */
const DELAY_MINUTES = 15;

/** Of two plans with the same places. */
function runsLate(model: DayState['model'], plan: DayPlan, published: DayPlan): boolean {
  const startOf = ({ start }: Stop) => minuteOf(model, start);
  return plan.visits.some((visit) => {
    const told = stopsOf(visitOf(published, { id: visit.reference })).map(startOf);
    return stopsOf(visit).some(
      (stop, i) => stop.state === 'planned' && startOf(stop) - (told[i] ?? 0) >= DELAY_MINUTES,
    );
  });
}

export function hasUnpublishedChanges({ plan, latest, row, clock, model }: DayState): boolean {
  if (!plan || clock.phase === 'over') return false;
  return latest ? differ(plan, latest.plan) || runsLate(model, plan, latest.plan) : row !== null;
}

/** Names the plan that a reader sees. A new version in force, and the clock, change it as an edit does. */
export function sequenceOf({ row, blueprint, plan, storedPlan, clock, model }: DayState): number {
  if (!row) return 0;
  const byVersion = blueprint && blueprint.id !== row.blueprintId ? blueprint.version : 0;
  const byClock =
    plan && storedPlan && differ(plan, storedPlan) ? 1 + Math.max(0, clock.onDay - model.opens) : 0;
  return row.sequence + byVersion + byClock;
}
