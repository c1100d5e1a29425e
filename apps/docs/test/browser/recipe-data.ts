import { generateFrom } from '@riesz/simulate';
import { runStudy, type Study, type StudyData } from '@riesz/study';
import type { Locator } from 'playwright-core';
import { expect, test } from 'vitest';
import { button, downloaded, drop, finished, type Stage, visit } from '../support/browser';
import { gapBetween, ROUNDING } from '../support/node';
import { studyNamed } from '../support/recipes';

const drawn = generateFrom('design:effect?n=200') as Record<string, Float64Array>;
const only = (...names: string[]) => Object.fromEntries(names.map((name) => [name, drawn[name]]));

const csvOf = (columns: typeof drawn) =>
  [
    Object.keys(columns),
    ...Array.from(drawn.y, (_, row) => Object.values(columns).map((own) => own[row])),
  ].join('\n');

export function recipeDataTests(stage: Stage) {
  async function expectResultOf(recipe: Locator, study: object, data: StudyData) {
    await button(recipe, 'Run').click();
    await finished(recipe);
    const result = JSON.parse(await downloaded(recipe.page(), button(recipe, 'Result (JSON)')));
    const expected = JSON.parse(JSON.stringify(await runStudy(study as Study, data)));
    expect(gapBetween(result, expected)).toBeLessThan(ROUNDING);
    return JSON.parse(await downloaded(recipe.page(), button(recipe, 'Study file'))).data;
  }

  test('a dropped file takes the place of generated data, outlasts another page, and dates the result', async (context) => {
    const { page } = await visit(stage, context, 'index');
    const recipe = page.locator('[data-recipe="effect"]');
    await drop(recipe, 'mine.csv', csvOf(drawn));
    await recipe.getByText('The file has changed, and the saved result').waitFor();
    const study = { ...studyNamed('effect'), learner: 'ols' };
    await recipe.getByRole('textbox').fill(JSON.stringify(study));
    expect(await expectResultOf(recipe, study, drawn)).toBe('mine.csv');
    await page.getByRole('link', { name: 'Workbench' }).first().click();
    await page.locator('.rz-workbench').waitFor();
    await page.goBack();
    await recipe.locator('.rz-outcome').waitFor();
    expect(await recipe.locator('td.truth, .stale').count()).toBe(0);
    await button(recipe, 'Remove').click();
    await recipe.getByText('The file has changed, and the result').waitFor();
  });

  test('each of two samples takes a file of its own', async (context) => {
    const { page } = await visit(stage, context, 'index');
    const recipe = page.locator('[data-recipe="effect"]');
    const data = { experimental: 'data/trial.csv', observational: 'survey.csv' };
    const study = {
      model: 'surrogate',
      data,
      outcome: 'y',
      treatment: 'd',
      surrogates: ['x_1'],
      learner: 'ols',
    };
    const [experimental, observational] = [only('d', 'x_1'), only('x_1', 'y')];
    await recipe.getByRole('textbox').fill(JSON.stringify(study));
    await recipe.getByText('The study has changed, and the saved result').waitFor();
    await drop(recipe, 'trial.csv', csvOf(experimental));
    await drop(recipe, 'other.csv', csvOf(observational));
    expect(await recipe.getByRole('alert').innerText()).toContain('"other.csv"');
    await recipe
      .getByRole('group', { name: 'The observational sample' })
      .locator('input')
      .setInputFiles({
        name: 'other.csv',
        mimeType: 'text/csv',
        buffer: Buffer.from(csvOf(observational)),
      });
    expect(await expectResultOf(recipe, study, { experimental, observational })).toEqual({
      experimental: 'trial.csv',
      observational: 'other.csv',
    });
  });
}
