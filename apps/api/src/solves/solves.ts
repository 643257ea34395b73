import type { Prisma, Solve } from '@clinic-blueprint/db';
import {
  type Clinic,
  InputError,
  parseSolveSettings,
  type SolveSettings,
} from '@clinic-blueprint/solver/clinic';
import { inWords, isMessage, type Language, type Message } from '@clinic-blueprint/solver/messages';
import { recordAudit } from '../audit/record.ts';
import { comparisonOn } from '../blueprints/comparison.ts';
import { assertVersionOf, weighedClinic } from '../blueprints/drafts.ts';
import type { Caller } from '../caller/caller.ts';
import { authorize, ownDepartments, type Permission } from '../caller/permissions.ts';
import { assertActive, type ClinicRow, inClinic, requireClinic } from '../clinics/clinics.ts';
import { storedClinic } from '../clinics/stored-clinic.ts';
import { NotFoundError } from '../errors/errors.ts';
import { digestOf } from '../jobs/digest.ts';
import {
  cancelJobs,
  controlTopic,
  type JobTable,
  progressTopic,
  submitJob,
  UNDER_WAY,
} from '../jobs/job-records.ts';
import { withClinicLock } from '../runtime/clinic-lock.ts';
import { fromJson, type Transaction, toJson } from '../runtime/database.ts';
import { publish } from '../runtime/events.ts';
import { say } from './messages.ts';
import { storedSettings } from './stored.ts';

/** A study's solves have a queue of their own, so that a batch never holds up a single solve. */
export const QUEUES = { single: 'solve', batch: 'study-solve' };

/** A change of status in any solve of a study. */
export const studyTopic = (id: string) => `study:${id}`;

export const SOLVES: JobTable<Solve, Prisma.SolveWhereInput, Prisma.SolveUpdateManyMutationInput> = {
  name: 'solve',
  first: (tx, where) => tx.solve.findFirst({ where }),
  count: (tx, where) => tx.solve.count({ where }),
  update: (tx, where, data) => tx.solve.updateManyAndReturn({ where, data }),
  alsoTells: ({ studyId }) => studyId && studyTopic(studyId),
};

export function labelOf({ label, labelMessage }: Solve, language: Language): string | null {
  const message = fromJson<Message | null>(labelMessage);
  return message ? inWords(message, language) : label;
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
  definition: Clinic;
  settings?: SolveSettings;
  weightProfileId?: string;
  parentId?: string;
  studyId?: string;
  /** A plain string is a user's own. */
  label?: Message | string;
  /** Someone is waiting for this one solve of a study, so it does not queue behind batches. */
  interactive?: boolean;
  requestKey?: string;
}

/**
 * Records a solve and enqueues its job, for a caller who is known to be allowed. The same request twice, as
 * from a double click, gives one solve. `recorded` runs only for a new one.
 */
export function enqueueSolve(
  tx: Transaction,
  caller: Caller,
  clinic: ClinicRow,
  { definition, settings = {}, interactive, label, ...request }: SolveRequest,
  recorded?: () => Promise<void>,
): Promise<Solve> {
  assertActive(clinic);
  const seconds = caller.settings.maxSolveSeconds;
  if ((settings.timeLimit ?? 0) > seconds) throw InputError.at(['timeLimit'], say('timeLimit', { seconds }));
  const { id: clinicId, departmentId } = clinic;
  const { requestKey, studyId, weightProfileId } = request;
  const authorId = caller.actor.userId;
  const digest = digestOf([authorId, weightProfileId, definition, settings]);
  const same = requestKey ? { requestKey } : { digest, studyId: null, stopRequested: false, ...UNDER_WAY };
  return submitJob(tx, caller, SOLVES, {
    departmentId,
    queue: studyId && !interactive ? QUEUES.batch : QUEUES.single,
    repeats: studyId ? undefined : { clinicId, ...same },
    peers: { clinic: { departmentId } },
    async create() {
      await recorded?.();
      return tx.solve.create({
        data: {
          ...request,
          ...(isMessage(label) ? { label: label.message, labelMessage: toJson(label) } : { label }),
          clinicId,
          authorId,
          digest,
          definition: storedClinic.write(definition),
          settings: storedSettings.write(settings),
        },
      });
    },
  });
}

export interface SolveInput extends Pick<SolveRequest, 'weightProfileId' | 'parentId' | 'requestKey'> {
  settings: Record<string, unknown>;
}

/** What a limit on changes counts from. */
async function blueprintInUse(caller: Caller, clinic: ClinicRow, definition: Clinic) {
  const current = await comparisonOn(caller, clinic, definition);
  if (!current?.fits) throw InputError.at(['maxChanges'], say('nothingToChange'));
  return current.blueprint;
}

/** Solves today's clinic. */
export async function startSolve(caller: Caller, clinicId: string, input: SolveInput): Promise<Solve> {
  const clinic = await requireClinic(caller, clinicId, 'plan');
  const { requestKey, weightProfileId, parentId } = input;
  if (requestKey !== undefined && !/^[\w-]{1,64}$/.test(requestKey))
    throw InputError.at(['requestKey'], say('requestKey'));
  await assertVersionOf(caller, clinicId, parentId);
  const definition = await weighedClinic(caller, clinic, weightProfileId);
  const limited = input.settings.maxChanges !== undefined;
  const settings = parseSolveSettings({
    ...input.settings,
    ...(limited && { from: await blueprintInUse(caller, clinic, definition) }),
  });
  return withClinicLock(caller, clinicId, (tx) =>
    enqueueSolve(tx, caller, clinic, { ...input, definition, settings }, () =>
      recordAudit(tx, caller.actor, {
        ...inClinic(clinic),
        action: 'solve.started',
        summary: say('started'),
      }),
    ),
  );
}

export async function cancelSolve(caller: Caller, id: string): Promise<Solve> {
  const { clinic } = await requireSolve(caller, id, 'plan');
  return caller.db.$transaction(async (tx) => {
    if (await cancelJobs(tx, SOLVES, { id })) {
      await recordAudit(tx, caller.actor, {
        ...inClinic(clinic),
        action: 'solve.cancelled',
        summary: say('cancelled'),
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
        summary: say('stopped'),
      });
      await publish(tx, controlTopic(id));
      await publish(tx, progressTopic(id));
    }
    return tx.solve.findUniqueOrThrow({ where: { id } });
  });
}
