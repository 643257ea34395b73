import type { Hono } from 'hono';
import type { Actor } from '../caller/actor.ts';
import type { Services } from '../runtime/services.ts';
import { actorOfKey, keyIn } from './api-keys.ts';
import { assertDemoIsLocal } from './cross-site.ts';
import { setupLink } from './links.ts';
import { signInRoutes } from './sign-in/routes.ts';
import { createSessions } from './sign-in/sessions.ts';

export interface Access {
  /** To be mounted at /api. */
  routes: Hono;
  /** Reads the database on every call, so a revoked key, role or account stops working at once. */
  authenticate(request: Request): Promise<Actor | null>;
  /** A one-time link that makes the first administrator, or null when there is one. */
  setupLink(): Promise<string | null>;
}

export function createAccess(services: Services): Access {
  assertDemoIsLocal(services.settings);
  const sessions = createSessions(services);
  return {
    routes: signInRoutes(services, sessions),
    authenticate({ headers }) {
      const key = keyIn(headers);
      return key ? actorOfKey(services, key) : sessions.actorOf(headers);
    },
    setupLink: () => setupLink(services),
  };
}
