import { EnvHttpProxyAgent, fetch } from 'undici';
import type { Fetch } from './bytes/download';

/** undici reads neither ALL_PROXY nor an address without its scheme, which curl, Python and R do. */
function proxyFor(scheme: string): string {
  const [address = ''] = [`${scheme}_proxy`, 'all_proxy'].flatMap(
    (name) => process.env[name] || process.env[name.toUpperCase()] || [],
  );
  return address && !address.includes('://') ? `http://${address}` : address;
}

/** `fetch` by way of the proxies that the environment names, which Node's own ignores. */
export const fetchWithProxies: Fetch = async (url, { signal }) => {
  const [httpProxy, httpsProxy] = ['http', 'https'].map(proxyFor);
  // Many proxies open tunnels to https alone.
  const dispatcher = new EnvHttpProxyAgent({ httpProxy, httpsProxy, proxyTunnel: false });
  signal.addEventListener('abort', () => void dispatcher.destroy());
  return (await fetch(url, { signal, dispatcher })) as Awaited<ReturnType<Fetch>>;
};
