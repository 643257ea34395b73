import { UnauthenticatedError } from '../errors/errors.ts';
import { languageOfRequest } from '../errors/explain.ts';
import type { Services } from '../runtime/services.ts';
import type { Actor } from './actor.ts';
import type { Caller } from './caller.ts';

export interface Context extends Caller {
  /** Null when signed out, where reading `actor` throws. */
  readonly signedIn: Actor | null;
  /** Reads the caller's session and roles again. */
  reauthenticate(): Promise<void>;
}

export async function createContext(
  services: Services,
  request: Request,
  authenticate: (request: Request) => Promise<Actor | null>,
): Promise<Context> {
  let signedIn = await authenticate(request);
  return {
    ...services,
    request,
    language: languageOfRequest(request),
    compute: services.threads.for(signedIn?.userId ?? '', request),
    get signedIn() {
      return signedIn;
    },
    get actor() {
      if (!signedIn) throw new UnauthenticatedError();
      return signedIn;
    },
    async reauthenticate() {
      signedIn = await authenticate(request);
    },
  };
}
