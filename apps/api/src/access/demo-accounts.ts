import type { Department, Role } from '@clinic-blueprint/db';
import { type Actor, rolesOf } from '../caller/actor.ts';
import type { Transaction } from '../runtime/database.ts';
import type { Services } from '../runtime/services.ts';

const DEPARTMENTS = { hpb: 'HPB oncology', lung: 'Lung oncology (illustrative)' };

const ACCOUNTS = {
  planner: { name: 'Planner', department: 'hpb', role: 'PLANNER' },
  manager: { name: 'Manager', department: 'hpb', role: 'MANAGER' },
  secondManager: { name: 'Second manager', department: 'hpb', role: 'MANAGER' },
  scheduler: { name: 'Scheduler', department: 'hpb', role: 'SCHEDULER' },
  viewer: { name: 'Viewer', department: 'hpb', role: 'VIEWER' },
  lungPlanner: { name: 'Lung planner', department: 'lung', role: 'PLANNER' },
  lungManager: { name: 'Lung manager', department: 'lung', role: 'MANAGER' },
  administrator: { name: 'Administrator' },
} as const satisfies Record<string, { name: string; department?: keyof typeof DEPARTMENTS; role?: Role }>;

export interface DemoAccounts {
  departments: Record<keyof typeof DEPARTMENTS, Department>;
  actors: Record<keyof typeof ACCOUNTS, Actor>;
}

/** Makes the demo's departments and accounts where they are missing. The accounts have no password. */
export async function createDemoAccounts({ db }: { db: Transaction }): Promise<DemoAccounts> {
  const department = (name: string) =>
    db.department.upsert({ where: { name }, create: { name }, update: {} });
  const departments = { hpb: await department(DEPARTMENTS.hpb), lung: await department(DEPARTMENTS.lung) };
  const actors: Record<string, Actor> = {};
  for (const [key, account] of Object.entries(ACCOUNTS)) {
    const { name } = account;
    const email = `${name.toLowerCase().replace(' ', '-')}@demo.example`;
    const memberships =
      'role' in account ? [{ departmentId: departments[account.department].id, role: account.role }] : [];
    const isAdministrator = key === 'administrator';
    const user = await db.user.upsert({
      where: { email, isDemo: true },
      create: { name, email, isAdministrator, isDemo: true, memberships: { create: memberships } },
      update: {},
    });
    actors[key] = { userId: user.id, name, email, isAdministrator, roles: rolesOf(memberships) };
  }
  return { departments, actors: actors as DemoAccounts['actors'] };
}

/** The accounts that one click signs in to: none without --demo. */
export async function listDemoAccounts({ db, settings }: Services) {
  if (!settings.demo) return [];
  const users = await db.user.findMany({
    where: { isDemo: true, deactivatedAt: null },
    include: { memberships: { include: { department: true } } },
    orderBy: { id: 'asc' },
  });
  return users.map(({ id, name, email, isAdministrator, memberships }) => {
    const departments = new Set(memberships.map(({ department }) => department.name));
    const description = [...departments].join(', ') || (isAdministrator ? 'Departments and accounts' : '');
    return { id, name, email, description };
  });
}
