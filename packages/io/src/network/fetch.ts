import { once } from 'node:events';
import http, { type ClientRequest, type IncomingMessage, type RequestOptions } from 'node:http';
import https from 'node:https';
import { isIP, type Socket } from 'node:net';
import { unescape } from 'node:querystring';
import { Readable } from 'node:stream';
import { connect } from 'node:tls';
import { errorMessage } from '@riesz/core/messages';
import type { Fetch } from '../bytes/download';
import { bareHost, chooseProxy, portOf, type Proxy } from './proxy';

const mostRedirects = 20;

function parseAddress({ address }: Proxy): URL {
  const written = address.includes('://') ? address : `http://${address}`;
  if (/^https?:/i.test(written) && URL.canParse(written)) return new URL(written);
  throw new Error('its address must be like http://host:3128');
}

/** A name for the server's certificate. TLS allows no IP address here. */
const serverName = (url: URL): string => (isIP(bareHost(url)) ? '' : url.hostname);

function ask(proxy: URL, options: RequestOptions, host: string): ClientRequest {
  const login = Buffer.from(unescape(`${proxy.username}:${proxy.password}`)).toString('base64');
  const headers = { host, ...(proxy.username && { 'proxy-authorization': `Basic ${login}` }) };
  const server = { host: bareHost(proxy), port: portOf(proxy), servername: serverName(proxy) };
  const { request } = proxy.protocol === 'https:' ? https : http;
  return request({ ...options, ...server, headers, agent: false }).end();
}

async function tunnel(url: URL, proxy: URL, signal: AbortSignal): Promise<ClientRequest> {
  const path = `${url.hostname}:${portOf(url)}`;
  const asked = ask(proxy, { method: 'CONNECT', path, signal }, path);
  const [reply, socket] = (await once(asked, 'connect')) as [IncomingMessage, Socket];
  if (reply.statusCode !== 200) {
    socket.destroy();
    throw new Error(`it answered ${reply.statusCode} ${reply.statusMessage}`);
  }
  const secure = { socket, host: bareHost(url), servername: serverName(url) };
  return https.get(url, { signal, createConnection: () => connect(secure) });
}

async function getThrough(proxy: Proxy, url: URL, signal: AbortSignal): Promise<IncomingMessage> {
  try {
    const address = parseAddress(proxy);
    const request =
      url.protocol === 'https:'
        ? await tunnel(url, address, signal)
        : ask(address, { path: url.origin + url.pathname + url.search, signal }, url.host);
    const [reply] = (await once(request, 'response')) as [IncomingMessage];
    // Later faults of the connection reach the reader through the body.
    request.on('error', () => undefined);
    return reply;
  } catch (error) {
    const reason = errorMessage(error) || 'no connection';
    throw new Error(`the request through the proxy in ${proxy.variable} failed (${reason})`);
  }
}

async function follow(url: URL, signal: AbortSignal, redirects: number): ReturnType<Fetch> {
  if (redirects > mostRedirects) throw new Error('it redirects without end');
  const next = (location: string): ReturnType<Fetch> => {
    const target = new URL(location, url);
    if (/^https?:$/.test(target.protocol)) return follow(target, signal, redirects + 1);
    throw new Error('it redirects to an address that is neither http nor https');
  };
  const proxy = chooseProxy(url);
  if (!proxy) {
    const response = await fetch(url, { signal, redirect: 'manual' });
    const location =
      response.status >= 300 && response.status < 400 && response.headers.get('location');
    return location ? next(location) : response;
  }
  const reply = await getThrough(proxy, url, signal);
  const { statusCode: status = 0, statusMessage = '', headers } = reply;
  if (status >= 300 && status < 400 && headers.location) {
    reply.destroy();
    return next(headers.location);
  }
  return {
    status,
    statusText: `${statusMessage}, through the proxy in ${proxy.variable}`,
    headers: new Map([['content-length', headers['content-length']]]),
    body: Readable.toWeb(reply) as ReadableStream<Uint8Array>,
  };
}

/** `fetch` by way of the proxies that the environment names, which Node's own ignores. */
export const fetchWithProxies: Fetch = (url, { signal }) => follow(url, signal, 0);
