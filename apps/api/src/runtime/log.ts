import { postgresErrorOf } from '@clinic-blueprint/db';
import { type Logger, pino } from 'pino';

export type { Logger };

/** The database's messages quote the values at fault, which may be patient references. */
const QUOTES_VALUES = /^(Prisma|DriverAdapter)/;

/** These classes of SQLSTATE are about connections, rights, locks and resources, and quote no values. */
const ABOUT_THE_SERVER = /^(08|25|28|3D|40|42501|5[3578])/;

const UNKNOWN_AUTHORITY = /SELF_SIGNED|UNABLE_TO_(GET_ISSUER|VERIFY)/;
const MAX_CAUSES = 4;

function messageOf(error: Error): string {
  const fromPostgres = postgresErrorOf(error);
  if (fromPostgres) return ABOUT_THE_SERVER.test(fromPostgres.code) ? fromPostgres.message : 'database error';
  return QUOTES_VALUES.test(error.name) ? 'database error' : error.message;
}

/** With its chain of causes: "fetch failed" alone tells an operator nothing. */
function describeError(error: unknown, depth = 0): object {
  if (!(error instanceof Error)) return { message: String(error) };
  if ('originalError' in error && error.originalError) return describeError(error.originalError, depth);
  const code = 'code' in error ? error.code : undefined;
  const cause = error instanceof AggregateError ? error.errors[0] : error.cause;
  const frames = error.stack?.split('\n').flatMap((line) => (/^\s+at /.test(line) ? [line.trim()] : []));
  return {
    type: error.name,
    code,
    sqlState: postgresErrorOf(error)?.code,
    message: messageOf(error),
    advice: UNKNOWN_AUTHORITY.test(String(code))
      ? 'Name the file of the certificate authority in NODE_EXTRA_CA_CERTS.'
      : undefined,
    cause: cause instanceof Error && depth < MAX_CAUSES ? describeError(cause, depth + 1) : undefined,
    stack: depth === 0 ? frames : undefined,
  };
}

/** JSON lines on standard error. */
export function createLogger(level: string): Logger {
  return pino(
    {
      level,
      serializers: { err: (error: unknown) => describeError(error) },
      // Without a message of its own, pino would use the error's, past the serializer.
      hooks: {
        logMethod(args, write) {
          write.apply(this, args.length === 1 && typeof args[0] === 'object' ? [args[0], 'error'] : args);
        },
      },
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
    },
    process.stderr,
  );
}
