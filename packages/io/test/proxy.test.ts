import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, it, onTestFinished, vi } from 'vitest';
import { readTable } from '../src/index';
import { chooseProxy } from '../src/network/proxy';
import { readTableFile } from '../src/node';
import { contents, expectRefusal } from './support/read';

async function listen(server: Server): Promise<string> {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

function setProxy(variable: string, address: string): void {
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const name of ['no_proxy', 'NO_PROXY', variable.toLowerCase()]) vi.stubEnv(name, undefined);
  vi.stubEnv(variable, address);
}

/** A server that hangs up, so that only a proxy can answer in its name. */
const unreachable = (): Promise<string> => listen(createServer(({ socket }) => socket.destroy()));

it('downloads through HTTP_PROXY, with its login and across redirects', async () => {
  const [origin, asked] = [await unreachable(), [] as unknown[]];
  const proxy = createServer(({ url, headers }, response) => {
    asked.push([url, headers['proxy-authorization']]);
    if (url?.endsWith('/old')) response.writeHead(302, { location: '/new' }).end();
    else response.end('a,b\n1,2\n');
  });
  setProxy('HTTP_PROXY', `http://me:p%40ss@${await listen(proxy)}`);
  expect(contents(await readTableFile(`http://${origin}/old`))).toEqual({ a: [1], b: [2] });
  const login = `Basic ${btoa('me:p@ss')}`;
  expect(asked).toEqual(['old', 'new'].map((path) => [`http://${origin}/${path}`, login]));
  await expectRefusal(
    readTable(new URL(`http://${origin}/`)),
    'download-failed',
    /ignores HTTP_PROXY/,
  );
});

it('asks HTTPS_PROXY for a tunnel, and names the variable when it is refused', async () => {
  const [origin, asked] = [await unreachable(), [] as unknown[]];
  const proxy = createServer().on('connect', ({ url }, socket) => {
    asked.push(url);
    socket.end('HTTP/1.1 407 Login needed\r\n\r\n');
  });
  setProxy('HTTPS_PROXY', await listen(proxy));
  await expectRefusal(
    readTableFile(`https://${origin}/a.csv`),
    'download-failed',
    /HTTPS_PROXY.*407/,
  );
  expect(asked).toEqual([origin]);
});

it.each([
  ['*', 'http://a.test', false],
  ['other.test, .A.test', 'http://data.a.test', false],
  ['a.test', 'http://data.test', true],
  ['a.test:81', 'http://a.test', true],
  ['127.0.0.0/8', 'http://127.0.0.9', false],
  ['::1', 'http://[::1]:81', false],
])('with NO_PROXY=%s, %s has a proxy: %s', (NO_PROXY, address, proxied) => {
  const proxy = chooseProxy(new URL(address), { NO_PROXY, http_proxy: 'proxy.test' });
  expect(proxy !== undefined).toBe(proxied);
});
