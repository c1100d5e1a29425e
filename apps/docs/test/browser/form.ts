import { expect, test } from 'vitest';
import { writeExcel } from '../../../../packages/io/test/support/excel';
import { button, downloaded, type Stage, visit } from '../support/browser';
import {
  csv,
  field,
  fillIn,
  fold,
  header,
  open,
  pick,
  report,
  rows,
  run,
} from '../support/workbench';

export function formTests(stage: Stage) {
  test('"With settings" runs on its defaults, and who benefits can be downloaded', async (context) => {
    const { page } = await visit(stage, context, 'workbench');
    await open(page, 'a.csv', csv);
    await fillIn(page);
    await field(page, 'How to give Who benefits').selectOption('With settings');
    await fold(page, 'More settings').click();
    await field(page, 'How to give Sensitivity').selectOption('With settings');
    expect(await fold(page, 'More settings').innerText()).toContain('Sensitivity: On');
    await run(page);

    const result = JSON.parse(await downloaded(page, button(page, 'Result (JSON)')));
    expect(Object.keys(result)).toEqual(expect.arrayContaining(['heterogeneity', 'sensitivity']));
    const [names, ...lines] = (await downloaded(page, button(page, "Each row's effect")))
      .trim()
      .split('\n');
    expect([names, lines.length]).toEqual(['row,effect', rows.length]);
    const mean = lines.reduce((sum, line) => sum + Number(line.split(',')[1]), 0) / lines.length;
    const [{ lower, upper }] = result.estimates;
    expect(mean).toBeGreaterThan(lower);
    expect(mean).toBeLessThan(upper);
  });

  test('sheets and arms are chosen from lists, and messages and legends name them', async (context) => {
    const { page } = await visit(stage, context, 'workbench');
    const trial = rows.map(([wealth, eligible]) => [
      1 + Math.abs(wealth),
      eligible ? 'pill' : 'diet',
      1,
    ]);
    const sheets = { Survey: [header, ...rows], 2024: [['years', 'arm', 'died'], ...trial] };
    await open(page, 'a.xlsx', writeExcel(sheets));
    expect(await page.locator('.rz-notice').innerText()).toContain('Set "Sheet" to choose');
    await field(page, 'Sheet').selectOption({ label: 'Survey' });
    await page.getByText('sheet "Survey"').waitFor();
    await field(page, 'Sheet').selectOption({ label: '2024' });
    await page.getByText('sheet "2024"').waitFor();

    await page.getByRole('radio', { name: /^Time to an event/ }).check();
    await field(page, 'Time').fill('years');
    await field(page, 'Event').fill('died');
    await field(page, 'Treatment').selectOption('arm');
    await fold(page, 'More options').click();
    await field(page, 'Intervals').fill('0');
    await button(page, 'Run').click();
    expect(await page.getByRole('alert').innerText()).toMatch(/^"Intervals" must be/);
    await field(page, 'Intervals').clear();
    await field(page, 'Times').fill('[1.5, 2]');
    expect(await field(page, 'Learner').innerText()).not.toMatch(/stack|tfjs/);
    const arms = await field(page, 'Treated').locator('option').allInnerTexts();
    expect(arms).toEqual(['Default', 'diet', 'pill']);
    await field(page, 'Treated').selectOption('pill');
    await run(page);
    await report(page)
      .locator('svg text', { hasText: 'arm = pill against diet' })
      .first()
      .waitFor({ state: 'attached' });
  });

  test('several outcomes, specifications and groups, with a known propensity', async (context) => {
    const { page } = await visit(stage, context, 'workbench');
    await open(page, 'a.csv', csv);
    await fillIn(page);
    await field(page, 'Outcome').selectOption('');
    await field(page, 'Propensity').fill('0.5');
    for (const [at, [name, formula]] of Object.entries({
      old: 'age > 0',
      size: '5 + abs(income)',
    }).entries()) {
      await button(page, 'Add column').click();
      await field(page, `Column ${at + 1}: Name`).fill(name);
      await field(page, `Column ${at + 1}`).fill(formula);
    }
    await fold(page, 'More settings').click();
    await pick(page, 'By', 'old');
    await button(page, 'Add outcome').click();
    await field(page, 'Outcome 1').selectOption('wealth');
    await button(page, 'Add outcome').click();
    await field(page, 'How to give Outcome 2').selectOption('A ratio of means');
    await field(page, 'Outcome 2: Of').selectOption('wealth');
    await field(page, 'Outcome 2: Per').selectOption('size');
    for (const [at, name] of ['full', 'short'].entries()) {
      await button(page, 'Add specification').click();
      await field(page, `Specification ${at + 1}: Name`).fill(name);
    }
    await field(page, 'Specification 2').fill('{ "covariates": ["age"] }');
    await run(page);
    const { study, estimates } = JSON.parse(await downloaded(page, button(page, 'Result (JSON)')));
    expect(study).toMatchObject({
      propensity: 0.5,
      outcomes: ['wealth', { of: 'wealth', per: 'size' }],
      specifications: { full: {} },
    });
    expect(estimates.map(({ name }) => name).join()).toMatch(/specification=short.*old=1/);
  });

  test('a surrogate index is saved, and then serves an experiment', async (context) => {
    const { page } = await visit(stage, context, 'workbench');
    await open(page, 'history.csv', csv);
    await page.getByRole('radio', { name: /^Surrogates/ }).check();
    await field(page, 'Outcome').selectOption('wealth');
    await pick(page, 'Surrogates', 'age');
    await field(page, 'Learner').selectOption('ols');
    await run(page);
    const buffer = Buffer.from(await downloaded(page, button(page, 'Saved model')));

    await open(page, 'trial.csv', csv);
    await field(page, 'Treatment').selectOption('eligible');
    await field(page, 'Learner').selectOption('ols');
    await field(page, 'Index')
      .locator('input')
      .setInputFiles({ name: 'index.json', mimeType: 'application/json', buffer });
    await run(page);
    const { study, estimates } = JSON.parse(await downloaded(page, button(page, 'Result (JSON)')));
    expect([study.index, estimates[0].name]).toEqual(['index.json', 'effect']);
  });
}
