import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

export const browserPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'google-chrome'].map((name) => join(folder, name)))
  .find(existsSync);

export const launch = (): Promise<Browser> =>
  chromium.launch({ executablePath: browserPath, args: ['--disable-gpu', '--disable-quic'] });

const isolation = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

/** Serves a folder's scripts on loopback, with an empty page at the root. */
export async function serveFolder(folder: string, isolated: boolean) {
  const server = createServer(async ({ url = '/' }, response) => {
    const type = url === '/' ? 'text/html' : 'text/javascript';
    const body = url === '/' ? '' : await readFile(join(folder, url)).catch(() => undefined);
    response.writeHead(body === undefined ? 404 : 200, {
      'content-type': type,
      ...(isolated && isolation),
    });
    response.end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}/`, close: () => void server.close() };
}
