import type { Analysis, AnalysisKind, Prisma } from '@clinic-blueprint/db';
import type { DayCounts, SimulationSettings } from '@clinic-blueprint/solver';
import type { Blueprint, Clinic } from '@clinic-blueprint/solver/clinic';
import type { Caller } from '../caller/caller.ts';
import { authorize, ownDepartments, type Permission } from '../caller/permissions.ts';
import { assertActive, type ClinicRow } from '../clinics/clinics.ts';
import { ConflictError, NotFoundError } from '../errors/errors.ts';
import { digestOf } from '../jobs/digest.ts';
import { lockRow, type Transaction, toJson } from '../runtime/database.ts';
import { publish } from '../runtime/events.ts';
import type { Services } from '../runtime/services.ts';
import { UNDER_WAY } from '../solves/solves.ts';

interface Subject {
  clinic: Clinic;
  blueprint: Blueprint;
}
export type StressTestInput = Subject & { kind: 'STRESS_TEST'; settings: SimulationSettings };
export type DriftCheckInput = Subject & { kind: 'DRIFT_CHECK'; days: DayCounts[] };
export type AnalysisInput = StressTestInput | DriftCheckInput;

/** Apart, so that the routine drift checks never hold up a stress test that someone waits for. */
export const QUEUES: Record<AnalysisKind, string> = {
  STRESS_TEST: 'stress-test',
  DRIFT_CHECK: 'drift-check',
};

export const analysisTopic = (id: string) => `analysis:${id}`;

export function findAnalysis({ db, actor }: Caller, id: string) {
  return db.analysis.findFirst({
    where: { id, blueprint: { clinic: ownDepartments(actor) } },
    include: { blueprint: { include: { clinic: true } } },
  });
}

export async function requireAnalysis(caller: Caller, id: string, permission: Permission) {
  const analysis = await findAnalysis(caller, id);
  if (!analysis) throw new NotFoundError('analysis');
  authorize(caller.actor, permission, analysis.blueprint.clinic.departmentId);
  return analysis;
}

/** The same input always gives the same result, so one that is done or under way serves again. */
export function startAnalysis(
  { db, jobs, settings }: Services,
  clinic: ClinicRow,
  blueprintId: string,
  input: AnalysisInput,
): Promise<Analysis> {
  assertActive(clinic);
  const { departmentId } = clinic;
  const { kind } = input;
  const identity = { blueprintId, kind, digest: digestOf(input) };
  return db.$transaction(async (tx) => {
    await lockRow(tx, 'Department', departmentId);
    const earlier = await tx.analysis.findFirst({
      where: { ...identity, status: { in: ['QUEUED', 'RUNNING', 'DONE'] } },
    });
    if (earlier) return earlier;
    const underWay = { ...UNDER_WAY, kind, blueprint: { clinic: { departmentId } } };
    if ((await tx.analysis.count({ where: underWay })) >= settings.maxQueuedSolves) {
      throw new ConflictError(
        `A department can have ${settings.maxQueuedSolves} of these under way. Wait for some to end, or cancel them.`,
      );
    }
    const analysis = await tx.analysis.create({ data: { ...identity, input: toJson(input) } });
    await jobs.enqueue(tx, QUEUES[kind], analysis.id, departmentId);
    return analysis;
  });
}

/** Changes an analysis that is under way, and tells its watchers. Gives nothing once it has ended. */
export async function advance(tx: Transaction, id: string, data: Prisma.AnalysisUpdateManyMutationInput) {
  const [analysis] = await tx.analysis.updateManyAndReturn({ where: { id, ...UNDER_WAY }, data });
  if (analysis) await publish(tx, analysisTopic(id));
  return analysis;
}

export async function cancelAnalysis(caller: Caller, id: string): Promise<Analysis> {
  await requireAnalysis(caller, id, 'analyse');
  return caller.db.$transaction(async (tx) => {
    await advance(tx, id, { status: 'CANCELLED', endedAt: new Date() });
    return tx.analysis.findUniqueOrThrow({ where: { id } });
  });
}
