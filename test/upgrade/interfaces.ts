import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from '../support/processes.ts';

/** What programs can use of a built checkout, besides GraphQL: the solver's exports, and the command's JSON. */

export const interfacesFolder = join(import.meta.dirname, 'interfaces');

const HPB = 'examples/clinics/hpb-current.json';
/** Stands for the blueprint file that the first call prints. */
const SOLVED = '<solved>';

/** Each call, with the keys whose values are fixed. Of the other keys, only the shape is. */
const CALLS = [
  { args: ['solve', HPB], fixed: ['bound', 'method'] },
  { args: ['solve', HPB, '--method', 'average'], fixed: ['regular', 'expected', 'lowerBound', 'bound'] },
  {
    args: ['solve', 'examples/clinics/two-disciplines.json', '--method', 'saa', '--replications', '2'],
    fixed: ['bound'],
  },
  { args: ['evaluate', HPB, SOLVED], fixed: ['expected', 'scenarios'] },
  { args: ['plan', HPB, SOLVED, 'examples/patients.csv'], fixed: ['totals', 'postponed'] },
  {
    args: ['simulate', HPB, SOLVED, '--duration-cv', '0.3', '--no-show', '0.1', '--days', '200'],
    fixed: ['mean'],
  },
  {
    args: ['estimate', 'examples/history.csv'],
    fixed: ['patients', 'clinicDays', 'disciplines', 'tumourTypes', 'demand'],
  },
];

export function printedBy(checkout: string, args: string[], solved: string) {
  const command = [
    join(checkout, 'apps/cli/bin/clinic-blueprint.js'),
    ...args.map((arg) => (arg === SOLVED ? solved : arg)),
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, [...command, '--json'], {
    cwd: root,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** The declaration files that the solver's entries lead to, by their path in `dist`. */
function declarationsOf(solver: string, entries: string[]) {
  const files = {};
  const add = (path: string) => {
    if (files[path]) return;
    files[path] = readFileSync(join(solver, 'dist', path), 'utf8');
    for (const [, target] of files[path].matchAll(/['"](\.\.?\/[^'"]+)\.[tj]s['"]/g))
      add(posix.join(path, '..', `${target}.d.ts`));
  };
  for (const entry of entries) add(entry.replace(/\.js$/, '.d.ts'));
  return files;
}

export async function keepInterfaces(checkout: string, version: string, scratch: string) {
  const solver = join(checkout, 'packages/solver');
  const { exports } = JSON.parse(readFileSync(join(solver, 'package.json'), 'utf8'));
  const entries = [];
  for (const [entry, built] of Object.entries<string>(exports)) {
    const names = Object.keys(await import(join(solver, built)));
    entries.push({ entry, path: built.replace('./dist/', ''), names });
  }
  const solved = join(scratch, 'solved.json');
  const printed = CALLS.map((call, i) => {
    const output = printedBy(checkout, call.args, solved);
    if (i === 0) writeFileSync(solved, JSON.stringify(output));
    return { ...call, output };
  });
  const declarations = declarationsOf(
    solver,
    entries.map(({ path }) => path),
  );
  writeFileSync(
    join(interfacesFolder, `${version}.json`),
    `${JSON.stringify({ entries, declarations, printed })}\n`,
  );
}
