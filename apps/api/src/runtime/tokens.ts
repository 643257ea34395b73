import { createHash, randomBytes } from 'node:crypto';

/** 256 random bits, safe in a URL and a header. */
export const newToken = () => randomBytes(32).toString('base64url');

/** Only this is stored, so a copy of the database opens no link and holds no key. */
export const hashToken = (token: string) => createHash('sha256').update(token).digest('base64url');

export const hoursFromNow = (hours: number) => new Date(Date.now() + hours * 3_600_000);
