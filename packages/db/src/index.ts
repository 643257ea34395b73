export { createPrisma, type PrismaOptions } from './client.ts';
export { connect, SetupError } from './connect.ts';
export { keptSecret } from './embedded/data-folder.ts';
export { type EmbeddedOptions, type EmbeddedPostgres, startEmbeddedPostgres } from './embedded/postgres.ts';
export { migrations } from './generated/migrations.ts';
export * from './generated/prisma/client.ts';
export { type Migration, migrate } from './migrate.ts';
