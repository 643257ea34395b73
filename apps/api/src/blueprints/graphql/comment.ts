import { builder } from '../../graphql/builder.ts';
import { globalId, localId } from '../../graphql/ids.ts';
import { addComment } from '../comments.ts';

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
