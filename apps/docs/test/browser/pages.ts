import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectRowNamesToStay, go, type Stage, visit } from '../support/browser';
import { pages, recipesOn } from '../support/recipes';

export function pageTests(stage: Stage) {
  test('every page loads without an error, shows its recipes and fits a phone', async (context) => {
    const { page } = await visit(stage, context, 'index');
    await page.setViewportSize({ width: 375, height: 500 });
    for (const path of [...pages, 'api/index', 'api/riesz']) {
      await go(page, stage.site, path);
      const seen = await page.evaluate(() => ({
        headings: document.querySelectorAll('h1').length,
        recipes: [...document.querySelectorAll<HTMLElement>('[data-recipe]')].map(
          ({ dataset }) => dataset.recipe,
        ),
        width: document.documentElement.scrollWidth,
      }));
      const recipes = path.startsWith('api/') ? [] : recipesOn(path);
      context.expect.soft(seen, path).toEqual({ headings: 1, recipes, width: 375 });
    }
  });

  test('every link to a section of a page finds that section', () => {
    const { address, folder } = stage.site;
    const textAt = ({ origin, pathname }: URL) =>
      readFileSync(
        join(folder, (origin + pathname).slice(address.length).replace(/(^|\/)$/, '$1index.html')),
        'utf8',
      );
    const dead = [...pages, 'api/index'].flatMap((path) => {
      const from = new URL(`${path}.html`, address);
      return [...textAt(from).matchAll(/<a href="([^"]*#[^"]+)"/g)]
        .map(([, href]) => new URL(href, from))
        .filter(({ href }) => href.startsWith(address))
        .filter((to) => !textAt(to).includes(` id="${decodeURIComponent(to.hash.slice(1))}"`))
        .map((to) => `${path}.md links to ${to.href.slice(address.length)}`);
    });
    expect(dead).toEqual([]);
  });

  test("the field's terms find their pages first", async (context) => {
    const { page } = await visit(stage, context, 'index');
    await page.getByRole('button', { name: 'Search' }).click();
    for (const [term, path] of Object.entries({
      ATT: 'models/effect',
      CATE: 'heterogeneity',
      LATE: 'models/effect',
      TMLE: 'inference',
      AIPW: 'models/effect',
      IPCW: 'models/attrition',
      'g-formula': 'models/sequence',
      'event study': 'models/did',
      DiD: 'models/did',
      'competing risks': 'models/survival',
      'short-term outcomes': 'models/surrogate',
      cluster: 'inference',
      'missing data': 'reference/study',
      cite: 'method',
      'who benefits': 'heterogeneity',
      'heterogeneous effects': 'heterogeneity',
      'difference in differences': 'models/did',
      IV: 'models/iv',
      clustering: 'inference',
      'regression discontinuity': 'which-model',
    })) {
      // Otherwise the last term's hits could pass for this one's.
      await page.getByRole('searchbox').clear();
      await page.locator('a.result').first().waitFor({ state: 'detached' });
      await page.getByRole('searchbox').fill(term);
      const first = () => page.locator('a.result').first().getAttribute('href');
      await context.expect
        .poll(first, { message: term, timeout: 120_000 })
        .toContain(`/${path}.html`);
    }
  });

  test('a search hit below a recipe is in sight, since the page comes whole', async (context) => {
    const { page } = await visit(stage, context, 'workbench');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill('job displacement and earnings');
    await page.locator('a.result[href*="did.html#job-displacement"]').click();
    const heading = page.getByRole('heading', { name: 'Job displacement' });
    await heading.waitFor();
    await page.locator('.rz-preview img').last().waitFor();
    await page.waitForFunction(
      () => scrollY > 0 && [...document.images].every((own) => own.complete),
    );
    const { y } = (await heading.boundingBox())!;
    expect(y).toBeGreaterThan(0);
    expect(y).toBeLessThan(200);
  });

  test('on a phone a wide table keeps its row names, and shows that it scrolls', async (context) => {
    const { page } = await visit(stage, context, 'models/did');
    await page.setViewportSize({ width: 375, height: 500 });
    await expectRowNamesToStay(page.locator('.rz-table'));
    await expectRowNamesToStay(page.locator('.vp-doc table:not(.rz *)'));
  });

  test('a line that ends in a link or code keeps its space', () => {
    const joined = pages.filter((path) =>
      /<\/(a|code)><(a|code)\b/.test(
        /<main.*<\/main>/s.exec(
          readFileSync(join(stage.site.folder, `${path}.html`), 'utf8'),
        )?.[0] ?? '',
      ),
    );
    expect(joined).toEqual([]);
  });

  test('the install steps name a repository', () => {
    for (const path of ['start', 'python', 'r']) {
      const html = readFileSync(join(stage.site.folder, `${path}.html`), 'utf8');
      expect(html.replace(/<[^>]*>/g, '')).toMatch(/git clone (https|file):\S+ riesz/);
    }
  });

  test('search finds a function of the API', async (context) => {
    const { page } = await visit(stage, context, 'index');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill('readTableFile');
    await page.locator('a.result[href*="api/riesz-node.html#readtablefile"]').click();
    expect(await page.getByRole('heading', { name: 'riesz/node' }).innerText()).toContain('node');
  });
}
