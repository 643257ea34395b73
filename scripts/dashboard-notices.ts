// Writes the licences of the dashboard's libraries and font beside its pages. It lists all that the
// dashboard depends on, which is somewhat more than ends up in them.
import { globSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { findPackageJSON } from 'node:module';
import { dirname, join } from 'node:path';
import { noticesOf } from './notices.ts';

const web = join(import.meta.dirname, '../apps/web');
const folders = new Set([web]);
const libraries: string[] = [];

for (const folder of folders) {
  const manifest = join(folder, 'package.json');
  const { name, dependencies = {} } = JSON.parse(readFileSync(manifest, 'utf8'));
  if (!name.startsWith('@clinic-blueprint/')) libraries.push(folder);
  // Next.js carries copies of the libraries that it puts in a page.
  if (name === 'next') {
    const copies = globSync('dist/compiled/{@*/,}*/LICENSE', { cwd: folder });
    libraries.push(...copies.map((file) => join(folder, dirname(file))));
  }
  for (const dependency of Object.keys(dependencies)) {
    const found = findPackageJSON(dependency, manifest);
    if (!found) throw new Error(`${name} needs ${dependency}, which is not installed.`);
    folders.add(realpathSync(dirname(found)));
  }
}

writeFileSync(join(web, 'out/third-party-notices.txt'), noticesOf(libraries));
