import type { BlueprintStatus } from '@clinic-blueprint/db';
import type { BlueprintDocument, DatedExport, DayPlanDocument } from '@clinic-blueprint/files';
import type { Blueprint } from '@clinic-blueprint/solver/clinic';
import { fields, parseInput } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { blueprintOf, evaluationOf, requireBlueprint } from '../blueprints/blueprints.ts';
import { periodsOf } from '../blueprints/in-force.ts';
import type { Caller } from '../caller/caller.ts';
import { dayPlanForExport } from '../clinic-days/exports.ts';
import { type ClinicRow, definitionOf, requireClinic } from '../clinics/clinics.ts';
import { changedDays } from '../coming-days/days.ts';
import { fromDateColumn, type Transaction, toDateColumn } from '../runtime/database.ts';
import { translate } from './nl.ts';

const flag = fields.yesOrNoText.optional();
const count = z.string().transform(Number).pipe(fields.wholeNumber(1, 1_000_000)).optional();

const period = { from: fields.exportDate, to: fields.exportDate, clinician: fields.line(250).optional() };
const datedQuery = fields.strictObject({ ...period, withdraw: flag });
const batchQuery = fields.strictObject({ ...period, size: count, since: count, atomic: flag });
/** `revision` is what 0.1.0 called `edition`. */
const dayQuery = fields.strictObject({ date: fields.exportDate, edition: count, revision: count });

const NOT_FOR_BOOKING = {
  DRAFT: 'Draft, not approved',
  SUBMITTED: 'Submitted, not yet approved',
  REJECTED: 'Rejected',
  WITHDRAWN: 'Withdrawn',
} as const satisfies Record<Exclude<BlueprintStatus, 'APPROVED'>, string>;

export async function blueprintDocument(
  caller: Caller,
  id: string,
): Promise<BlueprintDocument & Required<Blueprint>> {
  const row = await requireBlueprint(caller, id, 'read');
  const t = translate(caller.language);
  const { from, until } =
    (await periodsOf(caller, row.clinicId)).find(({ blueprintId }) => blueprintId === id) ?? {};
  const approver = await caller.db.user.findUnique({ where: { id: row.decidedById ?? '' } });
  const approval = until
    ? 'Approved by {name}, in force from {from} to {until}'
    : 'Approved by {name}, in force from {from}';
  return {
    ...evaluationOf(row),
    ...blueprintOf(row),
    clinic: definitionOf(row),
    version: row.version,
    standing: t(row.status === 'APPROVED' ? approval : NOT_FOR_BOOKING[row.status], {
      name: approver?.name,
      from,
      until,
    }),
  };
}

/** A clinic's approved versions over a period. Whoever calls this has checked who may see them. */
export async function datedExportOf(
  db: Transaction,
  clinic: ClinicRow,
  { from, to }: { from: string; to: string },
): Promise<DatedExport> {
  const approved = await db.blueprint.findMany({
    where: { clinicId: clinic.id, effectiveFrom: { lte: toDateColumn(to) } },
  });
  const versions = approved.flatMap((row) =>
    row.effectiveFrom
      ? {
          ...blueprintOf(row),
          clinic: definitionOf(row),
          version: row.version,
          from: fromDateColumn(row.effectiveFrom),
        }
      : [],
  );
  const changed = await changedDays(db, clinic.id, from, to);
  return { from, to, key: clinic.id, clinic: definitionOf(clinic), versions, changedDays: changed };
}

const exportWith =
  <Query extends { from: string; to: string }>(schema: z.ZodType<Query>) =>
  async (caller: Caller, clinicId: string, query: unknown): Promise<DatedExport & Query> => {
    const clinic = await requireClinic(caller, clinicId, 'read');
    const wanted = parseInput(schema, query);
    return { ...(await datedExportOf(caller.db, clinic, wanted)), ...wanted };
  };

export const datedExport = exportWith(datedQuery);
export const fhirBatchExport = exportWith(batchQuery);

export async function dayPlanDocument(
  caller: Caller,
  clinicId: string,
  query: unknown,
): Promise<DayPlanDocument> {
  await requireClinic(caller, clinicId, 'read');
  const wanted = parseInput(dayQuery, query);
  const { edition, ...day } = await dayPlanForExport(
    caller,
    clinicId,
    wanted.date,
    wanted.edition ?? wanted.revision,
  );
  const label = translate(caller.language)(
    edition === null ? 'Not published' : 'Published edition {edition}',
    { edition },
  );
  return { ...day, edition: label };
}
