import { parseInput } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { recordAudit } from '../audit/record.ts';
import { inClinic } from '../clinics/clinics.ts';
import { builder } from '../graphql/builder.ts';
import type { Caller } from '../graphql/context.ts';
import { globalId, localId } from '../graphql/ids.ts';
import { requiredText } from '../graphql/text.ts';
import { changeBlueprint } from './blueprints.ts';

function addComment(caller: Caller, blueprintId: string, input: { text: string }) {
  return changeBlueprint(caller, blueprintId, 'comment', async (tx, { version }, clinic) => {
    const { text } = parseInput(z.object({ text: requiredText }), input);
    const summary = `Commented on version ${version}`;
    await recordAudit(tx, caller.actor, { ...inClinic(clinic), action: 'blueprint.commented', summary });
    return tx.comment.create({ data: { blueprintId, authorId: caller.actor.userId, text } });
  });
}

const CommentType = builder.prismaObject('Comment', {
  fields: (t) => ({
    id: t.id({ resolve: ({ id }) => globalId('Comment', id) }),
    author: t.relation('author'),
    text: t.exposeString('text'),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
  }),
});

builder.prismaObjectField('Blueprint', 'comments', (t) =>
  t.relatedConnection('comments', {
    description: 'Oldest first.',
    cursor: 'id',
    query: { orderBy: { id: 'asc' } },
  }),
);

builder.mutationField('commentOnBlueprint', (t) =>
  t.field({
    type: CommentType,
    errors: {},
    args: { id: t.arg.id({ required: true }), text: t.arg.string({ required: true }) },
    resolve: (_, { id, ...input }, context) => addComment(context, localId(id), input),
  }),
);
