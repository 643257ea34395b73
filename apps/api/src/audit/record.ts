import type { Actor } from '../caller/actor.ts';
import type { Transaction } from '../runtime/database.ts';

export interface Change {
  departmentId: string | null;
  clinicId?: string;
  /** Subject and verb, such as `blueprint.approved`. */
  action: `${string}.${string}`;
  /** For people, such as "Approved version 3 from 2027-03-01". Never holds a patient reference. */
  summary: string;
  details?: string[];
}

/** Appends to the audit trail. It takes the transaction of the change, so that both land or neither does. */
export async function recordAudit(
  tx: Transaction,
  actor: Pick<Actor, 'userId' | 'name' | 'apiKey'>,
  change: Change,
): Promise<void> {
  const actorName = actor.apiKey ? `${actor.name} (API key ${actor.apiKey.name})` : actor.name;
  await tx.auditEvent.create({ data: { ...change, actorId: actor.userId, actorName } });
}
