// npm run release-fixtures: keeps this version's GraphQL schema, solver exports and command output, a populated
// database, and the API's answers about it. Every later release is tested against them. The data is illustrative.
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { demoClient } from '../support/demo-client.ts';
import { root, serving, startCommand, temporaryFolder } from '../support/processes.ts';
import { keepInterfaces } from './interfaces.ts';
import { populate, QUESTIONS } from './populate.ts';
import { releasesFolder } from './releases.ts';

const folder = join(releasesFolder, manifest.version);
const data = await temporaryFolder();
const server = await serving(startCommand(['serve', '--demo', '--port=0', '--data-dir', data.path]));
try {
  const { credentials, variables } = await populate(server.url);
  const manager = await demoClient(server.url, 'manager');
  const answers = [];
  for (const query of QUESTIONS) answers.push({ query, answer: await manager.run(query, variables) });

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const backup = await startCommand(['backup', join(folder, 'database.backup'), '--data-dir', data.path])
    .ended;
  if (backup.status !== 0) throw new Error(backup.output);
  copyFileSync(join(root, 'apps/api/schema.graphql'), join(folder, 'schema.graphql'));
  writeFileSync(join(folder, 'answers.json'), `${JSON.stringify({ credentials, variables, answers })}\n`);
  await keepInterfaces(root, manifest.version, data.path);
  console.log(`Wrote ${folder}`);
} finally {
  await server.stop();
  await data.remove();
}
