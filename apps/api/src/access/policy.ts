import type { Department } from '@clinic-blueprint/db';
import { recordAudit } from '../audit/record.ts';
import type { Caller } from '../caller/caller.ts';
import { authorize } from '../caller/permissions.ts';
import { clinicTopic } from '../clinics/clinics.ts';
import type { Transaction } from '../runtime/database.ts';
import { publish } from '../runtime/events.ts';
import { administer } from './accounts.ts';
import { sayEvent } from './messages.ts';

export async function isSecondFactorRequired(db: Transaction): Promise<boolean> {
  return (await db.signInPolicy.count({ where: { requireSecondFactor: true } })) > 0;
}

/** Holds at once: whoever signed in with a password alone can do nothing until they have added an app. */
export function requireSecondFactor(caller: Caller, required: boolean): Promise<void> {
  return administer(caller, async (tx) => {
    if (required === (await isSecondFactorRequired(tx))) return;
    const policy = { requireSecondFactor: required };
    await tx.signInPolicy.upsert({ where: { id: 1 }, create: policy, update: policy });
    await recordAudit(tx, caller.actor, {
      departmentId: null,
      action: 'account.policy-changed',
      summary: sayEvent(required ? 'secondFactorRequired' : 'secondFactorOptional'),
    });
  });
}

export function hideReferences({ db, actor }: Caller, id: string, hidden: boolean): Promise<Department> {
  authorize(actor, 'manage', id);
  return db.$transaction(async (tx) => {
    const { count } = await tx.department.updateMany({
      where: { id, hidesReferences: !hidden },
      data: { hidesReferences: hidden },
    });
    if (count > 0) {
      await recordAudit(tx, actor, {
        departmentId: id,
        action: hidden ? 'department.references-hidden' : 'department.references-shown',
        summary: sayEvent(hidden ? 'referencesHidden' : 'referencesShown'),
      });
      // A day that is open on a viewer's screen follows at once.
      for (const clinic of await tx.clinic.findMany({ where: { departmentId: id }, select: { id: true } })) {
        await publish(tx, clinicTopic(clinic.id));
      }
    }
    return tx.department.findUniqueOrThrow({ where: { id } });
  });
}
