// Writes what each recipe shows before it is run. The site's build starts with this.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../../tooling/packages';
import { truthOf } from '../data/truth';
import { createView } from '../jobs/view';
import { readResult, readStudy, recipeNames } from './results';

const folder = join(root, 'apps/docs/previews');
mkdirSync(folder, { recursive: true });
for (const name of recipeNames) {
  const view = createView(readResult(name), truthOf(readStudy(name)));
  const blocks = view.blocks.filter(({ isDetail }) => !isDetail);
  writeFileSync(
    join(folder, `${name}.json`),
    JSON.stringify({ ...view, blocks, pictures: view.pictures.slice(0, 1) }),
  );
}
