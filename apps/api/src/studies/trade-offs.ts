import { misfits, type SolveResult, todayAt, type Weights } from '@clinic-blueprint/solver/clinic';
import { gridOf } from '../blueprints/blueprints.ts';
import { insertDraft } from '../blueprints/drafts.ts';
import { readBlueprintInForce } from '../blueprints/in-force.ts';
import type { Caller } from '../caller/caller.ts';
import { assertActive, definitionOf, lockClinic, requireClinic } from '../clinics/clinics.ts';
import { ConflictError } from '../errors/errors.ts';
import { fromJson } from '../runtime/database.ts';
import { draftOf } from '../solves/run-solve.ts';
import { requireSolve, type SolveRequest } from '../solves/solves.ts';
import { weightsOf } from '../weight-profiles/weight-profiles.ts';
import { startStudy } from './studies.ts';

const EQUAL: Weights = { overtime: 1, waiting: 1, idle: 1 };

/** From hardly any waiting to hardly any idle time, with one setting that shuns overtime. */
const SPREAD = [
  ...[16, 4, 2].map((waiting) => ({ label: `Waiting × ${waiting}`, weights: { ...EQUAL, waiting } })),
  { label: 'Equal weights', weights: EQUAL },
  ...[2, 4, 16].map((idle) => ({ label: `Idle time × ${idle}`, weights: { ...EQUAL, idle } })),
  { label: 'Overtime × 4', weights: { ...EQUAL, overtime: 4 } },
];

/** Weights in the same proportions give the same blueprint. */
function proportions({ overtime, waiting, idle }: Weights): string {
  return [overtime, waiting].map((weight) => (weight / (overtime + waiting + idle)).toFixed(6)).join();
}

/** Solves a clinic under its own weights, every profile of its department and a spread of others. */
export async function startTradeOff(caller: Caller, clinicId: string) {
  const clinic = await requireClinic(caller, clinicId, 'plan');
  const snapshot = definitionOf(clinic);
  const profiles = await caller.db.weightProfile.findMany({
    where: { departmentId: clinic.departmentId, archivedAt: null },
    orderBy: { name: 'asc' },
  });
  const named = [
    { label: 'The clinic’s own weights', weights: snapshot.weights },
    ...profiles.map((profile) => ({
      label: profile.name,
      weights: weightsOf(profile),
      weightProfileId: profile.id,
    })),
  ];
  const taken = new Set(named.map(({ weights }) => proportions(weights)));
  const others = SPREAD.filter(({ weights }) => !taken.has(proportions(weights)));
  const solves: SolveRequest[] = [
    { label: 'Average day', snapshot, settings: { method: 'average' } },
    ...[...named, ...others].map(({ weights, ...solve }) => ({
      ...solve,
      snapshot: { ...snapshot, weights },
    })),
  ];

  const inForce = await readBlueprintInForce(caller.db, clinicId, todayAt(snapshot));
  const fits = inForce && misfits(snapshot, gridOf(inForce)).length === 0;
  return startStudy(caller, clinic, {
    kind: 'TRADE_OFF',
    snapshot,
    solves: solves.map((solve) => ({ ...solve, parentId: inForce?.id })),
    blueprintId: inForce?.id,
    blueprintEvaluation: fits
      ? await caller.compute.solver('evaluate', snapshot, gridOf(inForce))
      : undefined,
  });
}

/** Makes one point of a trade-off a draft. Choosing it again gives the same version. */
export async function draftTradeOff(caller: Caller, solveId: string) {
  const solve = await requireSolve(caller, solveId, 'plan');
  const study = await caller.db.study.findUnique({ where: { id: solve.studyId ?? '' } });
  if (study?.kind !== 'TRADE_OFF') throw new ConflictError('That solve is not a point of a trade-off.');
  const result = fromJson<SolveResult | null>(solve.result);
  if (!result) throw new ConflictError('That solve has no result.');
  return caller.db.$transaction(async (tx) => {
    assertActive(await lockClinic(tx, solve.clinicId));
    const earlier = await tx.blueprint.findUnique({ where: { solveId } });
    const note = `Chosen from the trade-offs: ${solve.label}`;
    return earlier ?? insertDraft(tx, caller.actor, solve.clinicId, { ...draftOf(solve, result), note });
  });
}
