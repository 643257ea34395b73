import { inWords, type Message } from '@clinic-blueprint/solver/messages';
import type { Caller } from '../caller/caller.ts';

/** For fields that were released as lists of strings. */
export const worded = (messages: Message[], { language }: Pick<Caller, 'language'>): string[] =>
  messages.map((message) => inWords(message, language));
