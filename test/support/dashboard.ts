import type { Page } from '@playwright/test';
import { expect, graphql } from './browser.ts';

export const HPB = 'HPB clinic, current size';
export const GROWTH = 'HPB clinic, growth scenario';

/** Goes to a clinic as a user does, and gives its id. */
export async function openClinic(page: Page, name: string, tab?: string): Promise<string> {
  await page.goto('/clinics');
  await page.getByRole('link', { name }).click();
  await expect(page.getByRole('heading', { level: 1, name })).toBeVisible();
  if (tab) await page.getByRole('navigation', { name: 'Clinic' }).getByRole('link', { name: tab }).click();
  return new URL(page.url()).searchParams.get('id') ?? '';
}

/** The value beside a label, in a list of facts or figures. */
export const figure = (page: Page, label: string) =>
  page.locator('dt', { hasText: label }).locator('xpath=following-sibling::dd[1]');

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

/** Starts a solve that takes minutes, so that a test can act while it runs. Gives its id. */
export async function startLongSolve(page: Page, clinicId: string): Promise<string> {
  const { startSolve } = await graphql(
    page,
    `mutation ($clinicId: ID!) {
      startSolve(clinicId: $clinicId, settings: { method: SAA, replications: 200 }) { ... on Solve { id } }
    }`,
    { clinicId },
  );
  return startSolve.id;
}

export async function savedClinic(page: Page, id: string) {
  const { clinic } = await graphql(page, 'query ($id: ID!) { clinic(id: $id) { definition } }', { id });
  return clinic.definition;
}

/** The id of a clinic's blueprint in force. */
export async function versionInForce(page: Page, id: string): Promise<string> {
  const { clinic } = await graphql(page, 'query ($id: ID!) { clinic(id: $id) { blueprintInForce { id } } }', {
    id,
  });
  return clinic.blueprintInForce.id;
}
