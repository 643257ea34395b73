import type { Analysis } from '@clinic-blueprint/db';
import { clinicFromHistory, DRIFT_THRESHOLDS } from '@clinic-blueprint/solver';
import { startAnalysis } from '../analyses/analyses.ts';
import { weighedClinic } from '../blueprints/drafts.ts';
import type { Caller } from '../caller/caller.ts';
import { type ClinicRow, definitionOf, requireClinic, writeClinic } from '../clinics/clinics.ts';
import { ConflictError } from '../errors/errors.ts';
import { digestOf } from '../jobs/digest.ts';
import { UNDER_WAY } from '../jobs/job-records.ts';
import { withClinicLock } from '../runtime/clinic-lock.ts';
import type { Transaction } from '../runtime/database.ts';
import type { Job } from '../runtime/jobs.ts';
import type { Services } from '../runtime/services.ts';
import { enqueueSolve } from '../solves/solves.ts';
import { checkInput, daysFor, type History, readHistory } from './history.ts';
import { say } from './messages.ts';
import { withRecordedPathways } from './recorded-pathways.ts';

const isEnough = ({ days }: History) => days.length >= DRIFT_THRESHOLDS.days;

async function requireHistory(caller: Caller, clinic: ClinicRow): Promise<History> {
  const history = await readHistory(caller, clinic);
  if (!history) throw new ConflictError(say('noVersion', { name: clinic.name }));
  if (!isEnough(history)) {
    throw new ConflictError(say('tooFewDays', { needed: DRIFT_THRESHOLDS.days, days: history.days.length }));
  }
  return history;
}

/** The latest check of exactly this history, however it ended. */
export function currentCheck(db: Transaction, history: History): Promise<Analysis | null> {
  return db.analysis.findFirst({
    where: { blueprintId: history.blueprint.id, kind: 'DRIFT_CHECK', digest: digestOf(checkInput(history)) },
    orderBy: { id: 'desc' },
  });
}

/** Starts a check, and drops the ended ones that it makes obsolete: all but the last with a result. */
async function startCheck(services: Services, history: History): Promise<Analysis> {
  const { db } = services;
  const blueprintId = history.blueprint.id;
  const check = await startAnalysis(services, history.clinic, blueprintId, checkInput(history));
  const ended = { blueprintId, kind: check.kind, NOT: UNDER_WAY };
  const last = await db.analysis.findFirst({ where: { ...ended, status: 'DONE' }, orderBy: { id: 'desc' } });
  const kept = check.status === 'DONE' || !last ? [check.id] : [check.id, last.id];
  await db.analysis.deleteMany({ where: { ...ended, id: { notIn: kept } } });
  return check;
}

export async function checkDrift(caller: Caller, clinicId: string): Promise<Analysis> {
  const clinic = await requireClinic(caller, clinicId, 'analyse');
  return startCheck(caller, await requireHistory(caller, clinic));
}

/** Starts a check if the clinic has enough recorded days, and these have not been checked. */
export async function checkNewHistory(services: Services, clinic: ClinicRow): Promise<void> {
  const history = await readHistory(services, clinic);
  if (history && isEnough(history) && !(await currentCheck(services.db, history)))
    await startCheck(services, history);
}

/** Checks each clinic whose history has grown, so that flags appear without anyone asking. */
export const driftSweep: Job = {
  queue: 'drift-sweep',
  cron: '*/10 * * * *',
  async run(services, _, signal) {
    const { db, log } = services;
    for (const clinic of await db.clinic.findMany({ where: { archivedAt: null, days: { some: {} } } })) {
      signal.throwIfAborted();
      try {
        await checkNewHistory(services, clinic);
      } catch (err) {
        log.warn({ err, clinicId: clinic.id }, 'drift check not started');
      }
    }
  },
};

/** Gives the clinic its recorded mix and numbers of patients and solves it, both or neither. */
export async function redesignFromHistory(caller: Caller, clinicId: string, revision: number) {
  const clinic = await requireClinic(caller, clinicId, 'plan');
  const history = await requireHistory(caller, clinic);
  const { blueprint } = history;
  const basis = withRecordedPathways(definitionOf(clinic), history.days);
  const days = daysFor(basis, history);
  const definition = clinicFromHistory(basis, days);
  const profile = await caller.db.weightProfile.findFirst({
    where: { id: blueprint.weightProfileId ?? '', archivedAt: null },
  });
  const { weights } =
    profile || blueprint.ownWeights
      ? await weighedClinic(caller, clinic, profile?.id)
      : definitionOf(blueprint);

  return withClinicLock(caller, clinicId, async (tx) => {
    const summary = say('updated', { days: days.length });
    const updated = await writeClinic(tx, caller, clinicId, {
      revision,
      definition,
      summary,
      source: 'RECORDED',
    });
    return enqueueSolve(tx, caller, updated, {
      definition: { ...definition, weights },
      weightProfileId: profile?.id,
      parentId: blueprint.id,
    });
  });
}
