// Writes the API reference to docs/api, a page for each entry point of each package.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Application, TSConfigReader, type TypeDocOptions } from 'typedoc';
import { load, MarkdownPageEvent, type PluginOptions } from 'typedoc-plugin-markdown';
import { root } from '../../../../tooling/packages';
import { apiEntries, apiPage, pagesFolder } from './pages';

const out = join(pagesFolder, 'api');
const entries = apiEntries();

const options: TypeDocOptions & PluginOptions = {
  plugin: [load as (app: Application) => void],
  entryPoints: entries.map(({ source }) => source.replaceAll('\\', '/')),
  tsconfig: join(root, 'tsconfig.json'),
  out,
  readme: 'none',
  router: 'module',
  logLevel: 'Error',
  skipErrorChecking: true,
  disableSources: true,
  excludeExternals: true,
  groupOrder: ['Functions', 'Classes', 'Variables', '*'],
  entryFileName: 'index',
  hideBreadcrumbs: true,
  hidePageHeader: true,
  useCodeBlocks: true,
  useCustomAnchors: true,
  sanitizeComments: true,
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
};

const app = await Application.bootstrapWithPlugins(options, [new TSConfigReader()]);
const project = await app.convert();
if (!project) throw new Error('TypeDoc could not read the packages.');

// TypeDoc names a module, and so its page, after the path of its source.
const titles = new Map<string, string>();
for (const module of project.children ?? []) {
  const file = resolve(project.getSymbolIdFromReflection(module)?.fileName ?? '');
  const entry = entries.find(({ source }) => source === file);
  if (!entry) throw new Error(`The module "${module.name}" is no package's entry point.`);
  module.name = apiPage(entry.name);
  titles.set(module.name, entry.name);
}
app.renderer.on(MarkdownPageEvent.END, (page) => {
  page.contents = page.contents?.replace(/^# .*/, `# ${titles.get(page.model.name)}`);
});
await app.generateOutputs(project);
if (app.logger.hasErrors()) throw new Error('TypeDoc could not write the API reference.');

const rows = entries.map(({ name, about }) => `| [${name}](${apiPage(name)}.md) | ${about} |`);
writeFileSync(
  join(out, 'index.md'),
  `# API

Every export of every package, generated from the sources. [\`riesz\`](riesz.md) gathers what an
analysis needs from the others. Most programs need only [\`runStudy\`](riesz.md#runstudy) and
[\`readTable\`](riesz.md#readtable).

| Import from | For |
| --- | --- |
${rows.join('\n')}
`,
);
