/** The server sets this header, and overwrites any that a client sent. */
export const CLIENT_ADDRESS = 'x-client-address';

export const addressOf = (headers: Headers | undefined) => headers?.get(CLIENT_ADDRESS) ?? 'unknown';
