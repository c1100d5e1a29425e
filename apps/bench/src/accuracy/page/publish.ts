import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Illustrated } from './plot';

export function replaceFile(path: string, content: string): void {
  const draft = `${path}.${process.pid}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, content);
  renameSync(draft, path);
}

/** Writes a page, and its plot at the address that the page links to. */
export function publish(out: string, address: string, { text, plot }: Illustrated): void {
  if (plot) replaceFile(join(dirname(out), address), plot);
  replaceFile(out, text);
}
