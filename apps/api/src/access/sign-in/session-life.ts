import type { Session, User } from '@clinic-blueprint/db';
import type { Job } from '../../runtime/jobs.ts';
import type { Services } from '../../runtime/services.ts';
import type { Settings } from '../../runtime/settings.ts';
import { aboutPerson } from './record.ts';

const latestEnd = ({ sessionHours }: Settings, startedAt: Date) =>
  startedAt.getTime() + sessionHours * 3_600_000;

/** When a session ends if its person does nothing more from now on. */
export function endOfSession(settings: Settings, startedAt: Date): Date {
  const idleEnd = Date.now() + (settings.idleMinutes ?? Number.POSITIVE_INFINITY) * 60_000;
  return new Date(Math.min(idleEnd, latestEnd(settings, startedAt)));
}

/**
 * How long a live session has left. Only the person's own activity, which the dashboard reports, moves its
 * end: a page that updates itself on an empty desk must not keep it open.
 */
export async function timeLeft({ db, settings }: Services, session: Session, active: boolean) {
  const expiresAt = active ? endOfSession(settings, session.createdAt) : session.expiresAt;
  if (active) {
    await db.session.updateMany({
      where: { id: session.id, expiresAt: { gt: new Date() } },
      data: { expiresAt },
    });
  }
  return {
    secondsLeft: Math.max(0, (expiresAt.getTime() - Date.now()) / 1000),
    canExtend:
      settings.idleMinutes !== undefined && expiresAt.getTime() < latestEnd(settings, session.createdAt),
  };
}

export const hasRunOut = ({ expiresAt }: Session) => expiresAt.getTime() <= Date.now();

/** For the access log: a sign-out at the time that the session ran out. */
export const expiryEntry = ({ user, expiresAt, ipAddress }: Session & { user: User }) =>
  ({
    kind: 'SIGN_OUT',
    detail: 'expired',
    createdAt: expiresAt,
    ...aboutPerson(user),
    address: ipAddress || 'unknown',
  }) as const;

function endExpiredSessions({ db }: Services): Promise<void> {
  return db.$transaction(async (tx) => {
    const ended = await tx.session.findMany({
      where: { expiresAt: { lte: new Date() } },
      include: { user: true },
      take: 5000,
    });
    const { count } = await tx.session.deleteMany({ where: { id: { in: ended.map(({ id }) => id) } } });
    if (count === 0) return;
    await tx.accessEvent.createMany({ data: ended.map(expiryEntry) });
  });
}

export const sessionExpiryJob: Job = { queue: 'end-sessions', cron: '*/10 * * * *', run: endExpiredSessions };
