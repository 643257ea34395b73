import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { OAuth2Server } from 'oauth2-mock-server';
import { expect, onTestFinished, test } from 'vitest';
import { installation } from '../support/installation.ts';
import { createDatabase } from '../support/postgres.ts';
import { temporaryFolder } from '../support/processes.ts';

test("a provider with the hospital's own certificate authority is explained in the log, and works once it is named", async () => {
  const folder = await temporaryFolder();
  onTestFinished(folder.remove);
  const [key, certificate] = [join(folder.path, 'key.pem'), join(folder.path, 'certificate.pem')];
  const request =
    'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=provider -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', certificate], { stdio: 'ignore' });
  const provider = new OAuth2Server(key, certificate);
  await provider.issuer.keys.generate('RS256');
  await provider.start(0, '127.0.0.1');
  onTestFinished(() => provider.stop());
  provider.issuer.url = `https://127.0.0.1:${provider.address().port}`;

  const env = {
    OIDC_ISSUER: provider.issuer.url,
    OIDC_CLIENT_ID: 'clinic',
    OIDC_CLIENT_SECRET: 'only for tests',
  };
  const { startServer } = installation((await createDatabase()).url);
  const [wary, trusting] = await Promise.all([
    startServer('0', env),
    startServer('0', { ...env, NODE_EXTRA_CA_CERTS: certificate }),
  ]);
  const sentTo = async ({ url }) =>
    (await fetch(`${url}/api/auth/sign-in/hospital`, { redirect: 'manual' })).headers.get('location');
  await wary.printed(/self-signed certificate.*NODE_EXTRA_CA_CERTS.*cannot reach the sign-in provider/);
  expect(await sentTo(wary)).toBe('/sign-in?error=provider_unreachable');
  expect(await sentTo(trusting)).toContain(`${provider.issuer.url}/authorize`);
});
