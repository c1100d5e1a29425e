import { BlockList, isIP } from 'node:net';

/** A proxy server, and the environment variable that names it. */
export interface Proxy {
  variable: string;
  address: string;
}

export const bareHost = ({ hostname }: URL): string => hostname.replace(/^\[|\]$/g, '');

export const portOf = ({ port, protocol }: URL): number =>
  Number(port || (protocol === 'https:' ? 443 : 80));

function isInSubnet(host: string, subnet: string): boolean {
  const [network, bits] = subnet.split('/');
  const family = isIP(host) === 6 ? 'ipv6' : 'ipv4';
  if (!isIP(host) || isIP(network) !== isIP(host)) return false;
  if (!/^\d+$/.test(bits) || Number(bits) > (family === 'ipv6' ? 128 : 32)) return false;
  const list = new BlockList();
  list.addSubnet(network, Number(bits), family);
  return list.check(host, family);
}

/** Whether an entry of NO_PROXY covers an address: `*`, a domain, a host and port, or a subnet. */
function covers(entry: string, url: URL): boolean {
  const host = bareHost(url);
  if (entry === '*' || entry === host) return true;
  if (entry.includes('/')) return isInSubnet(host, entry);
  const [, name, port] = /^\*?\.?(.*?)(?::(\d+))?$/.exec(entry) ?? [];
  if (port && Number(port) !== portOf(url)) return false;
  return name !== '' && (url.hostname === name || url.hostname.endsWith(`.${name}`));
}

/** The proxy for an address, by the variables that curl, Python and R read. */
export function chooseProxy(url: URL, environment = process.env): Proxy | undefined {
  const firstSet = (...names: string[]): string | undefined =>
    names.flatMap((name) => [name, name.toUpperCase()]).find((name) => environment[name]);
  if (!/^https?:$/.test(url.protocol)) return undefined;
  const variable = firstSet(`${url.protocol.slice(0, -1)}_proxy`, 'all_proxy');
  const exceptions = environment[firstSet('no_proxy') ?? 'no_proxy'] ?? '';
  if (
    !variable ||
    exceptions
      .toLowerCase()
      .split(/[\s,]+/)
      .some((entry) => covers(entry, url))
  ) {
    return undefined;
  }
  return { variable, address: environment[variable] ?? '' };
}
