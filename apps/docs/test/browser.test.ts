import { afterAll, beforeAll, describe } from 'vitest';
import { firefoxTests } from './browser/firefox';
import { formTests } from './browser/form';
import { keepingTests } from './browser/keeping';
import { pageTests } from './browser/pages';
import { recipeDataTests } from './browser/recipe-data';
import { recipeTests, runRecipesInNode } from './browser/recipes';
import { workbenchTests } from './browser/workbench';
import { browserPath, launch, type Stage } from './support/browser';
import { serveSite } from './support/site';

const sideBySide = { concurrent: true, timeout: 600_000 };

// One file, so that the site is built once.
describe.skipIf(!browserPath && process.env.RIESZ_BROWSER !== 'required')('the built site', () => {
  const stage = {} as Stage;

  beforeAll(async () => {
    stage.browser = await launch();
    stage.desktop = await stage.browser.newContext({ viewport: { width: 800, height: 500 } });
    [stage.site] = await Promise.all([serveSite(), process.env.RIESZ_SITE ?? runRecipesInNode()]);
  }, 900_000);

  afterAll(async () => {
    await stage.browser?.close();
    await stage.site?.close();
  });

  describe('pages', sideBySide, () => pageTests(stage));
  describe('recipes', sideBySide, () => recipeTests(stage));
  describe("a recipe on the user's files", sideBySide, () => recipeDataTests(stage));
  describe('workbench', sideBySide, () => workbenchTests(stage));
  describe("the workbench's form", sideBySide, () => formTests(stage));
  describe('what the workbench keeps', sideBySide, () => keepingTests(stage));
  describe('Firefox', sideBySide, () => firefoxTests(stage));
});
