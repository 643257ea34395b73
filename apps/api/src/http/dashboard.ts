import { createHash } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Handler } from 'hono';
import { getMimeType } from 'hono/utils/mime';

interface Asset {
  body: Uint8Array<ArrayBuffer>;
  headers: Record<string, string>;
  gzipped?: Promise<Uint8Array<ArrayBuffer>>;
}

/** Lets a page run its own scripts and no others, and talk to this server alone. */
function contentSecurityPolicy(html: string): string {
  const hashes = [...html.matchAll(/<script\b[^>]*>(.*?)<\/script>/gs)].flatMap(([, script]) =>
    script ? [`'sha256-${createHash('sha256').update(script).digest('base64')}'`] : [],
  );
  return [
    "default-src 'self'",
    `script-src 'self' ${hashes.join(' ')}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}

async function readAsset(file: string, path: string): Promise<Asset> {
  const body = await readFile(file);
  const headers: Record<string, string> = {
    'content-type': getMimeType(file) ?? 'application/octet-stream',
    'cache-control': path.startsWith('/_next/static/') ? 'public, max-age=31536000, immutable' : 'no-cache',
    vary: 'accept-encoding',
  };
  if (file.endsWith('.html')) headers['content-security-policy'] = contentSecurityPolicy(body.toString());
  return { body, headers };
}

/** Serves the dashboard's static export from memory: a request never names a file on disk. */
export async function serveDashboard(folder: string): Promise<Handler> {
  const assets = new Map<string, Asset>();
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const file = join(entry.parentPath, entry.name);
    const path = `/${relative(folder, file).replaceAll(sep, '/')}`;
    assets.set(path, await readAsset(file, path));
  }

  return async (c) => {
    const path = c.req.path.replace(/\/$/, '') || '/index';
    const found = assets.get(path) ?? assets.get(`${path}.html`);
    const asset = found ?? assets.get('/404.html');
    if (!asset) return c.notFound();
    const status = found ? 200 : 404;
    if (!c.req.header('accept-encoding')?.includes('gzip')) return c.body(asset.body, status, asset.headers);
    asset.gzipped ??= promisify(gzip)(asset.body);
    return c.body(await asset.gzipped, status, { ...asset.headers, 'content-encoding': 'gzip' });
  };
}
