import { join } from 'node:path';
import { defineConfig } from 'vitepress';
import { root, sourceAliases } from '../../../../tooling/packages';
import { apiSidebar, checkSidebar, pagesFolder, sidebar } from './pages';

const app = join(root, 'apps/docs');
const { DOCS_BASE = '/', DOCS_DRAFT, DOCS_REPOSITORY } = process.env;
const base = `/${DOCS_BASE}/`.replace(/\/+/g, '/');

export default defineConfig({
  title: 'Riesz',
  description: 'Debiased estimates and confidence intervals for causal questions',
  lang: 'en',
  base,
  srcDir: pagesFolder,
  ignoreDeadLinks: Boolean(DOCS_DRAFT),
  buildEnd: DOCS_DRAFT ? undefined : checkSidebar,
  head: [['link', { rel: 'icon', type: 'image/svg+xml', href: `${base}logo.svg` }]],
  markdown: {
    math: true,
    config(markdown): void {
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
    search: { provider: 'local' },
    socialLinks: DOCS_REPOSITORY ? [{ icon: 'github', link: DOCS_REPOSITORY }] : [],
    footer: { message: 'Released under the MIT licence.' },
  },
  vite: {
    publicDir: join(app, 'public'),
    esbuild: { jsx: 'automatic', jsxDev: false, jsxImportSource: 'vue' },
    resolve: { alias: sourceAliases() },
    worker: { format: 'es' },
    server: { fs: { allow: [root] } },
    // Found late, the worker's dependencies would reload the page in the middle of a first run.
    optimizeDeps: { entries: [join(app, 'src/{theme,jobs/worker}.ts').replaceAll('\\', '/')] },
    build: { target: 'es2022', chunkSizeWarningLimit: 2000, reportCompressedSize: false },
    plugins: [
      {
        // The pages lie outside this package, where Vite would find neither Vue nor VitePress.
        name: 'resolve-from-the-app',
        enforce: 'post',
        config({ optimizeDeps, resolve }): void {
          if (optimizeDeps) optimizeDeps.include = [];
          if (resolve) resolve.dedupe = [];
        },
        resolveId(id, importer, options) {
          return /^vue($|\/)/.test(id)
            ? this.resolve(id, join(app, 'package.json'), { ...options, skipSelf: true })
            : null;
        },
      },
    ],
  },
});
