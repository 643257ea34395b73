import { readdirSync } from 'node:fs';
import { join } from 'node:path';

export const releasesFolder = join(import.meta.dirname, 'fixtures');

/** What `npm run release-fixtures` kept of each release. */
export const releases = readdirSync(releasesFolder).map((version) => ({
  version,
  folder: join(releasesFolder, version),
}));
