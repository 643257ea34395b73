import type { PrismaClient } from '@clinic-blueprint/db';
import { batched } from './batch.ts';

type Context = { db: PrismaClient };

/**
 * Follows a foreign key, for the relations that nearly every page asks for. Prisma would read a shared row
 * again for each row that names it, one relation after another, and also for a key that is null.
 *
 * It checks no rights. Give it only an id from a row that the caller may see, never one from a request.
 */
function byId<Row extends { id: string }>(
  load: (db: PrismaClient, filter: { where: { id: { in: string[] } } }) => Promise<Row[]>,
) {
  const rowsOf = batched(
    (db, ids) => load(db, { where: { id: { in: ids } } }),
    ({ id }) => id,
  );

  async function get(context: Context, id: string): Promise<Row> {
    const [row] = await rowsOf(context, id);
    if (!row) throw new Error(`The record ${id} is missing.`);
    return row;
  }

  return Object.assign(get, {
    orNull: (context: Context, id: string | null | undefined) => (id ? get(context, id) : null),
    prime: (context: Context, row: Row) => rowsOf.prime(context, row.id, [row]),
  });
}

export const blueprintById = byId((db, filter) => db.blueprint.findMany(filter));
export const clinicById = byId((db, filter) => db.clinic.findMany(filter));
export const departmentById = byId((db, filter) => db.department.findMany(filter));
export const solveById = byId((db, filter) => db.solve.findMany(filter));
export const userById = byId((db, filter) => db.user.findMany(filter));
export const weightProfileById = byId((db, filter) => db.weightProfile.findMany(filter));
