// Bundles the compiled command with the server and their libraries, so that it starts quickly, and installs
// with the tested versions and few downloads. What the root package.json depends on stays outside.
import { globSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import manifest from '../package.json' with { type: 'json' };
import { noticesOf } from './notices.ts';

const root = join(import.meta.dirname, '..');
const outdir = join(root, 'apps/cli/bundle');

// All output is in one folder, where `new URL('./x.thread.js', import.meta.url)` finds its thread.
const threads = globSync('{apps,packages}/*/src/**/*.thread.ts', { cwd: root }).map((source) =>
  source.replace(/\bsrc\b/, 'dist').replace(/ts$/, 'js'),
);

rmSync(outdir, { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: ['apps/cli/dist/main.js', ...threads].map((file) => ({
    in: file,
    out: basename(file, '.js'),
  })),
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node24',
  external: [...Object.keys(manifest.dependencies), 'pg-native'],
  // CommonJS libraries call `require` for Node's own modules.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  // Errors and GraphQL types are told apart by name, which bundling must not change.
  keepNames: true,
  metafile: true,
  logLevel: 'warning',
});

const libraries = Object.keys(metafile.inputs).flatMap(
  (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
);
writeFileSync(join(outdir, 'LICENSES.txt'), noticesOf(libraries.map((folder) => join(root, folder))));
