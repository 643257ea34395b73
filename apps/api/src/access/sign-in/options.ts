import type { BetterAuthOptions } from 'better-auth';
import { prismaAdapter } from 'better-auth/adapters/prisma';
import { APIError } from 'better-auth/api';
import { CLIENT_ADDRESS } from '../../caller/address.ts';
import type { Services } from '../../runtime/services.ts';
import { admitted } from '../accounts.ts';
import { endOfSession } from './session-life.ts';

/** The words in which a provider refuses a request, such as `invalid_client`. Never its tokens. */
function providerComplaint(detail: unknown) {
  if (typeof detail !== 'object' || detail === null) return {};
  if (detail instanceof Error) return { err: detail };
  return Object.fromEntries(
    ['status', 'error', 'error_description'].map((name) => [name, Reflect.get(detail, name)]),
  );
}

/** What password and provider sign-in have in common. */
export function authOptions({ db, settings, log }: Services, { viaProvider }: { viaProvider: boolean }) {
  // Left out, better-auth would sign with a secret that everyone knows.
  if (!settings.secret) throw new Error('SECRET is not set.');
  return {
    appName: 'Clinic Blueprint',
    baseURL: settings.publicUrl,
    secret: settings.secret,
    database: prismaAdapter(db, { provider: 'postgresql' }),
    session: {
      // Use does not extend it: hospital computers are shared.
      expiresIn: settings.sessionHours * 3600,
      disableSessionRefresh: true,
      additionalFields: { viaProvider: { type: 'boolean', input: false, defaultValue: viaProvider } },
    },
    // throttle.ts does this: better-auth's limiter counts per address only, and counts successes too.
    rateLimit: { enabled: false },
    telemetry: { enabled: false },
    logger: {
      level: 'error',
      log: (_level, message, detail) =>
        log.warn({ reason: String(message), ...providerComplaint(detail) }, 'sign-in'),
    },
    advanced: {
      cookiePrefix: 'clinic-blueprint',
      database: { generateId: false },
      ipAddress: { ipAddressHeaders: [CLIENT_ADDRESS] },
      disableOriginCheck: false,
    },
    databaseHooks: {
      session: {
        create: {
          async before({ userId }) {
            if (!(await db.user.count({ where: { id: userId, ...admitted(settings) } }))) {
              throw new APIError('FORBIDDEN', { code: 'ACCOUNT_DEACTIVATED' });
            }
            const createdAt = new Date();
            return { data: { createdAt, expiresAt: endOfSession(settings, createdAt) } };
          },
        },
      },
    },
  } satisfies BetterAuthOptions;
}
