// No Docker engine is assumed: these read the two files, and run their commands as plain processes.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect, startEmbeddedPostgres } from '@clinic-blueprint/db';
import { expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { forThisTest, QUICK, SECRET, setUp, watchSolve } from '../support/installation.ts';
import {
  freePort,
  root,
  serving,
  startCommand,
  startProcess,
  temporaryFolder,
} from '../support/processes.ts';

const read = (name: string) => readFileSync(join(root, name), 'utf8');
const compose = parse(read('docker-compose.yml'), { merge: true });
const { postgres, server, worker } = compose.services;

test('no container runs as root, and no secret has a default', () => {
  expect(
    read('Dockerfile')
      .split(/^FROM /m)
      .at(-1),
  ).toMatch(/^USER node$/m);
  expect([postgres.user, server.user, worker.user]).toEqual(['postgres', undefined, undefined]);
  const secrets = [
    postgres.environment.POSTGRES_PASSWORD,
    server.environment.PGPASSWORD,
    server.environment.SECRET,
    worker.environment.PGPASSWORD,
  ];
  for (const secret of secrets) expect(secret).toMatch(/^\$\{\w+:\?/);
});

test('the data is on a volume, Postgres is not published, and nothing keeps workers from scaling', () => {
  expect(compose.volumes).toHaveProperty(postgres.volumes[0].split(':')[0]);
  expect(compose.volumes).toHaveProperty(server.volumes[0].split(':')[0]);
  expect(postgres).toHaveProperty('healthcheck');
  expect([postgres.ports, worker.ports, worker.container_name]).toEqual([undefined, undefined, undefined]);
});

test('the commands, settings and health checks work together, for a database owner who is no superuser', async () => {
  const dotEnv = { POSTGRES_PASSWORD: 'p@ss/word#1', SECRET, PUBLIC_URL: 'https://clinic.hospital.example' };
  const folder = await temporaryFolder();
  onTestFinished(folder.remove);
  const database = await startEmbeddedPostgres({ dataDir: folder.path });
  onTestFinished(() => database.stop());
  const { host } = new URL(database.url);

  // What psql does with the script that the image runs on an empty volume.
  const script = read(postgres.volumes.find((volume) => volume.includes('initdb.d')).split(':')[0]);
  const [getenv, variable, name] = /^\\getenv (\w+) (\w+)$/m.exec(script);
  const statements = script.replace(getenv, '').replace(`:'${variable}'`, `'${dotEnv[name]}'`).split(';\n');
  const superuser = await connect(database.url);
  for (const statement of statements) await superuser.query(statement);
  const roles = await superuser.query(
    'SELECT rolname, rolsuper FROM pg_authid WHERE rolpassword IS NOT NULL',
  );
  expect(roles.rows).toEqual([
    { rolname: new URL(server.environment.DATABASE_URL).username, rolsuper: false },
  ]);

  /** Starts a service, with loopback and free ports in place of its container's network. */
  async function up(service) {
    const port = String(await freePort());
    const local = (text: string) =>
      text
        .replace(/\b300[01]\b/, port)
        .replace('0.0.0.0', '127.0.0.1')
        .replace('postgres:5432', host)
        .replace(/\$\{(\w+):\?.*\}/, (_, name) => dotEnv[name]);
    const env = Object.fromEntries(
      Object.entries<string>(service.environment).map(([name, value]) => [name, local(value)]),
    );
    const started = forThisTest(startCommand(service.command.map(local), { env }));
    await started.printed(/Ctrl-C/);
    const [, program, ...args] = service.healthcheck.test.map(local);
    return { ...started, health: async () => (await startProcess(program, args).ended).status };
  }

  const containers = await Promise.all([up(server), up(worker), up(worker)]);
  const health = () => Promise.all(containers.map((container) => container.health()));
  expect(await health()).toEqual([0, 0, 0]);
  const { planner, startSolve } = await setUp(await serving(containers[0]));
  expect(await watchSolve(planner, await startSolve(QUICK)).end()).toMatchObject({ status: 'DONE' });

  await superuser.query('DROP DATABASE clinic_blueprint WITH (FORCE)');
  await superuser.end();
  expect(await health()).toEqual([1, 1, 1]);
});
