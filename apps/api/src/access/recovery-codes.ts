import { randomInt } from 'node:crypto';

const CODES = 10;
const LENGTH = 12;

/** They are copied to paper and back, so none of these looks like another. */
const CHARACTERS = 'abcdefghjkmnpqrstuvwxyz23456789';

/** A recovery code as it is shown and stored, however it was typed. */
export const asRecoveryCode = (typed: string) =>
  typed
    .toLowerCase()
    .replace(/\p{Dash}/gu, '')
    .replace(/.{4}(?=.)/g, '$&-');

const newCode = () => Array.from({ length: LENGTH }, () => CHARACTERS[randomInt(CHARACTERS.length)]).join('');

export const newRecoveryCodes = () => Array.from({ length: CODES }, () => asRecoveryCode(newCode()));
