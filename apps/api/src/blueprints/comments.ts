import { parseInput } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { recordAudit } from '../audit/record.ts';
import type { Caller } from '../caller/caller.ts';
import { inClinic } from '../clinics/clinics.ts';
import { requiredText } from '../runtime/free-text.ts';
import { changeBlueprint } from './blueprints.ts';
import { say } from './messages.ts';

export function addComment(caller: Caller, blueprintId: string, input: { text: string }) {
  return changeBlueprint(caller, blueprintId, 'comment', async (tx, { version }, clinic) => {
    const { text } = parseInput(z.object({ text: requiredText }), input);
    const summary = say('commented', { version });
    await recordAudit(tx, caller.actor, { ...inClinic(clinic), action: 'blueprint.commented', summary });
    return tx.comment.create({ data: { blueprintId, authorId: caller.actor.userId, text } });
  });
}
