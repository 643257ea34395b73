import { InputError } from '@clinic-blueprint/solver/clinic';

/** Also stands for another department's record, which must look the same. */
export class NotFoundError extends Error {
  override name = 'NotFoundError';

  constructor(what: string) {
    super(`That ${what} does not exist.`);
  }
}

export class ForbiddenError extends Error {
  override name = 'ForbiddenError';
}

/** The record's present state does not allow the change. */
export class ConflictError extends Error {
  override name = 'ConflictError';
}

/** Someone else saved the record after the caller read it. */
export class StaleError extends Error {
  override name = 'StaleError';
  readonly currentRevision: number;

  constructor(what: string, currentRevision: number) {
    super(`This ${what} was changed elsewhere after you opened it. Your changes have not been saved.`);
    this.currentRevision = currentRevision;
  }
}

export class UnauthenticatedError extends Error {
  override name = 'UnauthenticatedError';

  constructor() {
    super('Sign in, or send an API key.');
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
