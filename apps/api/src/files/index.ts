import { Hono } from 'hono';
import type { HttpEnv } from '../http/env.ts';

export const routes = new Hono<HttpEnv>();
