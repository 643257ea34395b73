import { isDiskFull, isLockTimeout } from '@clinic-blueprint/db';
import { inWords, type Language } from '@clinic-blueprint/solver/messages';
import { say } from './messages.ts';

function classify(error: unknown) {
  if (isLockTimeout(error)) return { status: 409, code: 'CONFLICT', reason: say('busy') } as const;
  const reason = say(isDiskFull(error) ? 'diskFull' : 'unexpected');
  return { status: 500, code: 'INTERNAL_SERVER_ERROR', reason } as const;
}

/** What a caller is told of an error that no rule threw. Its own message may hold data, and stays here. */
export function maskFailure(error: unknown, language: Language) {
  const { status, code, reason } = classify(error);
  const extensions = { code, reason: { code: reason.code, params: reason.params } };
  return { status, answer: { message: inWords(reason, language), extensions } };
}
