import type { Clinic } from '@clinic-blueprint/db';
import type { Caller } from '../caller/caller.ts';
import { globalId } from '../graphql/ids.ts';
import type { Transaction } from '../runtime/database.ts';
import { say } from './messages.ts';
import { queueMail } from './outbox.ts';

async function describe(tx: Transaction, { actor }: Caller, id: string) {
  const blueprint = await tx.blueprint.findUniqueOrThrow({ where: { id }, include: { clinic: true } });
  return {
    ...blueprint,
    params: { who: actor.name, clinic: blueprint.clinic.name, version: blueprint.version },
    makers: [blueprint.authorId, blueprint.submittedById ?? blueprint.authorId, ...blueprint.editorIds],
    path: `/blueprint?id=${globalId('Blueprint', id)}`,
  };
}

const managersOf = (tx: Transaction, { departmentId }: Clinic, except: string[]) =>
  tx.user.findMany({
    where: { id: { notIn: except }, memberships: { some: { departmentId, role: 'MANAGER' } } },
  });

/** Tells the managers who may decide on a version that it has been submitted. */
export async function mailProposal(tx: Transaction, caller: Caller, blueprintId: string): Promise<void> {
  if (!caller.settings.mail) return;
  const { clinic, params, makers, path } = await describe(tx, caller, blueprintId);
  const managers = await managersOf(tx, clinic, [...makers, caller.actor.userId]);
  await queueMail(tx, caller, managers, {
    subject: say('proposalSubject', params),
    text: say('proposal', params),
    path,
  });
}

/** Tells those who made, edited or submitted a version what was decided, if they are still in the department. */
export async function mailDecision(
  tx: Transaction,
  caller: Caller,
  blueprintId: string,
  decision: 'approved' | 'rejected',
): Promise<void> {
  if (!caller.settings.mail) return;
  const { clinic, params, makers, path } = await describe(tx, caller, blueprintId);
  const recipients = await tx.user.findMany({
    where: {
      id: { in: makers, not: caller.actor.userId },
      memberships: { some: { departmentId: clinic.departmentId } },
    },
  });
  await queueMail(tx, caller, recipients, {
    subject: say(`${decision}Subject`, params),
    text: say(decision, params),
    path,
  });
}

/** Tells the managers that a weekday was added, on which the version in force now also runs. */
export async function mailOutdated(tx: Transaction, caller: Caller, clinic: Clinic): Promise<void> {
  if (!caller.settings.mail) return;
  const params = { who: caller.actor.name, clinic: clinic.name };
  await queueMail(tx, caller, await managersOf(tx, clinic, [caller.actor.userId]), {
    subject: say('outdatedSubject', params),
    text: say('outdated', params),
    path: `/clinic?id=${globalId('Clinic', clinic.id)}`,
  });
}
