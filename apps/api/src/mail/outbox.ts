import type { User } from '@clinic-blueprint/db';
import { inWords, languageOf, type Message } from '@clinic-blueprint/solver/messages';
import type { Caller } from '../caller/caller.ts';
import type { Transaction } from '../runtime/database.ts';

export const MAIL_QUEUE = 'send-mail';

/** Mail leaves the hospital's control, so it never holds patient data, nor a comment or a reason. */
export interface Letter {
  subject: Message;
  text: Message;
  /** The page that the mail leads to. */
  path: string;
  /** Of a one-time link, whose token is to follow the path. */
  linkHash?: string;
}

/** Queues a mail in the transaction of the change that it tells of. Does nothing without a mail server. */
export async function queueMail(
  tx: Transaction,
  { settings, jobs, language: senders }: Caller,
  recipients: readonly User[],
  { subject, text, path, linkHash }: Letter,
): Promise<void> {
  const reachable = recipients.filter(({ deactivatedAt, isDemo }) => !deactivatedAt && !isDemo);
  if (!settings.mail || reachable.length === 0) return;
  await tx.outgoingMail.createMany({
    data: reachable.map(({ id, language: chosen }) => {
      const language = languageOf(chosen, senders);
      return {
        userId: id,
        subject: inWords(subject, language),
        text: `${inWords(text, language)}\n\n${settings.publicUrl}${path}`,
        linkHash,
      };
    }),
  });
  await jobs.enqueue(tx, MAIL_QUEUE, MAIL_QUEUE, MAIL_QUEUE);
}
