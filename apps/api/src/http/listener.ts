import { once } from 'node:events';
import { createServer, type RequestListener, type ServerResponse } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

export interface Listener {
  url: string;
  /** Until this is called, requests are answered with 503. */
  serve(handler: RequestListener): void;
  /** Lets requests finish, and cuts event streams so that their subscribers reconnect elsewhere. */
  drain(seconds: number): Promise<void>;
}

const unavailable: RequestListener = (_, response) => {
  response
    .writeHead(503, { 'retry-after': '1', connection: 'close' })
    .end('Not ready. Try again in a moment.\n');
};

export async function listen(host: string, port: number): Promise<Listener> {
  const answering = new Set<ServerResponse>();
  let handler = unavailable;
  // Longer than a proxy keeps an idle connection, so that the proxy is the one to close it.
  const server = createServer({ keepAliveTimeout: 75_000 }, (request, response) => {
    if (!request.headers.accept?.includes('text/event-stream')) {
      answering.add(response);
      response.once('close', () => answering.delete(response));
    }
    handler(request, response);
  });
  await once(server.listen(port, host), 'listening');

  const everywhere = host === '0.0.0.0' || host === '::';
  const name = everywhere ? 'localhost' : isIPv6(host) ? `[${host}]` : host;
  return {
    url: `http://${name}:${(server.address() as AddressInfo).port}`,
    serve(next) {
      handler = next;
    },
    async drain(seconds) {
      handler = unavailable;
      const closed = once(server.close(), 'close');
      const deadline = Date.now() + seconds * 1000;
      while (answering.size > 0 && Date.now() < deadline) await sleep(20);
      server.closeAllConnections();
      await closed;
    },
  };
}
