import type { Role } from '@clinic-blueprint/db';

/** Who is asking: a signed-in person, or an API key that acts for the person who made it. */
export interface Actor {
  userId: string;
  name: string;
  isAdministrator: boolean;
  /** Roles by department id. A department without roles is absent. */
  roles: ReadonlyMap<string, readonly Role[]>;
  apiKey?: { id: string; name: string };
}
