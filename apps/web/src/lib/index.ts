export { client } from './client.ts';
export { onReconnect, useConnected, watchConnection } from './connection.ts';
export * from './failure.ts';
export * from './format.ts';
export { refresh } from './refresh.ts';
export * from './request-key.ts';
export * from './url.ts';
export * from './use-action.ts';
export * from './use-data.ts';
