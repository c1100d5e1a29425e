import { existsSync, readFileSync } from 'node:fs';
import {
  type Browser,
  type BrowserContext,
  type BrowserContextOptions,
  chromium,
  type Locator,
  type Page,
  type Request,
} from 'playwright-core';
import { expect, type TestContext } from 'vitest';
import { addressOf, dataSources } from '../../src/data/sources';
import type { Site } from './site';

const { RIESZ_CHROMIUM } = process.env;
const publicFiles = [...dataSources.keys()].map(addressOf);

export const browserPath = (
  RIESZ_CHROMIUM ? [RIESZ_CHROMIUM] : ['/usr/bin/chromium', '/usr/bin/chromium-browser']
).find((path) => existsSync(path));

export function launch() {
  if (!browserPath) throw new Error('Install Chromium, or set RIESZ_CHROMIUM to its path.');
  return chromium.launch({
    executablePath: browserPath,
    chromiumSandbox: false,
    // No name resolves, so nothing reaches the network even if a test fails to answer a request.
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--disable-gpu'],
  });
}

export interface Stage {
  site: Site;
  browser: Browser;
  /** Shared by the tests, so that they share its cache of compiled scripts. */
  desktop: BrowserContext;
}

/** Opens a page for one test, which then fails on any console error or any unexpected request. */
export async function visit(
  { site, browser, desktop }: Stage,
  { onTestFinished }: TestContext,
  path: string,
  device?: BrowserContextOptions,
) {
  const page = await (device ? browser.newPage(device) : desktop.newPage());
  const faults: string[] = [];
  const requests: Request[] = [];
  page.setDefaultTimeout(300_000);
  page.on('request', (request) => requests.push(request));
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error') faults.push(message.text());
  });
  onTestFinished(async () => {
    await page.close();
    const outside = requests
      .map((request) => request.url())
      .filter((url) => url.startsWith('http') && !url.startsWith(site.address));
    expect([...faults, ...outside.filter((url) => !publicFiles.includes(url))]).toEqual([]);
  });
  await go(page, site, path);
  return { page, requests };
}

export async function go(page: Page, site: Site, path: string) {
  await page.goto(`${site.address}${path}.html`);
  await page.waitForFunction(() => '__vue_app__' in document.querySelector('#app')!);
  // The workbench is loaded apart from the page.
  if (path === 'workbench')
    await page.locator('.rz-workbench:not([inert])').waitFor({ state: 'attached' });
}

export const button = (within: Locator | Page, name: string) =>
  within.getByRole('button', { name, exact: true });

/** Waits for a run to end, and fails with its error if it has one. */
export async function finished(within: Locator | Page) {
  await within.locator('.rz-run:has-text("Done in"), [role=alert]').first().waitFor();
  expect(await within.locator('[role=alert]').allInnerTexts()).toEqual([]);
}

/** The text of the file that a download button gives. */
export async function downloaded(page: Page, control: Locator) {
  const [download] = await Promise.all([page.waitForEvent('download'), control.press('Enter')]);
  return readFileSync(await download.path(), 'utf8');
}

/** Drops a file on an element, as a drag from the desktop does. */
export async function drop(target: Locator, name: string, bytes: Uint8Array | string) {
  const dataTransfer = await target.page().evaluateHandle(
    ([name, base64]) => {
      const transfer = new DataTransfer();
      const content = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      transfer.items.add(new File([content], name));
      return transfer;
    },
    [name, Buffer.from(bytes).toString('base64')],
  );
  await target.dispatchEvent('drop', { dataTransfer });
}

/** Scrolls each of these tables that is too wide to its end. There must be one. */
export async function expectRowNamesToStay(tables: Locator) {
  const seen = await tables.evaluateAll((all) =>
    all
      .filter((table) => table.scrollWidth > table.clientWidth)
      .map((table) => {
        table.scrollLeft = table.scrollWidth;
        const name = table.querySelector('tbody tr > *')!.getBoundingClientRect();
        const { left, width } = table.getBoundingClientRect();
        return {
          stays: Math.abs(name.left - left) < 2,
          leavesRoom: name.width < 0.6 * width,
          hasShadow: getComputedStyle(table).backgroundImage.includes('gradient'),
        };
      }),
  );
  expect(seen).not.toEqual([]);
  for (const own of seen) expect(own).toEqual({ stays: true, leavesRoom: true, hasShadow: true });
}
