import { posix } from 'node:path';
import { parse } from '@babel/parser';
import { parse as parsePattern, TYPE } from '@formatjs/icu-messageformat-parser';
import { expect, test } from 'vitest';
import { read, sourceFiles } from './files.ts';

/** The type checker finds a text without a translation. These tests find what it cannot. */

const SAME_IN_BOTH = /Clinic Blueprint|CSV|FHIR|\bmin\b|https?:\S+/g;
const TEXT_PROPERTIES = /^(aria-label|label|title|description|placeholder|submitLabel|header|alt)$/;

function* nodesOf(node) {
  if (node.type) yield node;
  for (const child of Object.values(node)) if (typeof child === 'object' && child) yield* nodesOf(child);
}

const files = sourceFiles.map((path) => {
  const plugins = path.endsWith('x') ? ['typescript', 'jsx'] : ['typescript'];
  return { path, nodes: [...nodesOf(parse(read(path), { sourceType: 'module', plugins }).program)] };
});

const ofType = (nodes, type) => nodes.filter((node) => node.type === type);
const textOf = (node) => (node?.type === 'StringLiteral' ? node.value : undefined);
const keyOf = (property) => property.key?.name ?? property.key?.value;
const entriesOf = (object) => new Map((object?.properties ?? []).map((entry) => [keyOf(entry), entry.value]));

/** The arguments and tags of an ICU pattern. */
function argumentsOf(pattern: string, ignoreTag: boolean): string[] {
  const names = [...nodesOf(parsePattern(pattern, { ignoreTag }))]
    .filter(({ type }) => Number.isInteger(type) && type !== TYPE.pound)
    .map(({ value }) => value);
  return [...new Set(names.filter((name) => name && name !== 'strong'))].sort();
}

const phrases = files
  .filter(({ path }) => /(^|[/.-])nl\.ts$/.test(path))
  .flatMap(({ path, nodes }) =>
    ofType(nodes, 'ObjectProperty')
      .filter(({ value }) => textOf(value) !== undefined)
      .map((entry) => ({
        path,
        en: keyOf(entry),
        nl: textOf(entry.value),
        ignoreTag: !path.startsWith('apps/web'),
      })),
  );

const messages = files.flatMap(({ path, nodes }) =>
  ofType(nodes, 'VariableDeclarator')
    .filter(({ init }) => init?.callee?.name === 'catalogue')
    .flatMap(({ id, init: { arguments: given } }) =>
      Array.from(entriesOf(given[1]), ([name, value]) => {
        const [en, nl] = ['en', 'nl'].map((language) => textOf(entriesOf(value).get(language)));
        return { path, maker: id.name, name, code: `${textOf(given[0])}.${name}`, en, nl, ignoreTag: true };
      }),
    ),
);

test('each translation is a valid pattern with the arguments of its English', () => {
  const pairs = [...phrases, ...messages].filter(({ en }) => en !== undefined);
  expect(Math.min(phrases.length, messages.length)).toBeGreaterThan(100);
  const faulty = pairs.filter(
    ({ en, nl, ignoreTag }) =>
      !nl || String(argumentsOf(en, ignoreTag)) !== String(argumentsOf(nl, ignoreTag)),
  );
  expect(faulty.map(({ path, en }) => `${path}: ${en}`)).toEqual([]);
});

test('no two messages have the same code', () => {
  const codes = messages.map(({ code }) => code);
  expect(codes.filter((code, i) => codes.indexOf(code) < i)).toEqual([]);
});

test('each text is used', () => {
  const packageOf = (path) => path.split('/src/')[0];
  const used = new Set(
    files.flatMap(({ path, nodes }) => {
      const keys = new Set(ofType(nodes, 'ObjectProperty').map(({ key }) => key));
      const literals = ofType(nodes, 'StringLiteral').filter((node) => !keys.has(node));
      return literals.map(({ value }) => `${packageOf(path)} ${value}`);
    }),
  );
  const unused = phrases.filter(({ path, en }) => !used.has(`${packageOf(path)} ${en}`));
  expect(unused.map(({ path, en }) => `${path}: ${en}`)).toEqual([]);
});

/** The English pattern that a call fills in, where the call names it outright. */
function patternOf({ callee, arguments: [first] }, { path, nodes }) {
  if ((callee.object ?? callee).name === 't' && (!callee.property || callee.property.name === 'rich')) {
    return textOf(first) === undefined
      ? undefined
      : { en: textOf(first), ignoreTag: !path.startsWith('apps/web') };
  }
  const [from] = ofType(nodes, 'ImportDeclaration').flatMap(({ source, specifiers }) =>
    specifiers
      .filter(({ local }) => local.name === callee.name)
      .map(({ imported }) => ({ path: posix.join(path, '..', source.value), maker: imported?.name })),
  );
  return messages.find(
    (m) => m.path === from?.path && m.maker === from.maker && m.name === textOf(first) && m.en,
  );
}

test('each call gives every argument of its pattern', () => {
  const lacking = files.flatMap((file) =>
    ofType(file.nodes, 'CallExpression').flatMap((call) => {
      const values = call.arguments[1];
      const given = entriesOf(values);
      if ((values && values.type !== 'ObjectExpression') || given.has(undefined)) return [];
      const pattern = textOf(call.arguments[0]) === undefined ? undefined : patternOf(call, file);
      const missing = pattern
        ? argumentsOf(pattern.en, pattern.ignoreTag).filter((name) => !given.has(name))
        : [];
      return missing.map((name) => `${file.path}:${call.loc.start.line}: ${name}`);
    }),
  );
  expect(lacking).toEqual([]);
});

/** The fixed words that an expression may put on the page. */
function wordsOf(node): string[] {
  if (!node) return [];
  if (node.type === 'JSXText' || node.type === 'StringLiteral') return [node.value];
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.cooked);
  if (node.type === 'JSXExpressionContainer') return wordsOf(node.expression);
  if (node.type === 'LogicalExpression') return wordsOf(node.right);
  return node.type === 'ConditionalExpression' ? [node.consequent, node.alternate].flatMap(wordsOf) : [];
}

function shownBy(node) {
  if (node.type === 'JSXFragment') return node.children;
  if (node.type === 'JSXElement')
    return /^(code|kbd|style)$/.test(node.openingElement.name.name) ? [] : node.children;
  const name = node.type === 'JSXAttribute' ? node.name.name : node.type === 'ObjectProperty' && keyOf(node);
  return TEXT_PROPERTIES.test(name) ? [node.value] : [];
}

test('no page has words that bypass the translator', () => {
  const bypassing = files
    .filter(({ path }) => path.startsWith('apps/web/') && !path.endsWith('nl.ts'))
    .flatMap(({ path, nodes }) =>
      nodes
        .flatMap(shownBy)
        .filter((node) => wordsOf(node).some((text) => /\p{L}{2}/u.test(text.replace(SAME_IN_BOTH, ''))))
        .map((node) => `${path}:${node.loc.start.line}`),
    );
  expect(bypassing).toEqual([]);
});
