import { InputError } from '@clinic-blueprint/solver/clinic';
import type { Message } from '@clinic-blueprint/solver/messages';
import { say, sayNotFound, sayStale } from './messages.ts';

/** Why a request was refused. `explain` puts it into the caller's language. */
export class Refusal extends Error {
  readonly reason: Message;

  constructor(reason: Message) {
    super(reason.message);
    this.reason = reason;
  }
}

/** Also stands for another department's record, which must look the same. */
export class NotFoundError extends Refusal {
  override name = 'NotFoundError';

  constructor(what: Parameters<typeof sayNotFound>[0]) {
    super(sayNotFound(what));
  }
}

export class ForbiddenError extends Refusal {
  override name = 'ForbiddenError';
}

/** The record's present state does not allow the change. */
export class ConflictError extends Refusal {
  override name = 'ConflictError';
}

/** Someone else saved the record after the caller read it. */
export class StaleError extends Refusal {
  override name = 'StaleError';
  readonly currentRevision: number;

  constructor(what: Parameters<typeof sayStale>[0], currentRevision: number) {
    super(sayStale(what));
    this.currentRevision = currentRevision;
  }
}

export class UnauthenticatedError extends Refusal {
  override name = 'UnauthenticatedError';

  constructor() {
    super(say('signedOut'));
  }
}

/** The errors that a mutation returns as values. */
export const TYPED_ERRORS = [InputError, NotFoundError, ForbiddenError, ConflictError, StaleError];

const EXPECTED = [
  { type: InputError, code: 'BAD_USER_INPUT', status: 400 },
  { type: UnauthenticatedError, code: 'UNAUTHENTICATED', status: 401 },
  { type: ForbiddenError, code: 'FORBIDDEN', status: 403 },
  { type: NotFoundError, code: 'NOT_FOUND', status: 404 },
  { type: ConflictError, code: 'CONFLICT', status: 409 },
  { type: StaleError, code: 'STALE', status: 409 },
] as const;

/** The GraphQL code and HTTP status of an error that callers may see. Any other error is masked. */
export function expectedError(error: unknown) {
  return EXPECTED.find(({ type }) => error instanceof type);
}
