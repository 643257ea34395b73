import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { getCACertificates, setDefaultCACertificates } from 'node:tls';
import { expect, onTestFinished, test } from 'vitest';
import { ADMINISTRATOR, installation, setUp, UNTIL_STOPPED, watchSolve } from '../support/installation.ts';
import { createDatabase } from '../support/postgres.ts';
import { freePort, postJson, temporaryFolder } from '../support/processes.ts';

/** A throwaway certificate for 127.0.0.1, which this process trusts until the test ends. */
async function certificate() {
  const folder = await temporaryFolder();
  const flags = '-x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=proxy -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', `req ${flags} -keyout key -out cert`.split(' '), {
    cwd: folder.path,
    stdio: 'ignore',
  });
  const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(folder.path, name), 'utf8'));
  await folder.remove();
  const trusted = getCACertificates();
  setDefaultCACertificates([cert]);
  onTestFinished(() => setDefaultCACertificates(trusted));
  return { key, cert };
}

/** Ends TLS and rewrites `Host`, as nginx does by default. */
async function startProxy(port: number) {
  const proxy = createServer(await certificate(), (incoming, outgoing) => {
    const headers = {
      ...incoming.headers,
      host: `127.0.0.1:${port}`,
      'x-forwarded-for': incoming.socket.remoteAddress,
    };
    const upstream = request({
      host: '127.0.0.1',
      port,
      path: incoming.url,
      method: incoming.method,
      headers,
    });
    upstream.on('response', (answer) =>
      pipeline(answer, outgoing.writeHead(answer.statusCode, answer.headers), () => {}),
    );
    pipeline(incoming, upstream, (error) => error && outgoing.destroy());
  });
  // As long as nginx's. With Node's five seconds, a slow client reuses a connection that is being closed.
  proxy.keepAliveTimeout = 75_000;
  onTestFinished(() => proxy.close().closeAllConnections());
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  return `https://127.0.0.1:${proxy.address().port}`;
}

test('behind a TLS proxy, links and cookies are for https, and events arrive while a solve runs', async () => {
  const port = await freePort();
  const publicUrl = await startProxy(port);
  const { startServer, startWorker } = installation((await createDatabase()).url);
  const [server] = await Promise.all([
    startServer(String(port), { PUBLIC_URL: publicUrl, TRUST_PROXY: 'true' }),
    startWorker(),
  ]);
  expect(server.output()).toContain(`${publicUrl}/join#`);
  const { planner, startSolve } = await setUp(server, publicUrl);

  const signedIn = await postJson(`${publicUrl}/api/auth/sign-in/email`, ADMINISTRATOR, {
    origin: publicUrl,
  });
  expect(signedIn.headers.get('set-cookie')).toMatch(/; Secure/);
  expect(signedIn.headers.get('strict-transport-security')).toMatch(/max-age/);

  const id = await startSolve(UNTIL_STOPPED);
  const watcher = watchSolve(planner, id);
  await watcher.progress();
  await planner.mutate('stopSolve', { id });
  expect(await watcher.end()).toMatchObject({ status: 'DONE' });
});
