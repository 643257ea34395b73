import { type Locks, lockPlaces } from '@clinic-blueprint/solver';
import { findBlueprint, requireBlueprint } from '../blueprints/blueprints.ts';
import type { Caller } from '../caller/caller.ts';
import { definitionOf } from '../clinics/clinics.ts';
import { storedClinic } from '../clinics/stored-clinic.ts';
import { toJson } from '../runtime/database.ts';
import { storedResult } from '../solves/stored.ts';
import { say } from './messages.ts';
import { startStudy } from './studies.ts';

/** Solves the clinic that a version was made for, around locked places. The version does not change. */
export async function startCompletion(caller: Caller, blueprintId: string, locks: Locks) {
  const blueprint = await requireBlueprint(caller, blueprintId, 'plan');
  const definition = definitionOf(blueprint);
  const solves = [
    { label: say('aroundLocks'), definition: lockPlaces(definition, locks), interactive: true },
  ];
  return startStudy(caller, blueprint.clinic, { kind: 'COMPLETION', definition, solves, blueprintId });
}

const CANDIDATES = 20;

/** The cheapest of the latest full solves of exactly the clinic and weights that a version was made for. */
export async function findBestSolve(caller: Caller, blueprintId: string) {
  const blueprint = await findBlueprint(caller, blueprintId);
  if (!blueprint) return null;
  const definition = definitionOf(blueprint);
  const solves = await caller.db.solve.findMany({
    where: {
      clinicId: blueprint.clinicId,
      // 0.1.0 wrote a definition without its format.
      OR: [storedClinic.write(definition), toJson(definition)].map((equals) => ({ definition: { equals } })),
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
