import { todayAt, type Weights } from '@clinic-blueprint/solver/clinic';
import { inWords } from '@clinic-blueprint/solver/messages';
import { insertDraft } from '../blueprints/drafts.ts';
import { evaluate } from '../blueprints/evaluations.ts';
import { blueprintFor } from '../blueprints/fit.ts';
import { readBlueprintInForce } from '../blueprints/in-force.ts';
import type { Caller } from '../caller/caller.ts';
import { assertActive, definitionOf, requireClinic } from '../clinics/clinics.ts';
import { ConflictError } from '../errors/errors.ts';
import { withClinicLock } from '../runtime/clinic-lock.ts';
import { draftOf } from '../solves/run-solve.ts';
import { labelOf, requireSolve, type SolveRequest } from '../solves/solves.ts';
import { storedResult } from '../solves/stored.ts';
import { weightsOf } from '../weight-profiles/weight-profiles.ts';
import { say } from './messages.ts';
import { startStudy } from './studies.ts';

const EQUAL: Weights = { overtime: 1, waiting: 1, idle: 1 };

/** From hardly any waiting to hardly any idle time, with one setting that shuns overtime. */
const SPREAD = [
  ...[16, 4, 2].map((waiting) => ({
    label: say('waitingTimes', { factor: waiting }),
    weights: { ...EQUAL, waiting },
  })),
  { label: say('equalWeights'), weights: EQUAL },
  ...[2, 4, 16].map((idle) => ({ label: say('idleTimes', { factor: idle }), weights: { ...EQUAL, idle } })),
  { label: say('overtimeTimes', { factor: 4 }), weights: { ...EQUAL, overtime: 4 } },
];

/** Weights in the same proportions give the same blueprint. */
function proportions({ overtime, waiting, idle }: Weights): string {
  return [overtime, waiting].map((weight) => (weight / (overtime + waiting + idle)).toFixed(6)).join();
}

/** Solves a clinic under its own weights, every profile of its department and a spread of others. */
export async function startTradeOff(caller: Caller, clinicId: string) {
  const clinic = await requireClinic(caller, clinicId, 'plan');
  const definition = definitionOf(clinic);
  const profiles = await caller.db.weightProfile.findMany({
    where: { departmentId: clinic.departmentId, archivedAt: null },
    orderBy: { name: 'asc' },
  });
  const named = [
    { label: say('ownWeights'), weights: definition.weights },
    ...profiles.map((profile) => ({
      label: profile.name,
      weights: weightsOf(profile),
      weightProfileId: profile.id,
    })),
  ];
  const taken = new Set(named.map(({ weights }) => proportions(weights)));
  const others = SPREAD.filter(({ weights }) => !taken.has(proportions(weights)));
  const solves: SolveRequest[] = [
    { label: say('averageDay'), definition, settings: { method: 'average' } },
    ...[...named, ...others].map(({ weights, ...solve }) => ({
      ...solve,
      definition: { ...definition, weights },
    })),
  ];

  const inForce = await readBlueprintInForce(caller.db, clinicId, todayAt(definition, caller.clock.now()));
  const current = inForce && blueprintFor(inForce, definition);
  return startStudy(caller, clinic, {
    kind: 'TRADE_OFF',
    definition,
    solves: solves.map((solve) => ({ ...solve, parentId: inForce?.id })),
    blueprintId: inForce?.id,
    blueprintEvaluation: current ? await evaluate(caller, definition, current) : undefined,
  });
}

/** Makes one point of a trade-off a draft. Choosing it again gives the same version. */
export async function draftTradeOff(caller: Caller, solveId: string) {
  const solve = await requireSolve(caller, solveId, 'plan');
  const study = await caller.db.study.findUnique({ where: { id: solve.studyId ?? '' } });
  if (study?.kind !== 'TRADE_OFF') throw new ConflictError(say('notTradeOff'));
  const result = storedResult.readOrNull(solve.result);
  if (!result) throw new ConflictError(say('noResult'));
  return withClinicLock(caller, solve.clinicId, async (tx, clinic) => {
    assertActive(clinic);
    const earlier = await tx.blueprint.findUnique({ where: { solveId } });
    const note = inWords(say('chosen', { label: labelOf(solve, caller.language) }), caller.language);
    return earlier ?? insertDraft(tx, caller.actor, solve.clinicId, { ...draftOf(solve, result), note });
  });
}
