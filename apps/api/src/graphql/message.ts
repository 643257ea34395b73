import { inWords, type Message } from '@clinic-blueprint/solver/messages';
import { builder } from './builder.ts';

export const MessageType = builder.objectRef<Message>('Message').implement({
  description: 'A warning or a reason: a code and parameters for programs, and words for people.',
  fields: (t) => ({
    code: t.exposeString('code'),
    params: t.expose('params', { type: 'MessageParams' }),
    message: t.string({ resolve: (message, _, { language }) => inWords(message, language) }),
  }),
});
