import type { Role } from '@clinic-blueprint/db';
import { catalogue, type Message } from '@clinic-blueprint/solver/messages';

const sayRole = catalogue<Role>('role', {
  VIEWER: { en: 'viewer', nl: 'lezer' },
  PLANNER: { en: 'planner', nl: 'planner' },
  MANAGER: { en: 'manager', nl: 'manager' },
  SCHEDULER: { en: 'scheduler', nl: 'dagplanner' },
});

export const say = catalogue('permission', {
  allRoles: { en: '{first}, {second}', nl: '{first}, {second}' },
  anyRole: { en: '{first} or {second}', nl: '{first} of {second}' },
  needsRole: {
    en: 'Only a {roles} of this department can do that.',
    nl: 'Alleen een {roles} van deze afdeling kan dat doen.',
  },
  needsAdministrator: { en: 'Only an administrator can do that.', nl: 'Alleen een beheerder kan dat doen.' },
  needsPerson: {
    en: 'An API key cannot do that. Sign in instead.',
    nl: 'Dat kan niet met een API-sleutel. Meld u aan.',
  },
});

/** Reads "planner, manager", or "planner or manager". There must be at least one. */
export const sayRoles = (roles: readonly Role[], joined: 'allRoles' | 'anyRole' = 'allRoles'): Message =>
  roles.map((role) => sayRole(role)).reduce((first, second) => say(joined, { first, second }));
