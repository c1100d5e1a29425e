import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { browserPath, launch, serveFolder } from '../../../workers/test/browser';
import { bundle, scratchFolder } from '../../../workers/test/bundle';

const folder = scratchFolder();

describe.skipIf(!browserPath)('in Chromium, if it is on the PATH', () => {
  let browser: Awaited<ReturnType<typeof launch>>;
  beforeAll(async () => {
    const program = 'packages/study/test/threads/program.ts';
    const worker = 'packages/study/src/riesz-worker.ts';
    await bundle(
      folder,
      { program, 'riesz-worker': worker },
      { platform: 'browser', minify: true },
    );
    copyFileSync(new URL('mean.js', import.meta.url), join(folder, 'mean.js'));
    browser = await launch();
  });
  afterAll(() => browser?.close());

  async function observe(isolated: boolean): Promise<unknown> {
    const { url, close } = await serveFolder(folder, isolated);
    onTestFinished(close);
    const page = await browser.newPage();
    await page.goto(url);
    return page.evaluate(`import('/program.js').then(({ observe }) => observe('${url}mean.js'))`);
  }

  test.each([true, false])('web workers fit the folds (isolated: %s)', async (isolated) => {
    expect(await observe(isolated)).toMatchObject({
      asked: { onWorker: true, shared: isolated },
      unasked: { onWorker: false },
      same: true,
      code: 'own',
    });
  });

  test('the page fits them if the worker is not served', async () => {
    rmSync(join(folder, 'riesz-worker.js'));
    expect(await observe(false)).toMatchObject({ asked: { onWorker: false }, same: true });
  });
});
