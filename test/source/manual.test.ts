import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { projectFiles, read } from './files.ts';

const pages = projectFiles.filter((path) => path.endsWith('.md') && !path.includes('/fixtures/'));

const links = pages.flatMap((page) =>
  Array.from(read(page).matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g), ([text, target, anchor]) => ({
    text: `${page}: ${text}`,
    page,
    target: target ? posix.join(page, '..', target) : page,
    anchor,
  })),
);

const anchorsOf = (page: string) =>
  Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

test('every link in the manual leads to a file and a heading that exist', () => {
  expect(links.length).toBeGreaterThan(50);
  const broken = links.filter(
    ({ target, anchor }) => !projectFiles.includes(target) || (anchor && !anchorsOf(target).includes(anchor)),
  );
  expect(broken.map(({ text }) => text)).toEqual([]);
});

test('the package holds every file that its pages link to', () => {
  const entries = ['README.md', ...JSON.parse(read('package.json')).files];
  const isPacked = (path) => entries.some((entry) => `${path}/`.startsWith(`${entry}/`));
  expect(
    links.filter(({ page, target }) => isPacked(page) && !isPacked(target)).map(({ text }) => text),
  ).toEqual([]);
});

test('every image is shown on some page', () => {
  const images = projectFiles.filter((path) => /^docs\/.*\.(png|svg)$/.test(path));
  expect(images.filter((image) => !links.some(({ target }) => target === image))).toEqual([]);
});
