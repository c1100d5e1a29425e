import { join } from 'node:path';
import type { Plugin, UserConfig } from 'vitepress';
import { root, sourceAliases } from '../../../../tooling/packages';

const app = join(root, 'apps/docs');

/** The pages lie outside this package, where Vite would find neither Vue nor VitePress. */
const resolveFromApp: Plugin = {
  name: 'resolve-from-app',
  enforce: 'post',
  config({ optimizeDeps, resolve }): void {
    if (optimizeDeps) optimizeDeps.include = [];
    if (resolve) resolve.dedupe = [];
  },
  resolveId(id, _importer, options) {
    return /^vue($|\/)/.test(id)
      ? this.resolve(id, join(app, 'package.json'), { ...options, skipSelf: true })
      : null;
  },
};

/** A package names its worker's script as it is built, and here it is read from its source. */
const workerSources: Plugin = {
  name: 'worker-sources',
  enforce: 'pre',
  transform: (code) =>
    code.includes('riesz-worker.js')
      ? code.replace("new URL('./riesz-worker.js'", "new URL('./riesz-worker.ts'")
      : null,
};

/**
 * Each page imports its recipes' saved results. Loaded any later, they would push down the section
 * that a link or a search has just scrolled to.
 */
const savedResults: Plugin = {
  name: 'saved-results',
  enforce: 'pre',
  transform(page, id) {
    if (!id.endsWith('.md')) return null;
    const imports: string[] = [];
    const bound = page.replace(/^<Recipe name="([^"]+)"/gm, (tag, name: string) => {
      const saved = `saved${imports.length}`;
      imports.push(`import ${saved} from ${JSON.stringify(join(app, `previews/${name}.json`))};`);
      return `${tag} :saved="${saved}"`;
    });
    return imports.length > 0
      ? `${bound}\n<script setup>\n${imports.join('\n')}\n</script>\n`
      : null;
  },
};

export const vite: UserConfig['vite'] = {
  plugins: [resolveFromApp, workerSources, savedResults],
  worker: { format: 'es', plugins: () => [workerSources] },
  resolve: { alias: sourceAliases() },
  esbuild: { jsx: 'automatic', jsxDev: false, jsxImportSource: 'vue' },
  server: { fs: { allow: [root] } },
  // Found late, the worker's dependencies would reload the page in the middle of a first run.
  optimizeDeps: { entries: [join(app, 'src/{theme,jobs/worker}.ts').replaceAll('\\', '/')] },
  build: { target: 'es2022', chunkSizeWarningLimit: 2000, reportCompressedSize: false },
};
