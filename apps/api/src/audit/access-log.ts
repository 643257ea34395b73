import type { AccessKind, Clinic, Prisma } from '@clinic-blueprint/db';
import { addressOf } from '../caller/address.ts';
import type { Caller } from '../caller/caller.ts';
import { toDateColumn } from '../runtime/database.ts';
import type { Services } from '../runtime/services.ts';
import type { AccessDetail } from './messages.ts';

type Entry = Omit<Prisma.AccessEventCreateManyInput, 'detail'> & { detail?: AccessDetail };

/**
 * Appends to the access log. When the database takes no writes, as on a full disk, the entry goes to the
 * server's own log: the ward can still read its day, and the access is still on record.
 */
export async function recordAccess({ db, log }: Pick<Services, 'db' | 'log'>, entry: Entry): Promise<void> {
  await db.accessEvent
    .createMany({ data: entry })
    .catch((err: unknown) => log.error({ err, entry }, 'access log entry not stored'));
}

/** The part of an entry that says who asked, and from where. */
export const accessBy = ({ actor, request }: Caller) => ({
  userId: actor.userId,
  userName: actor.name,
  email: actor.email,
  apiKeyName: actor.apiKey?.name ?? null,
  address: addressOf(request.headers),
});

const KINDS = { read: 'READ', subscribe: 'SUBSCRIBE', download: 'DOWNLOAD' } satisfies Record<
  string,
  AccessKind
>;

/** A page that has to reconnect often would otherwise fill the log with the same subscription. */
const SAME_SUBSCRIPTION_MS = 5 * 60_000;

const recorded = new WeakMap<Request, Map<string, Promise<void>>>();

/** Records that a day's patients leave the server. Only the first call for a day in a request counts. */
export function recordDayAccess(
  caller: Caller,
  how: keyof typeof KINDS,
  clinic: Pick<Clinic, 'id' | 'name' | 'departmentId'>,
  date: string,
): Promise<void> {
  const days = recorded.get(caller.request) ?? new Map<string, Promise<void>>();
  const key = `${clinic.id} ${date}`;
  const writing = days.get(key) ?? write();
  recorded.set(caller.request, days.set(key, writing));
  return writing;

  async function write(): Promise<void> {
    const entry = { ...accessBy(caller), kind: KINDS[how], clinicId: clinic.id, date: toDateColumn(date) };
    const createdAt = { gt: new Date(Date.now() - SAME_SUBSCRIPTION_MS) };
    if (how === 'subscribe' && (await caller.db.accessEvent.count({ where: { ...entry, createdAt } })))
      return;
    const department = await caller.db.department.findUnique({ where: { id: clinic.departmentId } });
    await recordAccess(caller, { ...entry, clinicName: clinic.name, departmentName: department?.name });
  }
}
