import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageFolders, root } from '../tooling/packages';
import { sourceOf } from './source';

test('the reference lists every error code', () => {
  const page = readFileSync(join(root, 'docs/reference/errors.md'), 'utf8');
  const found = packageFolders()
    .map(sourceOf)
    .join()
    .matchAll(/new RieszError\(\s*'([\w-]+)'/g);
  const codes = new Set([...found].map(([, code]) => code));
  expect(codes).toContain('cycle');
  expect([...codes].filter((code) => !page.includes(`\`${code}\``))).toEqual([]);
});

test('the docs list every warning code', () => {
  const pages = ['diagnostics', 'files']
    .map((name) => readFileSync(join(root, `docs/${name}.md`), 'utf8'))
    .join();
  const found = packageFolders()
    .map(sourceOf)
    .join()
    .matchAll(/(?:code: |warn\(\s*)'([a-z-]+)'/g);
  const codes = new Set([...found].map(([, code]) => code));
  expect(codes).toContain('merged-labels');
  expect([...codes].filter((code) => !pages.includes(`\`${code}\``))).toEqual([]);
});
