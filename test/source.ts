import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** All of a package's source, as one text. */
export const sourceOf = (folder) =>
  readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => readFileSync(join(folder, 'src', path), 'utf8'))
    .join('\n');
