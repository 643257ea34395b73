import { type BackupSchedule, isBackupPublicKey } from '@clinic-blueprint/db';
import { InputError } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

const text = z.string().trim().min(1, 'Give a value.');
const flag = z.stringbool('Give true or false.');
const secret = (least: number) =>
  z.string().min(least, `Give at least ${least} random characters, such as from "openssl rand -hex 32".`);

function wholeNumber(least: number, most: number) {
  const message = `Give a whole number from ${least} to ${most}.`;
  return text
    .regex(/^\d+$/, message)
    .transform(Number)
    .pipe(z.int(message).min(least, message).max(most, message));
}

const webAddress = z.url({
  protocol: /^https?$/,
  error: 'Give an address that begins with https:// or http://.',
  abort: true,
});
const origin = webAddress
  .transform((address) => new URL(address))
  .refine(
    (url) => url.href === `${url.origin}/`,
    'Give the address without a path: it needs its own host name.',
  )
  .transform((url) => url.origin);

/** Every setting, by its name in the environment. docs/operations.md has a row for each. */
export const environment = z.object({
  DATABASE_URL: text
    .regex(/^postgres(ql)?:\/\//, 'Give an address such as postgresql://user:password@host:5432/database.')
    .optional(),
  DATA_DIR: text.optional(),
  // The embedded Postgres reads and checks this itself, also for `backup` and `restore`.
  POSTGRES_BIN_DIR: text.optional(),
  HOST: text.default('127.0.0.1'),
  PORT: wholeNumber(0, 65535).default(3000),
  PUBLIC_URL: origin.optional(),
  SECRET: secret(32).optional(),
  TRUST_PROXY: flag.default(false),
  OIDC_ISSUER: webAddress.optional(),
  OIDC_CLIENT_ID: text.optional(),
  OIDC_CLIENT_SECRET: text.optional(),
  OIDC_NAME: text.default('Hospital account'),
  OIDC_ONLY: flag.default(false),
  OIDC_SCOPES: text.default('openid email profile'),
  OIDC_EMAIL_CLAIM: text.default('email'),
  OIDC_TRUST_EMAIL: flag.default(false),
  OIDC_GROUPS_CLAIM: text.default('groups'),
  OIDC_GROUPS_MAX_DAYS: wholeNumber(1, 3650).default(14),
  OIDC_END_SESSION: flag.default(false),
  SESSION_HOURS: wholeNumber(1, 720).default(12),
  IDLE_MINUTES: wholeNumber(1, 1440).optional(),
  API_KEY_MAX_DAYS: wholeNumber(1, 3650).optional(),
  SMTP_URL: z
    .url({
      protocol: /^smtps?$/,
      hostname: /./,
      error: 'Give an address such as smtp://user:password@host:587.',
    })
    .optional(),
  MAIL_FROM: text
    .regex(/^([^<>\r\n]*<[^\s<>@]+@[^\s<>@]+>|[^\s<>@]+@[^\s<>@]+)$/, 'Give an email address.')
    .optional(),
  BACKUP_DIR: text.optional(),
  BACKUP_EVERY_HOURS: wholeNumber(1, 8760).default(24),
  BACKUP_KEEP: wholeNumber(1, 10_000).default(7),
  BACKUP_PUBLIC_KEY: text
    .refine(isBackupPublicKey, 'Give the public key that "clinic-blueprint backup-key" printed.')
    .optional(),
  ACCESS_LOG_RETENTION_DAYS: wholeNumber(1, 36_500).optional(),
  AUDIT_RETENTION_DAYS: wholeNumber(1, 36_500).optional(),
  REFERENCE_RETENTION_DAYS: wholeNumber(1, 3650).default(30),
  MAX_SOLVE_SECONDS: wholeNumber(1, 43_200).default(600),
  MAX_QUEUED_SOLVES: wholeNumber(1, 10_000).default(50),
  WORKER_CONCURRENCY: wholeNumber(1, 64).default(2),
  METRICS_TOKEN: secret(16).optional(),
  LOG_LEVEL: z.enum(LOG_LEVELS, `Give one of ${LOG_LEVELS.join(', ')}.`).default('info'),
});

export interface Settings {
  /** Absent: the command runs an embedded Postgres, and fills this in. */
  databaseUrl?: string;
  dataDir?: string;
  host: string;
  port: number;
  /** The origin that browsers use. Absent: the address that the server listens on. */
  publicUrl?: string;
  /** Signs sessions. Absent: the command keeps one in the data folder, and fills this in. */
  secret?: string;
  /** Set by `serve --demo` alone, never by the environment. */
  demo: boolean;
  trustProxy: boolean;
  oidc?: {
    issuer: string;
    clientId: string;
    clientSecret: string;
    name: string;
    /** Nobody signs in with a password. */
    only: boolean;
    scopes: string[];
    /** The first of these that holds an address is used. */
    emailClaims: string[];
    trustEmail: boolean;
    groupsClaim: string;
    /** How long the groups of a sign-in also count for passwords and API keys. */
    groupsMaxDays: number;
    endSession: boolean;
  };
  sessionHours: number;
  idleMinutes?: number;
  apiKeyMaxDays?: number;
  mail?: { url: string; from: string };
  backups?: BackupSchedule;
  /** Absent: that log is kept for ever. */
  logRetentionDays: { accessLog?: number; auditTrail?: number };
  referenceRetentionDays: number;
  maxSolveSeconds: number;
  maxQueuedSolves: number;
  workerConcurrency: number;
  metricsToken?: string;
  logLevel: (typeof LOG_LEVELS)[number];
}

/**
 * Reads the settings, or throws an `InputError` that names every wrong variable and never its value.
 * An empty variable counts as absent. `overrides` win where they are defined.
 */
export function readSettings(env: NodeJS.ProcessEnv, overrides: Partial<Settings> = {}): Settings {
  const parsed = environment.safeParse(Object.fromEntries(Object.entries(env).filter(([, value]) => value)));
  if (!parsed.success) {
    throw new InputError(
      parsed.error.issues.map(({ path, message }) => ({ path: path.map(String), message })),
    );
  }
  const values = parsed.data;
  return {
    databaseUrl: values.DATABASE_URL,
    dataDir: values.DATA_DIR,
    host: values.HOST,
    port: values.PORT,
    publicUrl: values.PUBLIC_URL,
    secret: values.SECRET,
    demo: false,
    trustProxy: values.TRUST_PROXY,
    oidc: oidcOf(values),
    sessionHours: values.SESSION_HOURS,
    idleMinutes: values.IDLE_MINUTES,
    apiKeyMaxDays: values.API_KEY_MAX_DAYS,
    mail: mailOf(values),
    backups: backupsOf(values, env),
    logRetentionDays: {
      accessLog: values.ACCESS_LOG_RETENTION_DAYS,
      auditTrail: values.AUDIT_RETENTION_DAYS,
    },
    referenceRetentionDays: values.REFERENCE_RETENTION_DAYS,
    maxSolveSeconds: values.MAX_SOLVE_SECONDS,
    maxQueuedSolves: values.MAX_QUEUED_SOLVES,
    workerConcurrency: values.WORKER_CONCURRENCY,
    metricsToken: values.METRICS_TOKEN,
    logLevel: values.LOG_LEVEL,
    ...Object.fromEntries(Object.entries(overrides).filter(([, value]) => value !== undefined)),
  };
}

type Values = z.output<typeof environment>;

const listIn = (text: string) => text.split(/[\s,]+/).filter(Boolean);

function oidcOf(values: Values): Settings['oidc'] {
  const { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: clientId, OIDC_CLIENT_SECRET: clientSecret } = values;
  if (issuer && clientId && clientSecret) {
    return {
      issuer,
      clientId,
      clientSecret,
      name: values.OIDC_NAME,
      only: values.OIDC_ONLY,
      scopes: listIn(values.OIDC_SCOPES),
      emailClaims: listIn(values.OIDC_EMAIL_CLAIM),
      trustEmail: values.OIDC_TRUST_EMAIL,
      groupsClaim: values.OIDC_GROUPS_CLAIM,
      groupsMaxDays: values.OIDC_GROUPS_MAX_DAYS,
      endSession: values.OIDC_END_SESSION,
    };
  }
  if (!issuer && !clientId && !clientSecret && !values.OIDC_ONLY) return undefined;
  const missing = (['OIDC_ISSUER', 'OIDC_CLIENT_ID', 'OIDC_CLIENT_SECRET'] as const).filter(
    (name) => !values[name],
  );
  throw new InputError(
    missing.map((name) => ({ path: [name], message: 'Set this too, or none of the OIDC settings.' })),
  );
}

function mailOf({ SMTP_URL: url, MAIL_FROM: from }: Values): Settings['mail'] {
  if (url && !from) throw InputError.at(['MAIL_FROM'], 'Set this too, when SMTP_URL is set.');
  return url && from ? { url, from } : undefined;
}

function backupsOf({ BACKUP_DIR: folder, ...values }: Values, given: NodeJS.ProcessEnv): Settings['backups'] {
  if (!folder && (given.BACKUP_EVERY_HOURS || given.BACKUP_KEEP)) {
    throw InputError.at(['BACKUP_DIR'], 'Set this too: without it, no scheduled backup is made.');
  }
  if (!folder) return undefined;
  return {
    folder,
    everyHours: values.BACKUP_EVERY_HOURS,
    keep: values.BACKUP_KEEP,
    publicKey: values.BACKUP_PUBLIC_KEY,
  };
}
