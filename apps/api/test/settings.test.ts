import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { environment, readSettings } from '../src/runtime/settings.ts';

test('the manual has one row for each setting, with its true default', () => {
  const manual = readFileSync(new URL('../../../docs/operations.md', import.meta.url), 'utf8');
  const rows = [...manual.matchAll(/^\| `([A-Z_]+)` \| (.*?) \|/gm)].map(([, name, fallback]) => [
    name,
    fallback,
  ]);
  expect(rows.map(([name]) => name)).toEqual(Object.keys(environment.shape));
  for (const [name, fallback] of Object.entries(environment.parse({}))) {
    expect(rows).toContainEqual([name, `\`${fallback}\``]);
  }
});

test('an empty variable is absent, and a defined override wins', () => {
  const env = { PORT: '8080', HOST: '', TRUST_PROXY: 'true', PUBLIC_URL: 'https://Clinic.example/' };
  expect(readSettings(env, { port: undefined })).toMatchObject({
    port: 8080,
    host: '127.0.0.1',
    trustProxy: true,
    publicUrl: 'https://clinic.example',
  });
  expect(readSettings(env, { port: 0 }).port).toBe(0);
});

test.for([
  ['PORT', '80a', 'Give a whole number from 0 to 65535'],
  ['WORKER_CONCURRENCY', '0', 'Give a whole number from 1 to 64'],
  ['DATABASE_URL', 'mysql://root:hunter2@db', 'Give an address such as postgresql://'],
  ['PUBLIC_URL', 'clinic.example', 'Give an address that begins with https://'],
  ['PUBLIC_URL', 'https://intranet.example/clinic', 'Give the address without a path'],
  ['SECRET', 'hunter2', 'Give at least 32 random characters'],
  ['TRUST_PROXY', 'perhaps', 'Give true or false'],
  ['SMTP_URL', 'mail:hunter2@relay', 'Give an address such as smtp://'],
  ['MAIL_FROM', 'Clinic Blueprint', 'Give an email address'],
  ['BACKUP_PUBLIC_KEY', 'AGE-SECRET-KEY-hunter2', 'Give the public key'],
  ['LOG_LEVEL', 'loud', 'Give one of debug, info'],
])('%s=%s is refused by name, without repeating it', ([name, value, message]) => {
  const read = () => readSettings({ [name]: value });
  expect(read).toThrow(`${name}: ${message}`);
  expect(read).not.toThrow('hunter2');
});

test('every wrong setting is named at once', () => {
  expect(() => readSettings({ PORT: 'x', SECRET: 'x' })).toThrow(/^PORT: .*\nSECRET: /);
});

test('a schedule for backups without a folder is refused, since none would be made', () => {
  expect(() => readSettings({ BACKUP_EVERY_HOURS: '24' })).toThrow('BACKUP_DIR: Set this too');
  expect(() => readSettings({ BACKUP_KEEP: '30' })).toThrow('BACKUP_DIR: Set this too');
});

test('the OIDC settings come together or not at all', () => {
  const partial = { OIDC_ISSUER: 'https://id.example', OIDC_CLIENT_ID: 'clinic' };
  expect(() => readSettings(partial)).toThrow('OIDC_CLIENT_SECRET: Set this too');
  expect(readSettings({ ...partial, OIDC_CLIENT_SECRET: 's' }).oidc).toEqual({
    issuer: 'https://id.example',
    clientId: 'clinic',
    clientSecret: 's',
    name: 'Hospital account',
    only: false,
    scopes: ['openid', 'email', 'profile'],
    emailClaims: ['email'],
    trustEmail: false,
    groupsClaim: 'groups',
    groupsMaxDays: 14,
    endSession: false,
  });
  expect(() => readSettings({ OIDC_ONLY: 'true' })).toThrow('OIDC_ISSUER: Set this too');
});
