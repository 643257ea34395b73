import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { root } from '../support/processes.ts';
import { interfacesFolder, printedBy } from './interfaces.ts';
import { releases } from './releases.ts';

/** Zod's types name every key and check of a schema, so these are compared by what they parse to. */
const SCHEMAS = ['clinicSchema', 'weightsSchema'];

/** Inside the project, so that declarations find their packages. */
function scratch() {
  const folder = mkdtempSync(join(root, 'node_modules/.released-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** A program that uses each released name, a claim to a line. */
function claimsAbout({ entries, declarations }, before: string, after: string) {
  const declared = Object.values<string>(declarations).join('\n');
  const types = [
    ...new Set(Array.from(declared.matchAll(/^export (?:interface|type) (\w+) /gm), ([, name]) => name)),
  ];
  return entries.flatMap(({ names }, i) => [
    ...names.map((name) =>
      SCHEMAS.includes(name)
        ? `(${after}${i}.${name}.parse(0) satisfies ReturnType<typeof ${before}${i}.${name}.parse>);`
        : `(${after}${i}.${name} satisfies typeof ${before}${i}.${name});`,
    ),
    ...types.map((name) => `(null! as keyof ${before}${i}.${name} satisfies keyof ${after}${i}.${name});`),
  ]);
}

/** The claims that hold of a release, and not of today's solver. */
function brokenClaims(kept): string[] {
  const folder = scratch();
  for (const [path, text] of Object.entries<string>(kept.declarations)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const imports = kept.entries.map(
    ({ entry, path }, i) =>
      `import * as released${i} from './${path}'; import * as today${i} from '@clinic-blueprint/solver${entry.slice(1)}';`,
  );
  const claims = {
    control: claimsAbout(kept, 'released', 'released'),
    real: claimsAbout(kept, 'released', 'today'),
  };
  for (const [name, lines] of Object.entries(claims)) {
    writeFileSync(join(folder, `${name}.mts`), [imports.join(' '), ...lines].join('\n'));
  }
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const flags =
    '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2024 --types node'.split(
      ' ',
    );
  const tsc = [join(root, 'node_modules/.bin/tsc'), ...flags, 'control.mts', 'real.mts'];
  const { stdout } = spawnSync(process.execPath, tsc, { cwd: folder, encoding: 'utf8' });
  const errors = Array.from(stdout.matchAll(/^(\w+)\.mts\((\d+),.*(\n .*)*/gm), ([text, file, line]) => ({
    text,
    file,
    line,
  }));
  // A declared type that an entry does not export fails in the control too.
  const unexported = new Set(errors.filter(({ file }) => file === 'control').map(({ line }) => line));
  expect(unexported.has('1'), stdout).toBe(false);
  return errors
    .filter(({ line }) => !unexported.has(line))
    .map(({ line, text }) => `${claims.real[line - 2]} ${text}`);
}

/** Where a value lacks a key that the released one had, or gives it another type. */
function lostShape(released, today, path = ''): string[] {
  if (released === null) return today === undefined ? [path] : [];
  if (typeof released !== typeof today || today === null) return [path];
  if (typeof released !== 'object') return [];
  const keys = Array.isArray(released) ? Object.keys(released).slice(0, 1) : Object.keys(released);
  return keys.flatMap((key) => lostShape(released[key], today[key], `${path}.${key}`));
}

const rounded = (value) =>
  JSON.parse(JSON.stringify(value), (_, v) => (typeof v === 'number' ? Number(v.toFixed(8)) : v));

describe.for(releases)('a program written against release $version', ({ version }) => {
  const kept = JSON.parse(readFileSync(join(interfacesFolder, `${version}.json`), 'utf8'));

  test("still compiles against the solver's exports", () => {
    expect(brokenClaims(kept)).toEqual([]);
  });

  test('would not compile if a result had lost a key', () => {
    const path = 'clinic/results.d.ts';
    const text = kept.declarations[path].replace(
      'interface Measures {',
      'interface Measures { lost: number;',
    );
    expect(brokenClaims({ ...kept, declarations: { ...kept.declarations, [path]: text } }).join()).toContain(
      "'lost'",
    );
  });

  test.for(kept.printed)('still reads the JSON of $args', ({ args, fixed, output }) => {
    const solved = join(scratch(), 'solved.json');
    writeFileSync(solved, JSON.stringify(kept.printed[0].output));
    const today = printedBy(root, args, solved);
    expect(lostShape(output, today)).toEqual([]);
    expect(rounded(today)).toMatchObject(rounded(Object.fromEntries(fixed.map((key) => [key, output[key]]))));
  });
});
