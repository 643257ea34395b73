import type { LinkPurpose } from '@clinic-blueprint/db';
import { parseInput } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { recordAudit } from '../audit/record.ts';
import { ConflictError } from '../errors/errors.ts';
import type { Transaction } from '../runtime/database.ts';
import type { Services } from '../runtime/services.ts';
import { admitted, insertUser, lockAdministration, person } from './accounts.ts';
import { newPassword } from './input.ts';
import { hashPassword, storePassword } from './passwords.ts';
import { forgetAttempts } from './sign-in/throttle.ts';
import { hashToken, hoursFromNow, newToken } from './tokens.ts';

type Settings = Services['settings'];

const PURPOSES = {
  SETUP: { hours: 24, action: 'account.set-up', summary: 'Became the first administrator' },
  INVITATION: { hours: 7 * 24, action: 'account.joined', summary: 'Accepted the invitation' },
  PASSWORD_RESET: { hours: 24, action: 'account.password-set', summary: 'Chose a password after a reset' },
} as const satisfies Record<LinkPurpose, object>;

export interface IssuedLink {
  url: string;
  expiresAt: Date;
}

export async function issueLink(
  tx: Transaction,
  { publicUrl }: Settings,
  purpose: LinkPurpose,
  userId: string | null,
): Promise<IssuedLink> {
  const token = newToken();
  const expiresAt = hoursFromNow(PURPOSES[purpose].hours);
  await tx.accessLink.create({ data: { tokenHash: hashToken(token), purpose, userId, expiresAt } });
  // Browsers do not send a fragment, so the token stays out of every access log.
  return { url: `${publicUrl}/join#${token}`, expiresAt };
}

/** A link that makes the first administrator, or null when there is one. */
export async function setupLink({ db, settings }: Services): Promise<string | null> {
  await db.accessLink.deleteMany({ where: { expiresAt: { lt: new Date() } } });
  if (await hasAdministrator(db, settings)) return null;
  return (await issueLink(db, settings, 'SETUP', null)).url;
}

async function hasAdministrator(db: Transaction, settings: Settings): Promise<boolean> {
  return (await db.user.count({ where: { isAdministrator: true, ...admitted(settings) } })) > 0;
}

/** The link of a token, with its person. Throws when it no longer works. */
export async function findLink(db: Transaction, settings: Settings, token: string) {
  const link = await db.accessLink.findFirst({
    where: {
      tokenHash: hashToken(token),
      expiresAt: { gt: new Date() },
      OR: [{ purpose: 'SETUP' }, { user: admitted(settings) }],
    },
    include: { user: true },
  });
  if (link && (link.user || !(await hasAdministrator(db, settings)))) return link;
  throw new ConflictError('This link has expired or has been used. Ask an administrator for a new one.');
}

const firstAdministrator = person.omit({ isAdministrator: true }).extend({ password: newPassword });

/** Uses up a link to set a password, and gives the id of the person. */
export async function redeemLink({ db, settings }: Services, token: string, input: unknown): Promise<string> {
  const { purpose } = await findLink(db, settings, token);
  const { password } = parseInput(
    purpose === 'SETUP' ? firstAdministrator : z.object({ password: newPassword }),
    input,
  );
  const hash = await hashPassword(password);
  return db.$transaction(async (tx) => {
    await lockAdministration(tx);
    const link = await findLink(tx, settings, token);
    const user = link.user ?? (await makeFirstAdministrator(tx, input));
    await storePassword(tx, user.id, hash);
    await forgetAttempts(tx, user.email);
    const { action, summary } = PURPOSES[purpose];
    await recordAudit(tx, { userId: user.id, name: user.name }, { departmentId: null, action, summary });
    return user.id;
  });
}

/** Takes over an account that has the address already: that is how a locked-out installation recovers. */
async function makeFirstAdministrator(tx: Transaction, input: unknown) {
  const { name, email } = parseInput(firstAdministrator, input);
  await tx.accessLink.deleteMany({ where: { purpose: 'SETUP' } });
  const data = { name, email, isAdministrator: true };
  const existing = await tx.user.findUnique({ where: { email, isDemo: false } });
  return existing
    ? tx.user.update({ where: { id: existing.id }, data: { ...data, deactivatedAt: null } })
    : insertUser(tx, data);
}
