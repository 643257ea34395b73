import type { Page } from '@playwright/test';
import { expect, graphql } from './browser.ts';
import { HPB } from './dashboard.ts';

export const rows = (page: Page) =>
  page.getByRole('table', { name: 'Patients', exact: true }).locator('tbody tr');
export const row = (page: Page, reference: string) => rows(page).filter({ hasText: reference });

/** Tomorrow, so that the time of day at which the test runs plays no part. */
export async function openTomorrow(page: Page) {
  await page.goto('/');
  await page.getByRole('link', { name: `Open today : ${HPB}` }).click();
  await nextDay(page);
}

export async function nextDay(page: Page) {
  const date = page.getByLabel('Date', { exact: true });
  const before = await date.inputValue();
  await page.getByRole('link', { name: 'Next clinic day' }).click();
  await expect(date).not.toHaveValue(before);
}

/** Types as a person does: a tab in the text presses the Tab key, and a line break Enter. */
export async function type(page: Page, text: string) {
  for (const character of text) await page.keyboard.press(character === '\t' ? 'Tab' : character);
}

/** Sets the practice clock of the day that the page shows. */
export async function setClock(page: Page, time: string) {
  const params = new URL(page.url()).searchParams;
  await graphql(
    page,
    'mutation ($clinicId: ID!, $date: Date!, $time: String!) { setPracticeClock(clinicId: $clinicId, date: $date, time: $time) { __typename } }',
    { clinicId: params.get('clinic'), date: params.get('date'), time },
  );
  await expect(page.getByText(`Practice clock: ${time}`)).toBeVisible();
}
