import { BlockList, isIP } from 'node:net';
import { InputError } from '@clinic-blueprint/solver/clinic';
import { inWords, type Message } from '@clinic-blueprint/solver/messages';
import type { MiddlewareHandler } from 'hono';
import { CLIENT_ADDRESS } from '../caller/address.ts';
import { languageOfRequest } from '../errors/explain.ts';
import type { Services } from '../runtime/services.ts';
import { say } from './messages.ts';

type Settings = Pick<Services['settings'], 'demo' | 'host' | 'publicUrl'>;

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet('127.0.0.0', 8);
LOOPBACK.addAddress('::1', 'ipv6');

function isLoopback(host: string): boolean {
  const address = host.replace(/^\[(.*)\]$/, '$1');
  const version = isIP(address);
  return version === 0 ? address === 'localhost' : LOOPBACK.check(address, version === 4 ? 'ipv4' : 'ipv6');
}

const hostnameOf = (authority: string) => URL.parse(`http://${authority}`)?.hostname ?? '';

/** Anyone who reaches a demo can be its administrator, so only this computer may reach it. */
export function assertDemoIsLocal({
  demo,
  host,
  publicUrl,
}: Omit<Settings, 'publicUrl'> & Partial<Settings>) {
  const hosts = publicUrl ? [host, new URL(publicUrl).hostname] : [host];
  const remote = hosts.find((each) => !isLoopback(each));
  if (demo && remote !== undefined) {
    throw InputError.at(
      [],
      `--demo lets anyone sign in without a password, so it serves loopback only (127.0.0.1, ::1 or localhost), not ${remote}.`,
    );
  }
}

/** False also for a web page that points its own host name at this computer, and for a proxy's visitors. */
function isLocal({ headers, url }: Request): boolean {
  const hosts = [headers.get('host') ?? new URL(url).host, headers.get('x-forwarded-host')];
  const addresses = [headers.get(CLIENT_ADDRESS), ...(headers.get('x-forwarded-for')?.split(',') ?? [])];
  return (
    hosts.every((host) => host === null || isLoopback(hostnameOf(host))) &&
    addresses.every((address) => address === null || isLoopback(address.trim()))
  );
}

/** Browsers say where a request comes from, and pages cannot alter that. Programs say nothing. */
function isCrossSite({ headers, url }: Request, publicUrl: string): boolean {
  const site = headers.get('sec-fetch-site');
  if (site !== null) return site !== 'same-origin' && site !== 'none';
  const origin = headers.get('origin');
  return origin !== null && origin !== publicUrl && URL.parse(origin)?.host !== new URL(url).host;
}

function refusal(request: Request, reason: Message): Response {
  const message = inWords(reason, languageOfRequest(request));
  const code = 'FORBIDDEN';
  // In the shapes of both the sign-in routes and GraphQL.
  return Response.json({ code, message, errors: [{ message, extensions: { code } }] }, { status: 403 });
}

/** Refuses what another site makes a browser send, and with --demo all that is not from this computer. */
export function refuseCrossSite(settings: Settings, { allowLinks = false } = {}): MiddlewareHandler {
  return async ({ req }, next) => {
    if (settings.demo && !isLocal(req.raw)) {
      return refusal(req.raw, say('demoIsLocal', { url: settings.publicUrl }));
    }
    if (!(allowLinks && req.method === 'GET') && isCrossSite(req.raw, settings.publicUrl)) {
      return refusal(req.raw, say('crossSite', { url: settings.publicUrl }));
    }
    return next();
  };
}
