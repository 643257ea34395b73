import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const prismaFolder = join(import.meta.dirname, '../../../prisma');

// Checksums must not depend on how git ends lines on this machine.
const read = (path: string) => readFileSync(join(prismaFolder, path), 'utf8').replaceAll('\r\n', '\n');

export function readMigrations(): { name: string; sql: string }[] {
  return globSync('*/migration.sql', { cwd: join(prismaFolder, 'migrations') })
    .sort()
    .map((path) => ({ name: dirname(path), sql: read(join('migrations', path)) }));
}

export function readSchemaFiles(): { path: string; content: string }[] {
  return globSync('**/*.prisma', { cwd: prismaFolder })
    .sort()
    .map((path) => ({ path, content: read(path) }));
}
