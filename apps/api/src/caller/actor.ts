import type { Role } from '@clinic-blueprint/db';

/** Who is asking: a signed-in person, or an API key that acts for the person who made it. */
export interface Actor {
  userId: string;
  name: string;
  email: string;
  isAdministrator: boolean;
  /** Roles by department id. A department without roles is absent. */
  roles: ReadonlyMap<string, readonly Role[]>;
  /** The ids of departments that keep patient references from viewers. */
  hidingReferences?: readonly string[];
  /** Set while they must add an authenticator app first. Until then they have no roles. */
  needsSecondFactor?: boolean;
  apiKey?: { id: string; name: string };
}

/** Groups a person's memberships into `Actor.roles`. */
export function rolesOf(memberships: { departmentId: string; role: Role }[]): Map<string, Role[]> {
  const groups = Map.groupBy(memberships, ({ departmentId }) => departmentId);
  return new Map([...groups].map(([id, group]) => [id, group.map(({ role }) => role)]));
}
