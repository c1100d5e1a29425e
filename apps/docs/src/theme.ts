/// <reference types="vitepress/client" />
import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { defineAsyncComponent } from 'vue';
import { Recipe } from './recipe/Recipe';
import './styles/site.css';
import './styles/controls.css';
import './styles/tables.css';
import './styles/recipe.css';
import './styles/workbench.css';
import './styles/form.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }): void {
    // Otherwise Vue only logs a page that throws, and the build succeeds with that page blank.
    app.config.throwUnhandledErrorInProduction = import.meta.env.SSR;
    app.component('Recipe', Recipe);
    app.component(
      'Workbench',
      defineAsyncComponent(async () => (await import('./workbench/Workbench')).Workbench),
    );
  },
} satisfies Theme;
