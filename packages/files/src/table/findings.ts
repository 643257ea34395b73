import { inWords, type Language, type Message } from '@clinic-blueprint/solver/messages';
import { say } from './messages.ts';

/** What stands between a table and its result. Every kind but `rows` is settled by one choice. */
export interface Obstacle extends Message {
  kind: 'column' | 'date-order' | 'hidden-rows' | 'fill-down' | 'merged-rows' | 'weekdays' | 'day' | 'rows';
}

/** Why a row that holds a patient does not count. */
export const LEFT_OUT_REASONS = [
  'cancelled',
  'noShow',
  'hidden',
  'filter',
  'period',
  'weekday',
  'unusable',
] as const;
export type LeftOutReason = (typeof LEFT_OUT_REASONS)[number];

export const leftOutBecause = (reason: LeftOutReason): Message => say('leftOutBecause', { reason });

/** The same message, with its text in a language. */
export const worded = <Said extends Message>(said: Said, language: Language = 'en'): Said => ({
  ...said,
  message: inWords(said, language),
});
