import type { Prisma, Solve, SolveStatus, Study, StudyKind } from '@clinic-blueprint/db';
import type { Clinic, Evaluation } from '@clinic-blueprint/solver/clinic';
import { recordAudit } from '../audit/record.ts';
import type { Caller } from '../caller/caller.ts';
import { authorize, ownDepartments, type Permission } from '../caller/permissions.ts';
import { type ClinicRow, inClinic } from '../clinics/clinics.ts';
import { ConflictError, NotFoundError } from '../errors/errors.ts';
import { digestOf } from '../jobs/digest.ts';
import { lockRow, toJson } from '../runtime/database.ts';
import { cancelSolves, enqueueSolve, hasEnded, type SolveRequest, UNDER_WAY } from '../solves/solves.ts';

const NAMES: Record<StudyKind, string> = {
  TRADE_OFF: 'a study of trade-offs',
  WHAT_IF: 'a what-if study',
  COMPLETION: 'a solve for the editor',
};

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
  snapshot: Clinic;
  solves: SolveRequest[];
  blueprintId?: string;
  blueprintEvaluation?: Evaluation;
}

/** Records a study and enqueues all its solves or none. Asking again while it runs gives the same one. */
export function startStudy(caller: Caller, clinic: ClinicRow, request: StudyRequest): Promise<Study> {
  const { kind, snapshot, solves, blueprintId, blueprintEvaluation } = request;
  const { maxQueuedSolves } = caller.settings;
  if (solves.length > maxQueuedSolves) {
    const fewer = kind === 'TRADE_OFF' ? 'Archive some weight profiles' : 'Try fewer variants';
    throw new ConflictError(
      `This takes ${solves.length} solves, and a department can have ${maxQueuedSolves} under way. ${fewer}, or ask your administrator to raise MAX_QUEUED_SOLVES.`,
    );
  }
  const identity = { clinicId: clinic.id, kind, digest: digestOf([blueprintId, solves]) };
  return caller.db.$transaction(async (tx) => {
    await lockRow(tx, 'Department', clinic.departmentId);
    const earlier = await tx.study.findFirst({ where: { ...identity, solves: { some: UNDER_WAY } } });
    if (earlier) return earlier;
    const study = await tx.study.create({
      data: {
        ...identity,
        snapshot: toJson(snapshot),
        blueprintId,
        blueprintEvaluation: blueprintEvaluation && toJson(blueprintEvaluation),
      },
    });
    for (const solve of solves) await enqueueSolve(tx, caller, clinic, { ...solve, studyId: study.id });
    const summary = `Started ${NAMES[kind]}`;
    await recordAudit(tx, caller.actor, { ...inClinic(clinic), action: 'study.started', summary });
    return study;
  });
}

/** Ends the solves that are still under way. Those that are done keep their results. */
export async function cancelStudy(caller: Caller, id: string): Promise<Study> {
  const { clinic, kind } = await requireStudy(caller, id, 'plan');
  return caller.db.$transaction(async (tx) => {
    if ((await cancelSolves(tx, { studyId: id })) > 0) {
      const summary = `Cancelled ${NAMES[kind]}`;
      await recordAudit(tx, caller.actor, { ...inClinic(clinic), action: 'study.cancelled', summary });
    }
    return tx.study.findUniqueOrThrow({ where: { id } });
  });
}
