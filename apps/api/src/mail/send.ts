import type { OutgoingMail, PrismaClient, User } from '@clinic-blueprint/db';
import { lockRow } from '../runtime/database.ts';
import type { Job } from '../runtime/jobs.ts';
import type { Services } from '../runtime/services.ts';
import type { Settings } from '../runtime/settings.ts';
import { hashToken, newToken } from '../runtime/tokens.ts';
import { MAIL_QUEUE } from './outbox.ts';

/** The pause doubles from two minutes, so the last attempt comes after about 17 hours. */
const MAX_ATTEMPTS = 10;
const pauseAfter = (attempts: number) => 2 ** attempts * 60_000;
const SMTP_TIMEOUT_MS = 20_000;

type Mail = OutgoingMail & { user: User };

/** Sends what is due. A mail goes out at least once: twice only if the worker dies just after sending it. */
async function sendDueMail({ db, settings, log }: Services, _id: string, signal: AbortSignal): Promise<void> {
  const due = await db.outgoingMail.findMany({
    where: { sendAfter: { lte: new Date() } },
    include: { user: true },
    orderBy: { id: 'asc' },
  });
  if (due.length === 0) return;
  if (!settings.mail) return log.warn('mail is waiting, but this process has no SMTP_URL');
  for (const mail of due) {
    signal.throwIfAborted();
    const attempts = mail.attempts + 1;
    const claimed = await db.outgoingMail.updateMany({
      where: { id: mail.id, attempts: mail.attempts },
      data: { attempts, sendAfter: new Date(Date.now() + pauseAfter(attempts)) },
    });
    if (claimed.count === 0) continue;
    try {
      await deliver(db, settings.mail, mail);
    } catch (err) {
      const retries = attempts < MAX_ATTEMPTS;
      log[retries ? 'warn' : 'error'](
        { err, userId: mail.userId },
        retries ? 'mail not sent yet' : 'mail given up',
      );
      if (retries) continue;
    }
    await db.outgoingMail.deleteMany({ where: { id: mail.id } });
  }
}

async function deliver(db: PrismaClient, { url, from }: NonNullable<Settings['mail']>, mail: Mail) {
  const token = mail.linkHash ? await twinLink(db, mail.userId, mail.linkHash) : '';
  if (token === null || mail.user.deactivatedAt) return;
  const { createTransport } = await import('nodemailer');
  await createTransport({
    url,
    connectionTimeout: SMTP_TIMEOUT_MS,
    greetingTimeout: SMTP_TIMEOUT_MS,
    socketTimeout: SMTP_TIMEOUT_MS,
  }).sendMail({
    from,
    to: { name: mail.user.name, address: mail.user.email },
    subject: mail.subject,
    text: `${mail.text}${token}\n`,
    headers: { 'Auto-Submitted': 'auto-generated' },
  });
}

/** The token of a second link that lives and dies with the first. Null when that one no longer works. */
function twinLink(db: PrismaClient, userId: string, tokenHash: string): Promise<string | null> {
  return db.$transaction(async (tx) => {
    await lockRow(tx, 'User', userId);
    const link = await tx.accessLink.findUnique({ where: { tokenHash, expiresAt: { gt: new Date() } } });
    if (!link) return null;
    const token = newToken();
    await tx.accessLink.create({ data: { ...link, tokenHash: hashToken(token) } });
    return token;
  });
}

/** Runs when a mail is queued, and by the clock for those that could not be sent. */
export const mailJob: Job = { queue: MAIL_QUEUE, cron: '*/2 * * * *', run: sendDueMail };
