/** An error as Postgres sent it. `code` is its SQLSTATE, such as `53100` for a full disk. */
export interface PostgresError {
  code: string;
  message: string;
}

const field = (value: unknown, name: string): unknown =>
  typeof value === 'object' && value !== null ? Reflect.get(value, name) : undefined;

/** Finds Postgres's own error inside one of the driver's, the adapter's or Prisma's. */
export function postgresErrorOf(error: unknown): PostgresError | undefined {
  if (error === undefined) return undefined;
  const code = field(error, 'originalCode') ?? (field(error, 'severity') && field(error, 'code'));
  if (typeof code === 'string') {
    return { code, message: String(field(error, 'originalMessage') ?? field(error, 'message')) };
  }
  return postgresErrorOf(field(field(error, 'meta'), 'driverAdapterError') ?? field(error, 'cause'));
}

export const isLockTimeout = (error: unknown) => postgresErrorOf(error)?.code === '55P03';
export const isDiskFull = (error: unknown) => postgresErrorOf(error)?.code === '53100';
