import { afterAll, beforeAll, describe } from 'vitest';
import { pageTests } from './browser/pages';
import { recipeTests } from './browser/recipes';
import { workbenchTests } from './browser/workbench';
import { browserPath, launch, type Stage } from './support/browser';
import { serveSite } from './support/site';

// One file, so that the site is built once.
describe.skipIf(!browserPath && process.env.RIESZ_BROWSER !== 'required')('the built site', () => {
  const stage = {} as Stage;

  beforeAll(async () => {
    stage.browser = await launch();
    stage.site = await serveSite();
  }, 900_000);

  afterAll(async () => {
    await stage.browser?.close();
    await stage.site?.close();
  });

  describe('pages', () => pageTests(stage));
  describe('recipes', () => recipeTests(stage));
  describe('workbench', () => workbenchTests(stage));
});
