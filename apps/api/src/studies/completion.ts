import { type Locks, lockPlaces } from '@clinic-blueprint/solver';
import type { SolveResult } from '@clinic-blueprint/solver/clinic';
import { findBlueprint, requireBlueprint, snapshotOf } from '../blueprints/blueprints.ts';
import type { Caller } from '../caller/caller.ts';
import { fromJson, toJson } from '../runtime/database.ts';
import { startStudy } from './studies.ts';

/** Solves the clinic that a version was made for, around locked places. The version does not change. */
export async function startCompletion(caller: Caller, blueprintId: string, locks: Locks) {
  const blueprint = await requireBlueprint(caller, blueprintId, 'plan');
  const snapshot = snapshotOf(blueprint);
  const solves = [
    { label: 'Around the locked places', snapshot: lockPlaces(snapshot, locks), interactive: true },
  ];
  return startStudy(caller, blueprint.clinic, { kind: 'COMPLETION', snapshot, solves, blueprintId });
}

const CANDIDATES = 20;

/** The cheapest of the latest full solves of exactly the clinic and weights that a version was made for. */
export async function findBestSolve(caller: Caller, blueprintId: string) {
  const blueprint = await findBlueprint(caller, blueprintId);
  if (!blueprint) return null;
  const solves = await caller.db.solve.findMany({
    where: {
      clinicId: blueprint.clinicId,
      snapshot: { equals: toJson(snapshotOf(blueprint)) },
      AND: [
        { result: { path: ['method'], equals: 'exact' } },
        { result: { path: ['ended'], not: 'stopped' } },
      ],
    },
    orderBy: { id: 'desc' },
    take: CANDIDATES,
  });
  const cost = ({ result }: (typeof solves)[number]) => fromJson<SolveResult>(result).expected.cost;
  return solves.sort((a, b) => cost(a) - cost(b))[0] ?? null;
}
