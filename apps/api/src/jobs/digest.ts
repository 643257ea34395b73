import { createHash } from 'node:crypto';

/** A short stand-in for plain data, to tell whether two requests ask the same. */
export const digestOf = (value: unknown) =>
  createHash('sha256').update(JSON.stringify(value)).digest('base64url');
