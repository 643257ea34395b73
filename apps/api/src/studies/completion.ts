import { type Locks, lockPlaces } from '@clinic-blueprint/solver';
import { findBlueprint, requireBlueprint, snapshotOf } from '../blueprints/blueprints.ts';
import type { Caller } from '../caller/caller.ts';
import { storedClinic } from '../clinics/stored-clinic.ts';
import { toJson } from '../runtime/database.ts';
import { storedResult } from '../solves/stored.ts';
import { say } from './messages.ts';
import { startStudy } from './studies.ts';

/** Solves the clinic that a version was made for, around locked places. The version does not change. */
export async function startCompletion(caller: Caller, blueprintId: string, locks: Locks) {
  const blueprint = await requireBlueprint(caller, blueprintId, 'plan');
  const snapshot = snapshotOf(blueprint);
  const solves = [{ label: say('aroundLocks'), snapshot: lockPlaces(snapshot, locks), interactive: true }];
  return startStudy(caller, blueprint.clinic, { kind: 'COMPLETION', snapshot, solves, blueprintId });
}

const CANDIDATES = 20;

/** The cheapest of the latest full solves of exactly the clinic and weights that a version was made for. */
export async function findBestSolve(caller: Caller, blueprintId: string) {
  const blueprint = await findBlueprint(caller, blueprintId);
  if (!blueprint) return null;
  const snapshot = snapshotOf(blueprint);
  const solves = await caller.db.solve.findMany({
    where: {
      clinicId: blueprint.clinicId,
      // 0.1.0 wrote snapshots without their format.
      OR: [storedClinic.write(snapshot), toJson(snapshot)].map((equals) => ({ snapshot: { equals } })),
      AND: [
        { result: { path: ['method'], equals: 'exact' } },
        { result: { path: ['ended'], not: 'stopped' } },
      ],
    },
    orderBy: { id: 'desc' },
    take: CANDIDATES,
  });
  const cost = ({ result }: (typeof solves)[number]) => storedResult.read(result).expected.cost;
  return solves.sort((a, b) => cost(a) - cost(b))[0] ?? null;
}
