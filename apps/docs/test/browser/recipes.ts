import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SavedResult } from '@riesz/inference';
import { designNamed } from '@riesz/simulate';
import type { Locator } from 'playwright-core';
import { expect, test, type TestContext } from 'vitest';
import { addressOf } from '../../src/data/sources';
import { readResult } from '../../src/saved/results';
import { button, downloaded, drop, finished, type Stage, visit } from '../support/browser';
import { gapBetween, ROUNDING, runInNode, TIPPED } from '../support/node';
import { pages, recipesOn, studyNamed, studyNames, studyPath } from '../support/recipes';

const { RIESZ_DATA } = process.env;

const numberIn = (cell: string) => parseFloat(cell.replace('−', '-').replaceAll(',', ''));

const results = new Map<string, Promise<SavedResult>>();

function inNode(name: string) {
  const { data } = studyNamed(name);
  const flags = data.startsWith('design:') ? [] : ['--data', join(RIESZ_DATA!, data)];
  if (!results.has(name)) results.set(name, runInNode(studyPath(name), ...flags));
  return results.get(name)!;
}

/** Work for the core that the build leaves idle. A failure is left for the recipe's own test. */
export async function runRecipesInNode() {
  for (const name of studyNames) {
    if (RIESZ_DATA || studyNamed(name).data.startsWith('design:'))
      await inNode(name).catch(() => undefined);
  }
}

/** Each estimate is printed beside its name or, where several stand side by side, in some cell. */
async function expectShown(recipe: Locator, { estimates, variants }: SavedResult) {
  const cells = await recipe
    .locator(variants ? 'td' : 'td.estimate')
    .evaluateAll((all) =>
      all.map((own) => [own.previousElementSibling?.textContent, own.textContent!] as const),
    );
  for (const { name, estimate, se, adjustedSe = se, supplementary } of estimates) {
    if (variants && supplementary) continue;
    const gaps = cells
      .filter(([label]) => variants || label === name)
      .map(([, cell]) => Math.abs(numberIn(cell) - estimate));
    expect(Math.min(...gaps.filter(Number.isFinite)), name).toBeLessThan(0.05 * adjustedSe + 1e-6);
  }
}

export function recipeTests(stage: Stage) {
  const gaps = new Map<string, number>();

  for (const name of studyNames) {
    const path = pages.find((own) => recipesOn(own).includes(name))!;
    const { data } = studyNamed(name);
    const generated = data.startsWith('design:');

    test.skipIf(!generated && !RIESZ_DATA)(
      `${name} on ${path} gives Node's numbers`,
      async (context) => {
        const { page, requests } = await visit(stage, context, path);
        const recipe = page.locator(`[data-recipe="${name}"]`).first();
        const file = generated ? undefined : join(RIESZ_DATA!, data);
        const fetched = () =>
          requests.map((request) => request.url()).filter((url) => url.startsWith('https:'));
        const address = addressOf(data);
        const headers = { 'access-control-allow-origin': '*' };
        if (address) await page.route(address, (route) => route.fulfill({ path: file, headers }));
        else if (file) await drop(recipe, 'copy.csv', readFileSync(file));
        expect(fetched()).toEqual([]);
        await recipe.locator('.rz-preview:has(img):has(td)').waitFor();
        await button(recipe, 'Run').click();
        const expected = await inNode(name);
        await finished(recipe);

        const result: SavedResult = JSON.parse(
          await downloaded(page, button(recipe, 'Result (JSON)')),
        );
        gaps.set(name, gapBetween(result, expected));
        expect(gaps.get(name)).toBeLessThan(TIPPED);
        expect(fetched()).toEqual(address ? [address] : []);
        await expectShown(recipe, result);
        // The saved result may lag a small change in a learner, but not a real one.
        const [saved, [now]] = [readResult(name).estimates[0], result.estimates];
        expect(
          Math.abs(saved.estimate - now.estimate),
          'npm run recipes renews it',
        ).toBeLessThanOrEqual(now.se + 1e-6);
        expect(await recipe.locator('.rz-notice.warning').count()).toBe(expected.warnings.length);
        const widths = await recipe
          .locator('img')
          .evaluateAll((images: HTMLImageElement[]) =>
            Promise.all(images.map((image) => image.decode().then(() => image.naturalWidth))),
          );
        expect(Math.min(...widths, widths.length)).toBeGreaterThan(0);
      },
    );
  }

  test('most recipes agree with Node up to rounding', { concurrent: false }, () => {
    const tipped = [...gaps].filter(([, gap]) => gap > ROUNDING);
    expect(tipped.length, tipped.join('; ')).toBeLessThanOrEqual(gaps.size / 5);
  });

  async function edited(context: TestContext, changes: object) {
    const { page } = await visit(stage, context, 'index');
    const recipe = page.locator('[data-recipe="effect"]');
    const run = async (more: object | string) => {
      const study = { ...studyNamed('effect'), learner: 'ols', ...(more as object) };
      await recipe
        .getByRole('textbox')
        .fill(typeof more === 'string' ? more : JSON.stringify(study));
      await recipe.getByRole('textbox').press('Control+Enter');
    };
    await run(changes);
    return { page, recipe, run };
  }

  test('the truth stands beside an estimate only while the study asks the same question', async (context) => {
    const { recipe, run } = await edited(context, {});
    await finished(recipe);
    const truth = numberIn(await recipe.locator('td.truth').first().innerText());
    expect(truth).toBeCloseTo(designNamed('effect').truth.effect, 2);
    await run({ target: 'treated' });
    await finished(recipe);
    expect(await recipe.locator('td.truth').count()).toBe(0);
  });

  test('a fault is shown in place, as text, and the edits can be undone', async (context) => {
    const { recipe, run } = await edited(context, { outcome: '<img src=x>' });
    expect(await recipe.getByRole('alert').innerText()).toContain('"<img src=x>"');
    await run('{\n "model" "effect" }');
    expect(await recipe.getByRole('alert').innerText()).toContain('line 2');
    await run({ data: 'mine.csv' });
    expect(await recipe.getByRole('alert').innerText()).toContain('Drop a copy');
    await run({ learner: 'tfjs' });
    expect(await recipe.getByRole('alert').innerText()).toContain('on the command line');
    await button(recipe, 'Undo my edits').click();
    expect(JSON.parse(await recipe.getByRole('textbox').inputValue())).toEqual(
      studyNamed('effect'),
    );
  });

  test('a long run shows progress, and Cancel ends its workers', async (context) => {
    const { page, recipe, run } = await edited(context, { learner: 'lasso', repeats: 1000 });
    await recipe.locator('progress[value]').waitFor();
    await button(recipe, 'Cancel').click();
    await recipe.getByText('Cancelled.').waitFor();
    await context.expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(0);
    await run({});
    await finished(recipe);
  });
}
