// A registry on loopback with the packages of package-lock.json, whose tarballs `npm ci` has left in npm's
// cache. `--offline` would not do: that cache has only the short descriptions of packages, and an install
// without a lock file asks for the full ones.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import http from 'node:http';
import path from 'node:path';

const TARBALL = /^tarball-from-npm-cache\/([0-9a-f]{2})([0-9a-f]{2})([0-9a-f]+)\.tgz$/;

export async function startRegistry() {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const cache =
    process.env.npm_config_cache ?? execFileSync('npm', ['config', 'get', 'cache']).toString().trim();

  function describe(name: string) {
    const versions = {};
    for (const [place, entry] of Object.entries(packages)) {
      if (place === '' || (entry.name ?? place.split('node_modules/').at(-1)) !== name) continue;
      const digest = Buffer.from(entry.integrity.replace('sha512-', ''), 'base64').toString('hex');
      const dist = { integrity: entry.integrity, tarball: `${url}tarball-from-npm-cache/${digest}.tgz` };
      versions[entry.version] = { ...entry, name, dist };
    }
    const [latest] = Object.keys(versions);
    return latest && JSON.stringify({ name, versions, 'dist-tags': { latest } });
  }

  const server = http.createServer(async (request, response) => {
    const wanted = decodeURIComponent(request.url.slice(1));
    const digest = TARBALL.exec(wanted)?.slice(1);
    const body = digest
      ? await readFile(path.join(cache, '_cacache/content-v2/sha512', ...digest)).catch(() => undefined)
      : describe(wanted);
    response.writeHead(body ? 200 : 404, { 'cache-control': 'no-store' }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;
  return { url, stop: () => server.close().closeAllConnections() };
}
