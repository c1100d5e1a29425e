import { existsSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { writeExcel } from '../../../../packages/io/test/support/excel';
import { writeStata } from '../../../../packages/io/test/support/stata';
import {
  button,
  downloaded,
  drop,
  expectRowNamesToStay,
  finished,
  type Stage,
  visit,
} from '../support/browser';
import { gapBetween, ROUNDING, runInNode } from '../support/node';
import {
  csv,
  field,
  fillIn,
  fold,
  header,
  open,
  pick,
  picker,
  report,
  rows,
} from '../support/workbench';

const files: [name: string, format: string, bytes: Uint8Array | string][] = [
  ['survey.csv', 'delimiter ";"', csv.replaceAll(',', ';').replaceAll('.', ',')],
  ['survey 2024.xlsx', 'sheet "Survey"', writeExcel({ Survey: [header, ...rows] })],
  [
    'survey.dta',
    'Stata 118',
    writeStata(
      header.map((name, at) => ({ name, type: 'double', values: rows.map((row) => row[at]) })),
    ),
  ],
];

async function tabTo(target: Locator) {
  await target.waitFor({ state: 'attached' });
  for (let presses = 0; presses < 60; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await target.page().keyboard.press('Tab');
  }
  throw new Error(`The Tab key does not reach ${target}.`);
}

export function workbenchTests(stage: Stage) {
  /** Does as the page says: puts the study file beside the data, and runs the command. */
  async function repeatInNode(page: Page, name: string, bytes: Uint8Array | string) {
    await finished(page);
    const folder = mkdtempSync(join(stage.site.scratch, 'work-'));
    const study = await downloaded(page, button(page, 'Study file'));
    writeFileSync(join(folder, name), bytes);
    writeFileSync(join(folder, 'study.json'), study);
    const result = JSON.parse(await downloaded(page, button(page, 'Result (JSON)')));
    expect(gapBetween(result, await runInNode(join(folder, 'study.json')))).toBeLessThan(ROUNDING);
    return JSON.parse(study);
  }

  test.for(files)(
    '%s gives a report, and a study that repeats it in Node',
    async ([name, format, bytes], context) => {
      const { page, requests } = await visit(stage, context, 'workbench');
      await open(page, name, bytes);
      expect(await page.locator('.rz-file').innerText()).toContain('300 rows · 4 columns');
      expect(await page.locator('.rz-file').innerText()).toContain(format);
      await fillIn(page);
      await button(page, 'Run').click();

      expect(await repeatInNode(page, name, bytes)).toEqual({
        model: 'effect',
        data: name,
        outcome: 'wealth',
        treatment: 'eligible',
        covariates: ['age', 'income'],
        learner: 'ols',
      });
      expect(await report(page).locator('body').innerText()).toContain('wealth');
      expect(await page.locator('iframe').getAttribute('sandbox')).not.toContain('scripts');
      expect(await downloaded(page, button(page, 'Report'))).toMatch(/^<!doctype html>/);

      // Nothing was sent: each request, the workers' too, asked for a file of the site by its bare name.
      const sent = requests.filter((request) => !/^(blob|data):/.test(request.url()));
      expect(sent.some((request) => request.url().includes('worker'))).toBe(true);
      for (const request of sent) {
        const file = join(stage.site.folder, request.url().replace(stage.site.address, ''));
        expect([request.method(), request.postData(), existsSync(file)], file).toEqual([
          'GET',
          null,
          true,
        ]);
      }
    },
  );

  test('a computed column can be the outcome, and a range the covariates', async (context) => {
    const { page } = await visit(stage, context, 'workbench');
    const wide = csv.replace(
      /.+/g,
      (line, at) => `${line},${at === 0 ? 'a,b,c,d,e' : '0,0,0,0,0'}`,
    );
    await open(page, 'a.csv', wide);
    await button(page, 'Add column').click();
    await field(page, 'Column 1: Name').fill('twice');
    await field(page, 'Column 1').fill('2 * wealth');
    await field(page, 'Outcome').selectOption('twice');
    await field(page, 'Treatment').selectOption('eligible');
    await picker(page, 'Covariates').click();
    await field(page, 'Filter the columns for Covariates').fill('age:income');
    await field(page, 'age:income ("age" and "income")').check();
    await field(page, 'Learner').selectOption('ols');
    await button(page, 'Run').click();
    expect(await repeatInNode(page, 'a.csv', wide)).toMatchObject({
      columns: { twice: '2 * wealth' },
      outcome: 'twice',
      covariates: ['age:income'],
    });
  });

  test('the keyboard alone goes from a file to a result', async (context) => {
    const { page } = await visit(stage, context, 'workbench');
    const { keyboard } = page;
    const chooser = page.waitForEvent('filechooser');
    await tabTo(field(page, 'Choose a file…'));
    await keyboard.press('Space');
    await (
      await chooser
    ).setFiles({ name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from(csv) });
    await page.getByRole('region', { name: 'Columns of the file' }).waitFor();
    await tabTo(page.getByRole('radio', { checked: true }));
    await keyboard.press('ArrowDown');
    for (const [label, typed] of [
      ['Outcome', 'wea'],
      ['Treatment', 'inc'],
    ]) {
      await tabTo(field(page, label));
      await keyboard.type(typed);
    }
    await tabTo(picker(page, 'Covariates'));
    await keyboard.press('Enter');
    await tabTo(page.getByRole('checkbox', { name: 'age' }));
    await keyboard.press('Space');
    await keyboard.press('Escape');
    await tabTo(field(page, 'Learner'));
    await keyboard.type('ols');
    await tabTo(button(page, 'Run'));
    await keyboard.press('Enter');
    await tabTo(button(page, 'Study file'));
    expect(await repeatInNode(page, 'a.csv', csv)).toMatchObject({
      model: 'slope',
      outcome: 'wealth',
      treatment: 'income',
      covariates: ['age'],
      learner: 'ols',
    });
  });

  test('periods and policies can be entered on a phone', async (context) => {
    const phone = { viewport: { width: 375, height: 700 }, isMobile: true, hasTouch: true };
    const { page } = await visit(stage, context, 'workbench', phone);
    await button(page, 'Two treatments in turn').tap();
    const sample = await downloaded(page, button(page, 'Download this sample'));
    await open(page, 'mine.csv', sample);
    await field(page, 'Outcome').selectOption('y');
    await button(page, 'Add period').tap();
    for (const period of [1, 2]) {
      await pick(page, `Period ${period}: Treatment`, `d${period}`);
      await pick(page, `Period ${period}: Covariates`, `x${period}_1`);
    }
    await field(page, 'Policy 1: Name').fill('late');
    await field(page, 'Policy 1: Formula 1').fill('0');
    await button(page, 'Add formula').tap();
    await page.keyboard.type('x2_1 > 0');
    await field(page, 'Learner').selectOption('ols');
    await button(page, 'Run').tap();
    expect(await repeatInNode(page, 'mine.csv', sample)).toMatchObject({
      periods: [
        { covariates: ['x1_1'], treatment: ['d1'] },
        { covariates: ['x2_1'], treatment: ['d2'] },
      ],
      policies: { late: ['0', 'x2_1 > 0'] },
    });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    await report(page).locator('.scroll').first().waitFor();
    await expectRowNamesToStay(report(page).locator('.scroll'));

    // A link in the report stops below the site's bar. A click would run Playwright's script there.
    await page.evaluate(() => (frames[0].location.hash = 'methods'));
    const top = async () => (await report(page).locator('#methods').boundingBox())!.y;
    await context.expect.poll(top, { timeout: 60_000 }).toBeLessThan(300);
    expect(await top()).toBeGreaterThan(48);
  });

  test('every sample runs as it is filled in', async (context) => {
    const { page } = await visit(stage, context, 'workbench');
    const samples = await page
      .getByRole('group', { name: 'Sample data' })
      .getByRole('button')
      .all();
    expect(samples.length).toBeGreaterThan(2);
    for (const sample of samples) {
      await sample.click();
      await page
        .locator('.rz-file')
        .getByText(/ rows · /)
        .waitFor();
      await field(page, 'Learner').selectOption('ols');
      await button(page, 'Run').click();
      await finished(page);
    }
  });

  test('faults are shown in place, and mending one loses nothing', async (context) => {
    const { page } = await visit(stage, context, 'workbench');
    await drop(page.locator('.rz-drop'), 'empty.csv', '');
    expect(await page.getByRole('alert').innerText()).toMatch(/empty/);
    const coded = `${csv}\n-999,1,0,0`;
    await open(page, 'coded.csv', coded);
    await field(page, 'Outcome').selectOption('wealth');
    await button(page, 'Run').click();
    expect(await page.getByRole('alert').innerText()).toContain('Fill in "Treatment"');
    await field(page, 'Treatment').selectOption('eligible');
    await fold(page, 'Change how the file is read').click();
    await field(page, 'Missing values').fill('-999');
    await field(page, 'Missing values').blur();
    await page.getByRole('row', { name: /^wealth number 1 / }).waitFor();
    await button(page, 'Run').click();
    expect(await page.getByRole('alert').innerText()).toMatch(
      /"wealth" is missing.*"Missing" to "drop"/s,
    );
    await field(page, 'Missing').selectOption('drop');
    await button(page, 'Run').click();
    expect(await repeatInNode(page, 'coded.csv', coded)).toMatchObject({
      read: { missingValues: [-999] },
      missing: 'drop',
    });
    await field(page, 'Learner').selectOption('ols');
    await page.getByText('The study has changed').waitFor();
  });
}
