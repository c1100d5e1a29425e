import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launch } from 'puppeteer-core';
import { expect, test } from 'vitest';
import type { Stage } from '../support/browser';
import { runInNode, TIPPED } from '../support/node';
import { csv } from '../support/workbench';

const { RIESZ_BROWSER, RIESZ_FIREFOX = '/usr/bin/firefox-esr' } = process.env;

const study = {
  model: 'effect',
  data: 'firefox.csv',
  outcome: 'wealth',
  treatment: 'eligible',
  covariates: ['age', 'income'],
  folds: 2,
};

// Playwright drives only its own build of Firefox, and Puppeteer any.
export function firefoxTests(stage: Stage) {
  test.skipIf(!existsSync(RIESZ_FIREFOX) && RIESZ_BROWSER !== 'required')(
    "the workbench gives Node's numbers under the default learner, and sees that a file has changed",
    async ({ onTestFinished }) => {
      const [dataPath, studyPath] = [study.data, 'firefox.json'].map((name) =>
        join(stage.site.scratch, name),
      );
      writeFileSync(dataPath, csv);
      writeFileSync(studyPath, JSON.stringify(study));
      const browser = await launch({
        browser: 'firefox',
        executablePath: RIESZ_FIREFOX,
        timeout: 0,
        // No name resolves, so nothing reaches the network.
        extraPrefsFirefox: { 'network.dns.disabled': true, 'network.proxy.type': 0 },
      });
      onTestFinished(() => browser.close());
      const [page] = await browser.pages();
      const faults: unknown[] = [];
      page.on('pageerror', (error) => faults.push(error));
      page.setDefaultTimeout(300_000);
      await page.goto(`${stage.site.address}workbench.html`);
      await page.waitForSelector('.rz-workbench:not([inert])');

      for (const path of [studyPath, dataPath]) {
        await (await page.$('input[type=file]'))!.uploadFile(path);
        await page.waitForSelector('.rz-file strong');
      }
      const run = async () => {
        await (await page.waitForSelector('.rz-run .primary'))!.click();
        await page.waitForSelector('.rz-run [aria-disabled=false]');
        return page.$$eval('[role=alert]', (all) => all.map((own) => own.textContent).join());
      };
      expect(await run()).toBe('');
      const answer = await page.waitForFunction(
        () =>
          document.querySelector('iframe')?.contentDocument?.querySelector('.answer')?.textContent,
      );
      const shown = Number(/ is ([\d.]+) \(/.exec((await answer.jsonValue())!)?.[1]);
      const [{ estimate, se }] = (await runInNode(studyPath)).estimates;
      expect(Math.abs(shown - estimate)).toBeLessThan(TIPPED * se);

      writeFileSync(dataPath, `${csv}\n9,1,0,0`);
      expect(await run()).toContain('The file has changed');
      expect(faults).toEqual([]);
    },
  );
}
