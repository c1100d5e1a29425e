import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../../../../tooling/packages';

/** Not the root, as on GitHub Pages. */
const base = '/riesz/';

const types: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

async function build(folder: string) {
  // Vitest's own settings would make a development build.
  const env = { ...process.env, NODE_ENV: 'production', RIESZ_BASE: base };
  await promisify(execFile)('npm', ['run', 'docs:build', '--', '--outDir', folder], {
    cwd: root,
    env,
  });
}

/** Builds the site and serves it on loopback. RIESZ_SITE names a finished build to serve instead. */
export async function serveSite() {
  const scratch = await mkdtemp(join(tmpdir(), 'riesz-site-'));
  const folder = process.env.RIESZ_SITE ?? join(scratch, 'site');
  if (!process.env.RIESZ_SITE) await build(folder);

  const server = createServer(async (request, response) => {
    const path = new URL(request.url!, 'http://127.0.0.1').pathname.replace(/\/$/, '/index.html');
    const file = join(folder, path.slice(base.length));
    const body = path.startsWith(base) && (await readFile(file).catch(() => undefined));
    if (!body) return void response.writeHead(404).end();
    response.writeHead(200, {
      'content-type': types[extname(path)] ?? 'application/octet-stream',
      'cache-control': 'max-age=3600',
    });
    response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    folder,
    scratch,
    async close() {
      server.closeAllConnections();
      server.close();
      await rm(scratch, { recursive: true });
    },
  };
}

export type Site = Awaited<ReturnType<typeof serveSite>>;
