import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, print, separateOperations } from 'graphql';

const sources = globSync(join(import.meta.dirname, '../../apps/web/src/{features,shell}/**/*.{ts,tsx}'));
const documents = sources.flatMap((file) =>
  [...readFileSync(file, 'utf8').matchAll(/graphql\(\s*`([^`]+)`/g)].map(([, text]) => text),
);

/** The text of each operation that the dashboard sends, with its fragments, by name. */
export const dashboardOperations: Record<string, string> = Object.fromEntries(
  Object.entries(separateOperations(parse(documents.join('\n')))).map(([name, document]) => [
    name,
    print(document),
  ]),
);
