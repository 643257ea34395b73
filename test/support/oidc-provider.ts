import { OAuth2Server } from 'oauth2-mock-server';

/** An OpenID Connect provider on loopback, which signs in whoever `signInAs` last described. */
export async function startProvider() {
  const server = new OAuth2Server();
  await server.issuer.keys.generate('RS256');
  await server.start(0, '127.0.0.1');
  server.issuer.url = `http://127.0.0.1:${server.address().port}`;
  let claims = {};
  server.service.on('beforeTokenSigning', ({ payload }) => Object.assign(payload, claims));
  return {
    env: {
      OIDC_ISSUER: server.issuer.url,
      OIDC_CLIENT_ID: 'clinic-blueprint',
      OIDC_CLIENT_SECRET: 'only for tests',
    },
    signInAs(next: object) {
      claims = next;
    },
    stop: () => server.stop(),
  };
}
