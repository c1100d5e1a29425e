import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, it, onTestFinished, vi } from 'vitest';
import { readTable } from '../src/index';
import { readTableFile } from '../src/node';
import { contents, expectRefusal } from './support/read';

async function listen(server: Server): Promise<string> {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

function setProxy(variable: string, address: string): void {
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const name of Object.keys(process.env))
    if (/_proxy$/i.test(name)) vi.stubEnv(name, undefined);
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
    /HTTP_PROXY.*readTable ignores/,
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
    /407.*HTTPS_PROXY/,
  );
  expect(asked).toEqual([origin]);
});

it('uses ALL_PROXY, but not for a host that NO_PROXY lists', async () => {
  const answering = (text: string) => listen(createServer((_, response) => response.end(text)));
  const origin = await answering('direct\n1\n');
  setProxy('ALL_PROXY', await answering('proxied\n1\n'));
  expect((await readTableFile(`http://${origin}/`)).frame.names).toEqual(['proxied']);
  vi.stubEnv('NO_PROXY', 'example.org, 127.0.0.1');
  expect((await readTableFile(`http://${origin}/`)).frame.names).toEqual(['direct']);
});
