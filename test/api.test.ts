import { join } from 'node:path';
import { expect, test } from 'vitest';
import { apisOf } from '../tooling/api';
import { entriesOf, packageFolders, publicEntriesOf, root } from '../tooling/packages';

const folders = [root, ...packageFolders()];

test('each public API is the one in its snapshot', async () => {
  const apis = apisOf(folders.flatMap(entriesOf).map(([, source]) => source));
  for (const folder of folders) {
    const sections = publicEntriesOf(folder).map(([specifier, source]) => {
      const api = apis.get(source)!;
      // The root package only passes on what the others declare.
      return [`# ${specifier}`, ...(folder === root ? api.keys() : api.values())].join('\n');
    });
    await expect.soft(`${sections.join('\n\n')}\n`).toMatchFileSnapshot(join(folder, 'api.txt'));
  }
});
