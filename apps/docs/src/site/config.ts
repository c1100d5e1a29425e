import { pathToFileURL } from 'node:url';
import { defineConfig } from 'vitepress';
import { root } from '../../../../tooling/packages';
import { apiSidebar, checkSidebar, pagesFolder, sidebar } from './pages';
import { search } from './search';
import { vite } from './vite';

const { RIESZ_BASE = '/', RIESZ_DRAFT, GITHUB_REPOSITORY } = process.env;
const base = `/${RIESZ_BASE}/`.replace(/\/+/g, '/');
const github = GITHUB_REPOSITORY && `https://github.com/${GITHUB_REPOSITORY}`;
/** Where the install steps clone from. Without GitHub, the site is being read beside its checkout. */
const repository = github ? `${github}.git` : pathToFileURL(root).href;

export default defineConfig({
  title: 'Riesz',
  description: 'Debiased estimates and confidence intervals for causal questions',
  lang: 'en',
  base,
  srcDir: pagesFolder,
  outDir: 'dist',
  ignoreDeadLinks: Boolean(RIESZ_DRAFT),
  buildEnd: RIESZ_DRAFT ? undefined : checkSidebar,
  head: [['link', { rel: 'icon', type: 'image/svg+xml', href: `${base}logo.svg` }]],
  markdown: {
    math: true,
    config(markdown): void {
      markdown.core.ruler.before('block', 'repository', (state) => {
        state.src = state.src.replaceAll('REPOSITORY_URL', repository);
      });
      // Vue would drop a line break between two elements, such as a link and code, and leave no space.
      markdown.renderer.rules.softbreak = () => ' ';
      // Vue would take {{ … }} in inline code for a template.
      markdown.renderer.rules.code_inline = (tokens, at) =>
        `<code v-pre>${markdown.utils.escapeHtml(tokens[at].content)}</code>`;
    },
  },
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'Guide', link: '/start' },
      { text: 'Models', link: '/which-model', activeMatch: '^/(which-model|models/)' },
      { text: 'Workbench', link: '/workbench' },
      { text: 'Reference', link: '/reference/study', activeMatch: '^/reference/' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
    ],
    sidebar: { '/': sidebar, '/api/': apiSidebar() },
    search,
    socialLinks: github ? [{ icon: 'github', link: github }] : undefined,
    footer: { message: 'Released under the MIT licence.' },
  },
  vite,
});
