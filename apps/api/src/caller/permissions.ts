import type { Role } from '@clinic-blueprint/db';
import { ForbiddenError, NotFoundError } from '../errors/errors.ts';
import type { Actor } from './actor.ts';
import { say, sayRoles } from './messages.ts';

/** Every role may read its department. These are the roles that may do more. */
const GRANTS = {
  read: ['VIEWER', 'PLANNER', 'MANAGER', 'SCHEDULER'],
  plan: ['PLANNER'],
  comment: ['PLANNER', 'MANAGER'],
  analyse: ['PLANNER', 'MANAGER'],
  manage: ['MANAGER'],
  schedule: ['SCHEDULER'],
  prepare: ['PLANNER', 'SCHEDULER'],
} as const satisfies Record<string, readonly Role[]>;

export type Permission = keyof typeof GRANTS;

export function can(actor: Actor, permission: Permission, departmentId: string): boolean {
  const held = actor.roles.get(departmentId) ?? [];
  return GRANTS[permission].some((role) => held.includes(role));
}

/** Throws unless the actor may. A department that is not theirs looks like one that does not exist. */
export function authorize(actor: Actor, permission: Permission, departmentId: string): void {
  if (!actor.roles.has(departmentId)) throw new NotFoundError('department');
  if (!can(actor, permission, departmentId)) {
    throw new ForbiddenError(say('needsRole', { roles: sayRoles(GRANTS[permission], 'anyRole') }));
  }
}

/** False for someone who is only a viewer, in a department that keeps patient references from its viewers. */
export function seesReferences(actor: Actor, departmentId: string): boolean {
  const held = actor.roles.get(departmentId) ?? [];
  return held.some((role) => role !== 'VIEWER' || !actor.hidingReferences?.includes(departmentId));
}

/** A Prisma filter for the rows of the departments in which the actor has a permission. */
export function ownDepartments(actor: Actor, permission: Permission = 'read') {
  return { departmentId: { in: [...actor.roles.keys()].filter((id) => can(actor, permission, id)) } };
}

/** Administering gives no access to a department's clinics: that takes a role, like for anyone. */
export function authorizeAdministrator(actor: Actor): void {
  if (!actor.isAdministrator) throw new ForbiddenError(say('needsAdministrator'));
}

/** Keeps a leaked key from making more keys, or from changing its owner's password. */
export function authorizePerson(actor: Actor): void {
  if (actor.apiKey) throw new ForbiddenError(say('needsPerson'));
}

/** Whether someone with these roles may hand one to an API key. Every role includes viewing. */
export function covers(held: readonly Role[], role: Role): boolean {
  return role === 'VIEWER' ? held.length > 0 : held.includes(role);
}
