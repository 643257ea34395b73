import { inWords, type Message } from '@clinic-blueprint/solver/messages';
import type { Caller } from '../caller/caller.ts';
import { builder } from './builder.ts';

export const MessageType = builder.objectRef<Message>('Message').implement({
  description: 'A warning or a reason: a code and parameters for programs, and words for people.',
  fields: (t) => ({
    code: t.exposeString('code'),
    params: t.expose('params', { type: 'MessageParams' }),
    message: t.string({ resolve: (message, _, { language }) => inWords(message, language) }),
  }),
});

/** For fields that were released as lists of strings. */
export const worded = (messages: Message[], { language }: Pick<Caller, 'language'>): string[] =>
  messages.map((message) => inWords(message, language));
