import type { Analysis } from '@clinic-blueprint/db';
import { clinicFromHistory, DRIFT_THRESHOLDS } from '@clinic-blueprint/solver';
import { startAnalysis } from '../analyses/analyses.ts';
import { snapshotOf } from '../blueprints/blueprints.ts';
import { weighedClinic } from '../blueprints/drafts.ts';
import type { Caller } from '../caller/caller.ts';
import { type ClinicRow, definitionOf, requireClinic, writeClinic } from '../clinics/clinics.ts';
import { ConflictError } from '../errors/errors.ts';
import { digestOf } from '../jobs/digest.ts';
import type { Transaction } from '../runtime/database.ts';
import type { Job } from '../runtime/jobs.ts';
import type { Services } from '../runtime/services.ts';
import { enqueueSolve, UNDER_WAY } from '../solves/solves.ts';
import { checkInput, type History, readHistory } from './history.ts';

export const isEnough = ({ days }: History) => days.length >= DRIFT_THRESHOLDS.days;

async function requireHistory({ db }: Caller, clinic: ClinicRow): Promise<History> {
  const history = await readHistory(db, clinic);
  if (!history) throw new ConflictError(`${clinic.name} has no blueprint in force, and so no history.`);
  if (!isEnough(history)) {
    throw new ConflictError(
      `This takes ${DRIFT_THRESHOLDS.days} past clinic days under the version in force, and there are ${history.days.length}.`,
    );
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

/** Checks each clinic whose history has grown, so that flags appear without anyone asking. */
export const driftSweep: Job = {
  queue: 'drift-sweep',
  cron: '*/10 * * * *',
  async run(services, _, signal) {
    const { db, log } = services;
    for (const clinic of await db.clinic.findMany({ where: { archivedAt: null, days: { some: {} } } })) {
      signal.throwIfAborted();
      try {
        const history = await readHistory(db, clinic);
        if (history && isEnough(history) && !(await currentCheck(db, history)))
          await startCheck(services, history);
      } catch (err) {
        log.warn({ err, clinicId: clinic.id }, 'drift check not started');
      }
    }
  },
};

/** Gives the clinic its recorded mix and numbers of patients and solves it, both or neither. */
export async function redesignFromHistory(caller: Caller, clinicId: string, revision: number) {
  const clinic = await requireClinic(caller, clinicId, 'plan');
  const { blueprint, days } = await requireHistory(caller, clinic);
  const definition = clinicFromHistory(definitionOf(clinic), days);
  const profile = await caller.db.weightProfile.findFirst({
    where: { id: blueprint.weightProfileId ?? '', archivedAt: null },
  });
  const { weights } =
    profile || blueprint.ownWeights
      ? await weighedClinic(caller, clinic, profile?.id)
      : snapshotOf(blueprint);

  return caller.db.$transaction(async (tx) => {
    const summary = `Updated the clinic from ${days.length} recorded clinic days, and started a solve`;
    const updated = await writeClinic(tx, caller, clinicId, { revision, definition, summary });
    return enqueueSolve(tx, caller, updated, {
      snapshot: { ...definition, weights },
      weightProfileId: profile?.id,
      parentId: blueprint.id,
    });
  });
}
