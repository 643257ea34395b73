import type { LinkPurpose, User } from '@clinic-blueprint/db';
import { parseInput } from '@clinic-blueprint/solver/clinic';
import { recordAudit } from '../audit/record.ts';
import type { Caller } from '../caller/caller.ts';
import { ConflictError } from '../errors/errors.ts';
import { say as sayMail } from '../mail/messages.ts';
import { queueMail } from '../mail/outbox.ts';
import type { Transaction } from '../runtime/database.ts';
import type { Services } from '../runtime/services.ts';
import { hashToken, hoursFromNow, newToken } from '../runtime/tokens.ts';
import { admitted, insertUser, lockAdministration, person } from './accounts.ts';
import { refuseCommonPassword } from './common-passwords.ts';
import { newPassword } from './input.ts';
import { say, sayEvent } from './messages.ts';
import { hashPassword, removeSecondFactor, storePassword } from './passwords.ts';
import { SignInRefusal } from './refusal.ts';
import { forgetAttempts } from './throttle.ts';

type Settings = Services['settings'];

const PURPOSES = {
  SETUP: { hours: 24, action: 'account.set-up', summary: sayEvent('setUp') },
  INVITATION: { hours: 7 * 24, action: 'account.joined', summary: sayEvent('joined') },
  PASSWORD_RESET: { hours: 24, action: 'account.password-set', summary: sayEvent('passwordSet') },
} as const satisfies Record<LinkPurpose, object>;

export interface IssuedLink {
  url: string;
  expiresAt: Date;
}

/** The token follows it. Browsers do not send a fragment, so the token stays out of every access log. */
const LINK_PATH = '/join#';

async function issueLink(
  tx: Transaction,
  { publicUrl }: Settings,
  purpose: LinkPurpose,
  userId: string | null,
) {
  const token = newToken();
  const expiresAt = hoursFromNow(PURPOSES[purpose].hours);
  const { tokenHash } = await tx.accessLink.create({
    data: { tokenHash: hashToken(token), purpose, userId, expiresAt },
  });
  return { url: `${publicUrl}${LINK_PATH}${token}`, expiresAt, tokenHash };
}

/** Makes a link for an administrator to hand over, and mails one too where there is a mail server. */
export async function handOutLink(
  tx: Transaction,
  caller: Caller,
  purpose: 'INVITATION' | 'PASSWORD_RESET',
  account: User,
): Promise<IssuedLink> {
  const { tokenHash, ...link } = await issueLink(tx, caller.settings, purpose, account.id);
  const letter = purpose === 'INVITATION' ? 'invitation' : 'reset';
  await queueMail(tx, caller, [account], {
    subject: sayMail(`${letter}Subject`),
    text: sayMail(letter, { who: caller.actor.name }),
    path: LINK_PATH,
    linkHash: tokenHash,
  });
  return link;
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
  throw new ConflictError(say('deadLink'));
}

const nameAndAddress = person.omit({ isAdministrator: true });

/** The password in the input, hashed. Null where nobody has one. */
async function chosenPassword(
  settings: Settings,
  owner: User | null,
  input: unknown,
): Promise<string | null> {
  if (settings.oidc?.only && owner) throw new SignInRefusal('providerOnly');
  if (settings.oidc?.only) return null;
  const named = owner ? { ...Object(input), name: owner.name, email: owner.email } : input;
  const { password, ...whose } = parseInput(nameAndAddress.extend({ password: newPassword }), named);
  await refuseCommonPassword('password', password, whose);
  return hashPassword(password);
}

/** Uses up a link to set a password or to make the first administrator, and gives the id of the person. */
export async function redeemLink({ db, settings }: Services, token: string, input: unknown): Promise<string> {
  const { purpose, user: owner } = await findLink(db, settings, token);
  const hash = await chosenPassword(settings, owner, input);
  return db.$transaction(async (tx) => {
    await lockAdministration(tx);
    const link = await findLink(tx, settings, token);
    const user = link.user ?? (await makeFirstAdministrator(tx, input));
    if (hash) await storePassword(tx, user.id, hash);
    await removeSecondFactor(tx, user.id);
    await forgetAttempts(tx, user.email);
    const { action, summary } = PURPOSES[purpose];
    await recordAudit(tx, { userId: user.id, name: user.name }, { departmentId: null, action, summary });
    return user.id;
  });
}

/** Takes over an account that has the address already: that is how a locked-out installation recovers. */
async function makeFirstAdministrator(tx: Transaction, input: unknown) {
  const { name, email } = parseInput(nameAndAddress, input);
  await tx.accessLink.deleteMany({ where: { purpose: 'SETUP' } });
  const data = { name, email, isAdministrator: true };
  const existing = await tx.user.findUnique({ where: { email, isDemo: false } });
  return existing
    ? tx.user.update({ where: { id: existing.id }, data: { ...data, deactivatedAt: null } })
    : insertUser(tx, data);
}
