import { isDeepStrictEqual } from 'node:util';
import type { DayPlan, Visit } from '@clinic-blueprint/solver';
import { type DayState, stopsOf } from './state.ts';

const placesOf = (visit: Visit) => stopsOf(visit).map(({ staffId, place }) => [staffId, place]);

/** What a plan tells people. Running late within the same places is no news. */
const gistOf = ({ visits, postponed, agendas }: DayPlan) => ({
  visits: new Map(visits.map((visit) => [visit.reference, placesOf(visit)])),
  postponed: new Set(postponed),
  agendas: agendas.map(({ staffId, blocks }) => [staffId, blocks]),
});

const differ = (a: DayPlan, b: DayPlan) => !isDeepStrictEqual(gistOf(a), gistOf(b));

export function hasUnpublishedChanges({ plan, latest, row, clock }: DayState): boolean {
  if (!plan || clock.phase === 'over') return false;
  return latest ? differ(plan, latest.plan) : row !== null;
}

/** Names the plan that a reader sees. A new version in force, and the clock, change it as an edit does. */
export function sequenceOf({ row, blueprint, plan, storedPlan, clock, model }: DayState): number {
  if (!row) return 0;
  const byVersion = blueprint && blueprint.id !== row.blueprintId ? blueprint.version : 0;
  const byClock =
    plan && storedPlan && differ(plan, storedPlan) ? 1 + Math.max(0, clock.onDay - model.opens) : 0;
  return row.sequence + byVersion + byClock;
}
