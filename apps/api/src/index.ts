export { assertDemoIsLocal } from './access/cross-site.ts';
export { readSettings, type Settings } from './runtime/settings.ts';
export { type Server, type ServerOptions, startServer } from './server.ts';
export { startWorker } from './worker.ts';
