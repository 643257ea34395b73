import { patternFault } from '@clinic-blueprint/files/references';
import { fields, InputError, parseInput } from '@clinic-blueprint/solver/clinic';
import { recordAudit } from '../audit/record.ts';
import type { Caller } from '../caller/caller.ts';
import { authorizeAdministrator } from '../caller/permissions.ts';
import type { Transaction } from '../runtime/database.ts';
import { say } from './messages.ts';

const patternInput = fields.strictObject({ pattern: fields.line(1000) });

/** The form of the hospital's patient numbers, for `checkReference`. Null until an administrator sets it. */
export async function referencePattern(db: Pick<Transaction, 'referencePattern'>): Promise<string | null> {
  return (await db.referencePattern.findFirst())?.pattern ?? null;
}

/** Null or empty text removes the pattern. References that are already stored stay as they are. */
export async function setReferencePattern(
  { db, actor }: Caller,
  text: string | null,
): Promise<string | null> {
  authorizeAdministrator(actor);
  const pattern = text?.trim() ? parseInput(patternInput, { pattern: text }).pattern : null;
  const fault = pattern && patternFault(pattern);
  if (fault) throw InputError.at(['pattern'], fault);
  return db.$transaction(async (tx) => {
    if (pattern === (await referencePattern(tx))) return pattern;
    if (pattern === null) await tx.referencePattern.deleteMany();
    else await tx.referencePattern.upsert({ where: { id: true }, create: { pattern }, update: { pattern } });
    await recordAudit(tx, actor, {
      departmentId: null,
      action: 'hospital.referencePatternSet',
      summary: pattern === null ? say('removed') : say('set', { pattern }),
    });
    return pattern;
  });
}
