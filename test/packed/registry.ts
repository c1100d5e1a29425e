import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

/** As much of an npm registry as publishing and installing use, on loopback. */
export async function startRegistry() {
  const [packages, tarballs] = [new Map(), new Map()];

  function publish(name, { versions, _attachments, ...rest }) {
    const known = packages.get(name)?.versions ?? {};
    if (Object.keys(versions).some((version) => version in known)) return 409;
    packages.set(name, { ...rest, versions: { ...known, ...versions } });
    for (const [file, { data }] of Object.entries(_attachments))
      tarballs.set(`${name}/-/${file}`, Buffer.from(data, 'base64'));
    return 201;
  }

  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(request.url.slice(1));
    response.setHeader('cache-control', 'no-store');
    if (request.method === 'PUT') response.writeHead(publish(path, await json(request))).end('{}');
    else if (tarballs.has(path)) response.end(tarballs.get(path));
    else
      response
        .writeHead(packages.has(path) ? 200 : 404)
        .end(JSON.stringify(packages.get(path) ?? {}));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    address: `http://127.0.0.1:${server.address().port}/`,
    /** Each `name@version` that it holds. */
    releases: () =>
      [...packages].flatMap(([name, { versions }]) =>
        Object.keys(versions).map((own) => `${name}@${own}`),
      ),
    close: () => server.close().closeAllConnections(),
  };
}
