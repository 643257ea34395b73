import { type Logger, pino } from 'pino';

export type { Logger };

/** The database's messages quote the values at fault, which may be patient references. */
const QUOTES_VALUES = /^(Prisma|DriverAdapter)/;

function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  if ('originalError' in error && error.originalError) return describeError(error.originalError);
  return {
    type: error.name,
    code: 'code' in error ? error.code : undefined,
    message: QUOTES_VALUES.test(error.name) ? 'database error' : error.message,
    stack: error.stack?.split('\n').flatMap((line) => (/^\s+at /.test(line) ? [line.trim()] : [])),
  };
}

/** JSON lines on standard error. */
export function createLogger(level: string): Logger {
  return pino(
    {
      level,
      serializers: { err: describeError },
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
