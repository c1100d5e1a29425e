import { generateFrom } from '@riesz/simulate';
import type { Page } from 'playwright-core';
import { button, drop, finished } from './browser';

const { y, d, x_1, x_2 } = generateFrom('design:effect?n=300') as Record<string, Float64Array>;
export const header = ['wealth', 'eligible', 'age', 'income'];
export const rows = Array.from(y, (_, row) => [y[row], d[row], x_1[row], x_2[row]]);
export const csv = [header, ...rows].map((cells) => cells.join(',')).join('\n');

export const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });
export const picker = (page: Page, label: string) =>
  page.locator(`summary[aria-label^="${label}:"]`);

export async function pick(page: Page, label: string, ...columns: string[]) {
  await picker(page, label).click();
  const group = page.getByRole('group', { name: label, exact: true });
  for (const column of columns) await group.getByLabel(column, { exact: true }).check();
}

export async function open(page: Page, name: string, bytes: Uint8Array | string) {
  await drop(page.locator('.rz-drop'), name, bytes);
  await page
    .locator('.rz-file', { hasText: name })
    .getByText(/ rows? · /)
    .waitFor();
}

/** Fills in the form for the effect in `csv`, by least squares. */
export async function fillIn(page: Page) {
  await field(page, 'Outcome').selectOption('wealth');
  await field(page, 'Treatment').selectOption('eligible');
  await pick(page, 'Covariates', 'age', 'income');
  await field(page, 'Learner').selectOption('ols');
}

export async function run(page: Page) {
  await button(page, 'Run').click();
  await finished(page);
}

export const report = (page: Page) => page.frameLocator('iframe[title=Report]');

/** The report's opening sentence. */
export const answerOn = (page: Page) => report(page).locator('.answer p').first().innerText();

export const fold = (page: Page, title: string) => page.locator('summary', { hasText: title });
