import { writeFileSync } from 'node:fs';
import { printSchema } from 'graphql';
import { schema } from './schema.ts';

/** Writes the schema to the file that is named, by default the committed one. */
writeFileSync(
  process.argv[2] ?? new URL('../../schema.graphql', import.meta.url),
  `${printSchema(schema)}\n`,
);
