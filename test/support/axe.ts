import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Page } from '@playwright/test';
import type Axe from 'axe-core';

/** In the page. */
declare const axe: typeof Axe;

const source = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/**
 * What axe finds against the rules with these tags. Its own Playwright package opens a second page and loads
 * axe twice for every check, in order to reach into frames. The dashboard has none.
 */
export async function findViolations(page: Page, tags: string[]): Promise<Axe.Result[]> {
  if (await page.evaluate(() => typeof axe === 'undefined')) await page.evaluate(source);
  return page.evaluate(
    async (runOnly) => (await axe.run({ runOnly, resultTypes: ['violations'] })).violations,
    tags,
  );
}
