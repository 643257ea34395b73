import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

it("the README's example prints what its comments say", () => {
  const folder = new URL('..', import.meta.url);
  const [, example] = readFileSync(new URL('README.md', folder), 'utf8').match(/```js\n(.*?)```/s);
  const promised = [...example.matchAll(/; \/\/ (.*)/g)].map(([, line]) => line);
  const printed = execFileSync(process.execPath, ['--input-type=module', '--eval', example], {
    cwd: folder,
    encoding: 'utf8',
    env: { NO_COLOR: '1' },
  });
  expect(printed.trim().split(/\r?\n/)).toEqual(promised);
});
