import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, type TestContext } from 'vitest';
import { button, downloaded, drop, finished, type Stage, visit } from '../support/browser';
import { answerOn, csv, field, fillIn, fold, open, run } from '../support/workbench';

export function keepingTests(stage: Stage) {
  async function filledIn(context: TestContext) {
    const { page } = await visit(stage, context, 'workbench');
    await open(page, 'a.csv', csv);
    await fillIn(page);
    await fold(page, 'More options').click();
    await field(page, 'Treated').selectOption('0');
    return page;
  }

  test('the form and the result outlast other pages, samples, models, runs and a refused reload', async (context) => {
    const page = await filledIn(context);
    await button(page, 'Run').dblclick();
    await finished(page);
    const answer = await answerOn(page);
    const expectAllKept = async () => {
      expect(await field(page, 'Treated').inputValue()).toBe('0');
      expect(await answerOn(page)).toBe(answer);
      expect(await page.getByText('has changed').count()).toBe(0);
    };

    await page.getByRole('link', { name: 'Formulas', exact: true }).first().click();
    await page.getByRole('heading', { name: 'Operators' }).waitFor();
    await page.goBack();
    await expectAllKept();

    await button(page, 'Mediation').click();
    await page.getByText('go straight to Run').waitFor();
    await button(page, 'a.csv').click();
    await expectAllKept();

    await page.getByRole('radio', { name: /^Dynamic choice/ }).check();
    await page.getByRole('radio', { name: /^Treatment effect/ }).check();
    await expectAllKept();

    await fold(page, 'More settings').click();
    await field(page, 'Folds').fill('5');
    await field(page, 'Repeats').fill('10000');
    await button(page, 'Run').click();
    await button(page, 'Cancel').click();
    await page.getByText('The study has changed').waitFor();
    await field(page, 'Folds').fill('none');
    await button(page, 'Run').click();
    await page.getByRole('alert').waitFor();
    for (const label of ['Folds', 'Repeats']) await field(page, label).clear();
    await expectAllKept();

    const asked = page.waitForEvent('dialog');
    await page.evaluate(() => void setTimeout(() => location.reload()));
    await (await asked).dismiss();
    await expectAllKept();
  });

  test('another file has a clean form, and a downloaded study fills it in again', async (context) => {
    const page = await filledIn(context);
    await fold(page, 'More settings').click();
    await field(page, 'Where').fill('age > 0');
    await fold(page, 'More settings').click();
    expect(await fold(page, 'More options').innerText()).toContain('Treated: 0');
    expect(await fold(page, 'More settings').innerText()).toContain('Where: age > 0');
    await run(page);
    const answer = await answerOn(page);
    const study = await downloaded(page, button(page, 'Study file'));
    const result = await downloaded(page, button(page, 'Result (JSON)'));

    await open(page, 'b.csv', csv);
    expect(await page.locator('.rz-step details[open]').count()).toBe(0);
    for (const label of ['Outcome', 'Treated', 'Where'])
      expect(await field(page, label).inputValue()).toBe('');

    await drop(page.locator('.rz-drop'), 'result.json', result);
    await page.locator('.rz-file', { hasText: 'result.json on a.csv' }).waitFor();
    expect(await field(page, 'Where').inputValue()).toBe('age > 0');

    const { page: later } = await visit(stage, context, 'workbench');
    await drop(later.locator('.rz-drop'), 'study.json', study.replace('where', 'when'));
    expect(await later.getByRole('alert').innerText()).toContain('no option "when"');
    const data = { experimental: 'a.csv', observational: 'b.csv' };
    await drop(later.locator('.rz-drop'), 'two.json', JSON.stringify({ model: 'surrogate', data }));
    await later.getByText('This study reads two files').waitFor();
    await drop(
      later.locator('.rz-drop'),
      'recipe.json',
      study.replace('a.csv', 'design:effect?n=50'),
    );
    await later.locator('.rz-file', { hasText: '50 rows' }).waitFor();
    await drop(later.locator('.rz-drop'), 'study.json', study);
    await later.getByText('Now open its data: a.csv').waitFor();
    await open(later, 'a.csv', csv);
    await run(later);
    expect(await answerOn(later)).toBe(answer);
  });

  test('a file that is saved again is said to have changed, and keeps its form', async (context) => {
    const { page } = await visit(stage, context, 'workbench');
    const path = join(stage.site.scratch, 'saved-again.csv');
    writeFileSync(path, csv);
    await field(page, 'Choose a file…').setInputFiles(path);
    await fillIn(page);
    await run(page);
    const answer = await answerOn(page);

    writeFileSync(path, `${csv}\n9,1,0,0`);
    await button(page, 'Run').click();
    expect(await page.getByRole('alert').innerText()).toContain('The file has changed');
    await field(page, 'Choose a file…').setInputFiles(path);
    await page.getByText('301 rows').waitFor();
    await page.getByText('The file has changed, and the result below').waitFor();
    await run(page);
    expect(await answerOn(page)).not.toBe(answer);
  });
}
