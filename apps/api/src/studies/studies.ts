import type { Prisma, Solve, SolveStatus, Study, StudyKind } from '@clinic-blueprint/db';
import type { Clinic, Evaluation } from '@clinic-blueprint/solver/clinic';
import { recordAudit } from '../audit/record.ts';
import { storedEvaluation } from '../blueprints/stored.ts';
import type { Caller } from '../caller/caller.ts';
import { authorize, ownDepartments, type Permission } from '../caller/permissions.ts';
import { type ClinicRow, inClinic } from '../clinics/clinics.ts';
import { storedClinic } from '../clinics/stored-clinic.ts';
import { ConflictError, NotFoundError } from '../errors/errors.ts';
import { digestOf } from '../jobs/digest.ts';
import { cancelJobs, hasEnded, UNDER_WAY } from '../jobs/job-records.ts';
import { withClinicLock } from '../runtime/clinic-lock.ts';
import { enqueueSolve, SOLVES, type SolveRequest } from '../solves/solves.ts';
import { say } from './messages.ts';

export const STUDY_SOLVES = { solves: { orderBy: { id: 'asc' } } } satisfies Prisma.StudyInclude;

export function findStudy({ db, actor }: Caller, id: string) {
  return db.study.findFirst({
    where: { id, clinic: ownDepartments(actor) },
    include: { clinic: true, ...STUDY_SOLVES },
  });
}

export async function requireStudy(caller: Caller, id: string, permission: Permission) {
  const study = await findStudy(caller, id);
  if (!study) throw new NotFoundError('study');
  authorize(caller.actor, permission, study.clinic.departmentId);
  return study;
}

/** A study is as far as its solves are. */
export function studyStatus(solves: Pick<Solve, 'status'>[]): SolveStatus {
  const some = (status: SolveStatus) => solves.some((solve) => solve.status === status);
  if (solves.every(({ status }) => status === 'QUEUED')) return 'QUEUED';
  if (!solves.every(hasEnded)) return 'RUNNING';
  if (some('CANCELLED')) return 'CANCELLED';
  return some('FAILED') ? 'FAILED' : 'DONE';
}

export interface StudyRequest {
  kind: StudyKind;
  definition: Clinic;
  solves: SolveRequest[];
  blueprintId?: string;
  blueprintEvaluation?: Evaluation;
}

/** Records a study and enqueues all its solves or none. Asking again while it runs gives the same one. */
export function startStudy(caller: Caller, clinic: ClinicRow, request: StudyRequest): Promise<Study> {
  const { kind, definition, solves, blueprintId, blueprintEvaluation } = request;
  const { maxQueuedSolves } = caller.settings;
  if (solves.length > maxQueuedSolves) {
    throw new ConflictError(say('tooLarge', { solves: solves.length, limit: maxQueuedSolves, kind }));
  }
  const identity = { clinicId: clinic.id, kind, digest: digestOf([blueprintId, solves]) };
  return withClinicLock(caller, clinic.id, async (tx) => {
    const earlier = await tx.study.findFirst({ where: { ...identity, solves: { some: UNDER_WAY } } });
    if (earlier) return earlier;
    const study = await tx.study.create({
      data: {
        ...identity,
        definition: storedClinic.write(definition),
        blueprintId,
        blueprintEvaluation: blueprintEvaluation && storedEvaluation.write(blueprintEvaluation),
      },
    });
    for (const solve of solves) await enqueueSolve(tx, caller, clinic, { ...solve, studyId: study.id });
    const summary = say('started', { kind });
    await recordAudit(tx, caller.actor, { ...inClinic(clinic), action: 'study.started', summary });
    return study;
  });
}

/** Ends the solves that are still under way. Those that are done keep their results. */
export async function cancelStudy(caller: Caller, id: string): Promise<Study> {
  const { clinic, kind } = await requireStudy(caller, id, 'plan');
  return caller.db.$transaction(async (tx) => {
    if (await cancelJobs(tx, SOLVES, { studyId: id })) {
      const summary = say('cancelled', { kind });
      await recordAudit(tx, caller.actor, { ...inClinic(clinic), action: 'study.cancelled', summary });
    }
    return tx.study.findUniqueOrThrow({ where: { id } });
  });
}
