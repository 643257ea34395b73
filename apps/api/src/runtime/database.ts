import { NO_TIMEOUTS, Prisma } from '@clinic-blueprint/db';

export type Transaction = Prisma.TransactionClient;

/** Plain data as a value for a JSON column. */
export const toJson = (value: object) => value as Prisma.InputJsonValue;

/** A JSON column as the type that was written to it. */
export const fromJson = <Value>(column: Prisma.JsonValue) => column as Value;

/** `YYYY-MM-DD` as a value for a date column, and back. */
export const toDateColumn = (date: string) => new Date(`${date}T00:00:00Z`);
export const fromDateColumn = (column: Date) => column.toISOString().slice(0, 10);

/** Makes other transactions that lock this row wait until this one ends. */
export async function lockRow(tx: Transaction, table: Prisma.ModelName, id: string): Promise<void> {
  await tx.$queryRaw`SELECT 1 FROM ${Prisma.raw(`"${table}"`)} WHERE id = ${id} FOR NO KEY UPDATE`;
}

/** Lifts Postgres's timeouts for the rest of a transaction that is meant to be long. */
export async function withoutTimeouts(tx: Transaction): Promise<void> {
  await tx.$executeRawUnsafe(NO_TIMEOUTS);
}

export function isUniqueViolation(error: unknown): boolean {
  return error instanceof Prisma.PrismaClientKnownRequestError && error.code === 'P2002';
}

/** A Prisma filter for text that holds `part`. Prisma passes the wildcards of LIKE through, and Postgres refuses a NUL. */
export function containing(part: string) {
  const contains = part
    .toWellFormed()
    .replaceAll('\0', '')
    .replace(/[\\%_]/g, '\\$&');
  return { contains, mode: 'insensitive' } as const;
}
