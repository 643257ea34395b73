// What the hospital's provider says: about itself, and about the person who signs in.
import { z } from 'zod';
import type { Services } from '../../runtime/services.ts';

export type Oidc = NonNullable<Services['settings']['oidc']>;

type Claims = Record<string, unknown>;

const TIMEOUT_MS = 10_000;

export const issuerOf = ({ issuer }: Oidc) => issuer.replace(/\/+$/, '');
export const discoveryUrl = (oidc: Oidc) => `${issuerOf(oidc)}/.well-known/openid-configuration`;

const discovery = z.object({
  userinfo_endpoint: z.url().optional(),
  end_session_endpoint: z.url().optional(),
});
const claimsObject = z.record(z.string(), z.unknown());

/** The provider's endpoints. A failure is logged with its cause, which better-auth's own attempt swallows. */
export async function discover(
  { log }: Services,
  oidc: Oidc,
): Promise<z.output<typeof discovery> | undefined> {
  const url = discoveryUrl(oidc);
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (!response.ok) throw new Error(`It answered with status ${response.status}. Check OIDC_ISSUER.`);
    return discovery.parse(await response.json());
  } catch (err) {
    log.error({ err, url }, 'cannot reach the sign-in provider');
    return undefined;
  }
}

/** A claim by its name, which may be a URI, or by a path such as `realm_access.roles`. */
function claim(claims: Claims, name: string): unknown {
  const inside = (value: unknown, key: string) => claimsObject.safeParse(value).data?.[key];
  return claims[name] ?? name.split('.').reduce<unknown>(inside, claims);
}

const textsIn = (value: unknown) => [value].flat().filter((each) => typeof each === 'string');

function personIn(claims: Claims, oidc: Oidc) {
  const addresses = oidc.emailClaims.flatMap((name) => textsIn(claim(claims, name)));
  const groups = claim(claims, oidc.groupsClaim);
  return {
    sub: String(claims.sub),
    name: claims.name,
    email: addresses
      .find((text) => text.includes('@'))
      ?.trim()
      .toLowerCase(),
    // Entra ID and AD FS leave the claim out: their addresses come from the hospital's directory.
    emailVerified: oidc.trustEmail || String(claims.email_verified) !== 'false',
    groups: groups === undefined ? undefined : textsIn(groups),
    authenticatedAt: typeof claims.auth_time === 'number' ? claims.auth_time * 1000 : undefined,
  };
}

export type Person = ReturnType<typeof personIn>;

/** Reads a verified ID token. What it lacks is asked of the userinfo endpoint. */
export async function readPerson(
  services: Services,
  oidc: Oidc,
  idToken: string,
  accessToken?: string,
): Promise<Person> {
  const { db, log } = services;
  let claims = claimsObject.parse(
    JSON.parse(Buffer.from(idToken.split('.')[1] ?? '', 'base64url').toString()),
  );
  const usesGroups = (await db.groupRole.count()) > 0;
  const isComplete = ({ email, groups }: Person) =>
    email !== undefined && (groups !== undefined || !usesGroups);
  if (!isComplete(personIn(claims, oidc)) && accessToken) {
    const more = await userInfo(services, oidc, accessToken);
    if (more?.sub === claims.sub) claims = { ...more, ...claims };
  }
  const person = personIn(claims, oidc);
  if (!isComplete(person)) {
    const setting = person.email ? 'OIDC_GROUPS_CLAIM' : 'OIDC_EMAIL_CLAIM';
    log.warn({ claims: Object.keys(claims) }, `the provider sent no claim that ${setting} names`);
  }
  return person;
}

/** Throws when the provider is out of order, since groups that go missing would cost someone their roles. */
async function userInfo(services: Services, oidc: Oidc, accessToken: string): Promise<Claims | undefined> {
  const endpoints = await discover(services, oidc);
  if (!endpoints) throw new Error('The provider cannot be reached.');
  if (!endpoints.userinfo_endpoint) return undefined;
  const response = await fetch(endpoints.userinfo_endpoint, {
    headers: { authorization: `Bearer ${accessToken}` },
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  if (response.status >= 500)
    throw new Error(`The userinfo endpoint answered with status ${response.status}.`);
  return response.ok ? claimsObject.safeParse(await response.json().catch(() => undefined)).data : undefined;
}
