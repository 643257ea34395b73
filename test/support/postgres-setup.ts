import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { migrate, startEmbeddedPostgres } from '@clinic-blueprint/db';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  export interface ProvidedContext {
    postgresUrl: string;
  }
}

/** Starts one Postgres for a project's test files, and migrates `template1`, which new databases copy. */
export default async function setUp(project: TestProject) {
  const dataDir = await mkdtemp(join(tmpdir(), 'clinic-blueprint-test-'));
  const postgres = await startEmbeddedPostgres({ dataDir, settings: { fsync: 'off', max_connections: 400 } });
  const tearDown = async () => {
    await postgres.stop();
    await rm(dataDir, { recursive: true });
  };
  await migrate(new URL('/template1', postgres.url).href).catch(async (error) => {
    await tearDown();
    throw error;
  });
  project.provide('postgresUrl', postgres.url);
  return tearDown;
}
