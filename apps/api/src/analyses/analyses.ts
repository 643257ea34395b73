import type { Analysis, AnalysisKind, Prisma } from '@clinic-blueprint/db';
import type { Caller } from '../caller/caller.ts';
import { authorize, ownDepartments, type Permission } from '../caller/permissions.ts';
import { assertActive, type ClinicRow } from '../clinics/clinics.ts';
import { NotFoundError } from '../errors/errors.ts';
import { digestOf } from '../jobs/digest.ts';
import { cancelJobs, type JobTable, submitJob } from '../jobs/job-records.ts';
import type { Services } from '../runtime/services.ts';
import { type AnalysisInput, storedInput } from './stored.ts';

/** Apart, so that the routine drift checks never hold up a stress test that someone waits for. */
export const QUEUES: Record<AnalysisKind, string> = {
  STRESS_TEST: 'stress-test',
  DRIFT_CHECK: 'drift-check',
};

export const ANALYSES: JobTable<Analysis, Prisma.AnalysisWhereInput, Prisma.AnalysisUpdateManyMutationInput> =
  {
    name: 'analysis',
    first: (tx, where) => tx.analysis.findFirst({ where }),
    count: (tx, where) => tx.analysis.count({ where }),
    update: (tx, where, data) => tx.analysis.updateManyAndReturn({ where, data }),
  };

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
  services: Services,
  clinic: ClinicRow,
  blueprintId: string,
  input: AnalysisInput,
): Promise<Analysis> {
  assertActive(clinic);
  const { departmentId } = clinic;
  const { kind } = input;
  const identity = { blueprintId, kind, digest: digestOf(input) };
  return services.db.$transaction((tx) =>
    submitJob(tx, services, ANALYSES, {
      departmentId,
      queue: QUEUES[kind],
      repeats: { ...identity, status: { in: ['QUEUED', 'RUNNING', 'DONE'] } },
      peers: { kind, blueprint: { clinic: { departmentId } } },
      create: () => tx.analysis.create({ data: { ...identity, input: storedInput.write(input) } }),
    }),
  );
}

export async function cancelAnalysis(caller: Caller, id: string): Promise<Analysis> {
  await requireAnalysis(caller, id, 'analyse');
  return caller.db.$transaction(async (tx) => {
    await cancelJobs(tx, ANALYSES, { id });
    return tx.analysis.findUniqueOrThrow({ where: { id } });
  });
}
