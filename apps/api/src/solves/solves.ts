import type { Solve } from '@clinic-blueprint/db';
import {
  type Clinic,
  InputError,
  parseSolveSettings,
  type SolveSettings,
} from '@clinic-blueprint/solver/clinic';
import { recordAudit } from '../audit/record.ts';
import { assertVersionOf, weighedClinic } from '../blueprints/drafts.ts';
import type { Caller } from '../caller/caller.ts';
import { authorize, ownDepartments, type Permission } from '../caller/permissions.ts';
import { assertActive, type ClinicRow, inClinic, requireClinic } from '../clinics/clinics.ts';
import { ConflictError, NotFoundError } from '../errors/errors.ts';
import { lockRow, type Transaction, toJson } from '../runtime/database.ts';
import { publish } from '../runtime/events.ts';

/** A study's solves have a queue of their own, so that a batch never holds up a single solve. */
export const QUEUES = { single: 'solve', batch: 'study-solve' };

export const UNDER_WAY = { status: { in: ['QUEUED', 'RUNNING'] satisfies Solve['status'][] } };
export const hasEnded = ({ status }: Pick<Solve, 'status'>) => status !== 'QUEUED' && status !== 'RUNNING';

export const topics = {
  /** Progress and status, for subscribers. */
  solve: (id: string) => `solve:${id}`,
  /** Stop and Cancel, for the worker. */
  control: (id: string) => `solve-control:${id}`,
  /** A change of status in any solve of a study. */
  study: (id: string) => `study:${id}`,
};

export async function publishStatus(
  tx: Transaction,
  { id, studyId }: Pick<Solve, 'id' | 'studyId'>,
): Promise<void> {
  await publish(tx, topics.solve(id));
  if (studyId) await publish(tx, topics.study(studyId));
}

export function findSolve({ db, actor }: Caller, id: string) {
  return db.solve.findFirst({ where: { id, clinic: ownDepartments(actor) }, include: { clinic: true } });
}

export async function requireSolve(caller: Caller, id: string, permission: Permission) {
  const solve = await findSolve(caller, id);
  if (!solve) throw new NotFoundError('solve');
  authorize(caller.actor, permission, solve.clinic.departmentId);
  return solve;
}

export interface SolveRequest {
  snapshot: Clinic;
  settings?: SolveSettings;
  weightProfileId?: string;
  parentId?: string;
  studyId?: string;
  label?: string;
  /** Someone is waiting for this one solve of a study, so it does not queue behind batches. */
  interactive?: boolean;
  requestKey?: string;
}

/** Records a solve and enqueues its job, for a caller who is known to be allowed. */
export async function enqueueSolve(
  tx: Transaction,
  { actor, jobs, settings: limits }: Caller,
  clinic: ClinicRow,
  { snapshot, settings = {}, interactive, ...request }: SolveRequest,
): Promise<Solve> {
  assertActive(clinic);
  if ((settings.timeLimit ?? 0) > limits.maxSolveSeconds) {
    throw InputError.at(['timeLimit'], `must be at most ${limits.maxSolveSeconds} seconds`);
  }
  const { departmentId } = clinic;
  await lockRow(tx, 'Department', departmentId);
  if (
    (await tx.solve.count({ where: { ...UNDER_WAY, clinic: { departmentId } } })) >= limits.maxQueuedSolves
  ) {
    throw new ConflictError(
      `A department can have ${limits.maxQueuedSolves} solves under way. Wait for some to end, or cancel them.`,
    );
  }
  const solve = await tx.solve.create({
    data: {
      ...request,
      clinicId: clinic.id,
      authorId: actor.userId,
      snapshot: toJson(snapshot),
      settings: toJson(settings),
    },
  });
  await jobs.enqueue(
    tx,
    request.studyId && !interactive ? QUEUES.batch : QUEUES.single,
    solve.id,
    departmentId,
  );
  return solve;
}

export interface SolveInput extends Pick<SolveRequest, 'weightProfileId' | 'parentId' | 'requestKey'> {
  settings: unknown;
}

/** Solves today's clinic. The same request twice, as from a double click, gives one solve. */
export async function startSolve(caller: Caller, clinicId: string, input: SolveInput): Promise<Solve> {
  const clinic = await requireClinic(caller, clinicId, 'plan');
  const { requestKey, weightProfileId, parentId } = input;
  if (requestKey !== undefined && !/^[\w-]{1,64}$/.test(requestKey)) {
    throw InputError.at(['requestKey'], 'must be 1 to 64 letters, digits, dashes or underscores');
  }
  await assertVersionOf(caller, clinicId, parentId);
  const settings = parseSolveSettings(input.settings);
  const snapshot = await weighedClinic(caller, clinic, weightProfileId);
  const sameRequest = {
    ...UNDER_WAY,
    authorId: caller.actor.userId,
    studyId: null,
    stopRequested: false,
    weightProfileId: weightProfileId ?? null,
    snapshot: { equals: toJson(snapshot) },
    settings: { equals: toJson(settings) },
  };

  return caller.db.$transaction(async (tx) => {
    await lockRow(tx, 'Department', clinic.departmentId);
    const earlier = await tx.solve.findFirst({
      where: { clinicId, ...(requestKey ? { requestKey } : sameRequest) },
    });
    if (earlier) return earlier;
    await recordAudit(tx, caller.actor, {
      ...inClinic(clinic),
      action: 'solve.started',
      summary: 'Started a solve',
    });
    return enqueueSolve(tx, caller, clinic, { ...input, snapshot, settings });
  });
}

/** Ends the solves that match and are under way, without a blueprint. Gives how many there were. */
export async function cancelSolves(
  tx: Transaction,
  where: { id: string } | { studyId: string },
): Promise<number> {
  const cancelled = await tx.solve.updateManyAndReturn({
    where: { ...where, ...UNDER_WAY },
    data: { status: 'CANCELLED', endedAt: new Date() },
    select: { id: true, studyId: true },
  });
  for (const solve of cancelled) {
    await publish(tx, topics.control(solve.id));
    await publishStatus(tx, solve);
  }
  return cancelled.length;
}

export async function cancelSolve(caller: Caller, id: string): Promise<Solve> {
  const { clinic } = await requireSolve(caller, id, 'plan');
  return caller.db.$transaction(async (tx) => {
    if ((await cancelSolves(tx, { id })) > 0) {
      await recordAudit(tx, caller.actor, {
        ...inClinic(clinic),
        action: 'solve.cancelled',
        summary: 'Cancelled a solve',
      });
    }
    return tx.solve.findUniqueOrThrow({ where: { id } });
  });
}

/** Asks the worker to finish with the best blueprint so far. */
export async function stopSolve(caller: Caller, id: string): Promise<Solve> {
  const { clinic } = await requireSolve(caller, id, 'plan');
  return caller.db.$transaction(async (tx) => {
    const { count } = await tx.solve.updateMany({
      where: { id, ...UNDER_WAY, stopRequested: false },
      data: { stopRequested: true },
    });
    if (count > 0) {
      await recordAudit(tx, caller.actor, {
        ...inClinic(clinic),
        action: 'solve.stopped',
        summary: 'Stopped a solve early',
      });
      await publish(tx, topics.control(id));
      await publish(tx, topics.solve(id));
    }
    return tx.solve.findUniqueOrThrow({ where: { id } });
  });
}
