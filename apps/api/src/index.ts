export { assertDemoIsLocal } from './access/index.ts';
export { type Server, type ServerOptions, startServer } from './server.ts';
export { readSettings, type Settings } from './settings.ts';
export { startWorker } from './worker.ts';
