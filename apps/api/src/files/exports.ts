import type { BlueprintStatus } from '@clinic-blueprint/db';
import type { BlueprintDocument, DatedExport, DayPlanDocument } from '@clinic-blueprint/files';
import { fields, parseInput } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { evaluationOf, gridOf, requireBlueprint, snapshotOf } from '../blueprints/blueprints.ts';
import { periodsOf } from '../blueprints/in-force.ts';
import type { Caller } from '../caller/caller.ts';
import { dayPlanForExport } from '../clinic-days/exports.ts';
import { definitionOf, requireClinic } from '../clinics/clinics.ts';
import { fromDateColumn, toDateColumn } from '../runtime/database.ts';

const DATE_HINT = 'must be a date such as 2027-03-02';
export const date = z.iso.date(DATE_HINT).refine((text) => text >= '1970' && text < '3000', DATE_HINT);

const datedQuery = fields.strictObject({
  from: date,
  to: date,
  clinician: z.string().max(200).optional(),
  withdraw: z.stringbool('must be true or false').optional(),
});

const dayQuery = fields.strictObject({
  date,
  revision: z.string().transform(Number).pipe(fields.wholeNumber(1, 1_000_000)).optional(),
});

const NOT_FOR_BOOKING: Record<Exclude<BlueprintStatus, 'APPROVED'>, string> = {
  DRAFT: 'Draft, not approved',
  SUBMITTED: 'Submitted, not yet approved',
  REJECTED: 'Rejected',
  WITHDRAWN: 'Withdrawn',
};

export async function blueprintDocument(caller: Caller, id: string): Promise<BlueprintDocument> {
  const row = await requireBlueprint(caller, id, 'read');
  const period = (await periodsOf(caller, row.clinicId)).find(({ blueprintId }) => blueprintId === id);
  const approver = await caller.db.user.findUnique({ where: { id: row.decidedById ?? '' } });
  return {
    ...gridOf(row),
    clinic: snapshotOf(row),
    version: row.version,
    expected: evaluationOf(row).expected,
    standing:
      row.status === 'APPROVED'
        ? `Approved by ${approver?.name}, in force from ${period?.from}${period?.until ? ` to ${period.until}` : ''}`
        : NOT_FOR_BOOKING[row.status],
  };
}

export async function datedExport(caller: Caller, clinicId: string, query: unknown): Promise<DatedExport> {
  const clinic = await requireClinic(caller, clinicId, 'read');
  const range = parseInput(datedQuery, query);
  const approved = await caller.db.blueprint.findMany({
    where: { clinicId, effectiveFrom: { lte: toDateColumn(range.to) } },
    select: { version: true, regular: true, snapshot: true, effectiveFrom: true },
  });
  const versions = approved.flatMap(({ version, effectiveFrom, ...row }) =>
    effectiveFrom
      ? { ...gridOf(row), clinic: snapshotOf(row), version, from: fromDateColumn(effectiveFrom) }
      : [],
  );
  return { ...range, key: clinic.id, clinic: definitionOf(clinic), versions };
}

export async function dayPlanDocument(
  caller: Caller,
  clinicId: string,
  query: unknown,
): Promise<DayPlanDocument> {
  await requireClinic(caller, clinicId, 'read');
  const wanted = parseInput(dayQuery, query);
  const { revision, ...day } = await dayPlanForExport(caller, clinicId, wanted.date, wanted.revision);
  return { ...day, edition: revision === null ? 'Not published' : `Published revision ${revision}` };
}
