import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { read, sourceFiles } from './files.ts';

/** Our own files that a file imports, types included. */
function importsOf(path: string, text: string): string[] {
  return Array.from(text.matchAll(/(?:from|import)\s*\(?'((?:\.\.?|@)\/[^']+)'/g), ([, target]) => {
    const found = target.startsWith('@/')
      ? posix.join('apps/web/src', target.slice(2))
      : posix.join(path, '..', target);
    return posix.extname(found) ? found : `${found}/index.ts`;
  });
}

/** Each circle of sibling folders, with an import that makes each of its steps. */
function circlesOf(files: Record<string, string>): string[][] {
  const steps = new Map<string, Map<string, string>>();
  for (const [path, text] of Object.entries(files)) {
    for (const target of importsOf(path, text)) {
      const [from, to] = [path.split('/'), target.split('/')];
      const depth = from.findIndex((part, i) => part !== to[i]) + 1;
      if (depth === 0 || (depth === from.length && depth === to.length)) continue;
      const [source, sibling] = [from, to].map((parts) => parts.slice(0, depth).join('/'));
      steps.set(source, (steps.get(source) ?? new Map()).set(sibling, `${path} imports ${target}`));
    }
  }
  const circles: string[][] = [];
  const done = new Set<string>();
  function visit(node: string, trail: string[]) {
    if (trail.includes(node)) {
      const circle = [...trail.slice(trail.indexOf(node)), node];
      circles.push(circle.slice(1).map((next, i) => steps.get(circle[i]).get(next)));
    } else if (!done.has(node)) {
      for (const next of steps.get(node)?.keys() ?? []) visit(next, [...trail, node]);
      done.add(node);
    }
  }
  for (const node of steps.keys()) visit(node, []);
  return circles;
}

test('sibling folders import each other in one direction only', () => {
  expect(circlesOf(Object.fromEntries(sourceFiles.map((path) => [path, read(path)])))).toEqual([]);
});

test('a circle is found also through a third folder, a type or an alias', () => {
  const files = {
    'apps/web/src/a/one.ts': "import { x } from '../b/deep/two.ts';",
    'apps/web/src/b/three.ts': "import type { Y } from '@/c';",
    'apps/web/src/c/four.ts': "await import('../a/five.ts');",
  };
  expect(circlesOf(files)).toEqual([
    [
      'apps/web/src/a/one.ts imports apps/web/src/b/deep/two.ts',
      'apps/web/src/b/three.ts imports apps/web/src/c/index.ts',
      'apps/web/src/c/four.ts imports apps/web/src/a/five.ts',
    ],
  ]);
});
