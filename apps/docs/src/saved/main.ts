// Refits the recipes that are named, or all, and rewrites everything that is made from them.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from '../../../../tooling/packages';
import { jobs } from '../jobs/jobs';
import { pagesFolder } from '../site/pages';
import { drawGallery } from './gallery';
import { fillPage } from './pages';
import { readStudy, readStudyText, recipeNames, saveResult } from './results';

const { values, positionals } = parseArgs({
  options: { 'no-fit': { type: 'boolean' } },
  allowPositionals: true,
});

async function refit(name: string): Promise<string> {
  const { data } = readStudy(name);
  const isFile = typeof data === 'string' && !data.startsWith('design:');
  const path = isFile ? join(process.env.RIESZ_DATA ?? '.', data) : undefined;
  if (path && !existsSync(path)) return `kept, since RIESZ_DATA has no ${path}`;
  const copies = path ? { data: new File([readFileSync(path)], basename(path)) } : {};
  const { result, view } = await jobs.run({ study: readStudyText(name), copies }, () => {});
  saveResult(name, result);
  return [view.answer[0], ...view.warnings.map(({ code }) => `[${code}]`)].join(' ');
}

for (const name of values['no-fit'] ? [] : positionals.length > 0 ? positionals : recipeNames)
  console.log(`${name}: ${await refit(name)}`);

for (const page of readdirSync(pagesFolder, { recursive: true, encoding: 'utf8' })) {
  const path = join(pagesFolder, page);
  if (page.endsWith('.md')) writeFileSync(path, fillPage(readFileSync(path, 'utf8')));
}
for (const [path, text] of drawGallery()) writeFileSync(join(pagesFolder, 'public', path), text);

const examples = recipeNames.map(
  (name) => `${JSON.stringify(name)}: ${JSON.stringify(JSON.parse(readStudyText(name)))}`,
);
writeFileSync(join(root, 'packages/cli/src/examples.json'), `{\n${examples.join(',\n')}\n}\n`);
