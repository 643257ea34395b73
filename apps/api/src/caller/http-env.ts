import type { HttpBindings } from '@hono/node-server';
import type { Logger } from '../runtime/log.ts';
import type { Context } from './context.ts';

/** What a route finds on Hono's context. `caller` is set under /graphql and /files. */
export interface HttpEnv {
  Bindings: HttpBindings;
  Variables: { log: Logger; caller: Context };
}
