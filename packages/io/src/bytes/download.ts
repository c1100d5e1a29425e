import { RieszError } from '@riesz/core';
import { errorMessage } from '@riesz/core/messages';
import { checkLimit } from '../faults';
import type { Settings } from '../options';
import { streamChunks } from './stream';

const patienceSeconds = 60;

/** As much of `fetch` as a download needs. */
export type Fetch = (
  url: URL,
  options: { signal: AbortSignal },
) => Promise<Pick<Response, 'ok' | 'status' | 'statusText' | 'headers' | 'body'>>;

/** `fetch` wraps the fault that matters in others that say only that it failed. */
const explain = (error: unknown): string =>
  error instanceof Error && error.cause instanceof Error
    ? explain(error.cause)
    : errorMessage(error) || 'no connection';

function failure(url: URL, fault: string, cause?: unknown): RieszError {
  // The query and the user name are left out, since signed links carry secrets there.
  const address = `${url.protocol}//${url.host}${url.pathname.slice(0, 200)}`;
  const proxies = Object.keys(globalThis.process?.env ?? {}).filter((name) =>
    /^(https?|all)_proxy$/i.test(name),
  );
  const route = proxies.length
    ? `the proxy in ${proxies.join(' or ')} (which readTable ignores)`
    : 'the connection';
  return new RieszError(
    'download-failed',
    `Could not download ${address}: ${fault}. Check the address and ${route}, or download the file and give its path.`,
    { cause },
  );
}

/** The body at a URL. A server that falls silent fails the download. */
export async function* download(
  url: URL,
  settings: Settings,
  get: Fetch = fetch,
): AsyncGenerator<Uint8Array> {
  if (!['http:', 'https:', 'blob:', 'data:'].includes(url.protocol)) {
    throw failure(url, 'only http and https addresses can be fetched');
  }
  if (url.username || url.password) throw failure(url, 'an address cannot hold a password');
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  let timer = setTimeout(abort, patienceSeconds * 1000);
  let started = false;
  settings.signal?.addEventListener('abort', abort);
  try {
    const response = await get(url, { signal: controller.signal });
    if (!response.ok) {
      throw failure(url, `the server answered ${response.status} ${response.statusText}`.trim());
    }
    checkLimit(settings.limits, 'bytes', Number(response.headers.get('content-length')) || 0);
    started = true;
    for await (const chunk of response.body ? streamChunks(response.body) : []) {
      clearTimeout(timer);
      yield chunk;
      timer = setTimeout(abort, patienceSeconds * 1000);
    }
  } catch (error) {
    if (error instanceof RieszError) throw error;
    if (controller.signal.aborted) {
      throw failure(url, `the server sent nothing for ${patienceSeconds} seconds`, error);
    }
    const reason = explain(error);
    throw failure(url, started ? `the transfer broke off (${reason})` : reason, error);
  } finally {
    clearTimeout(timer);
    settings.signal?.removeEventListener('abort', abort);
    abort();
  }
}
