import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { hasTestData, TEST_DATA } from '../support/test-data';

/** Stands in for Yubico's site. Every file holds the wanted CA certificates and a stranger's; with none, it is 404. */
export async function serveAuthorities(wanted: (name: string) => boolean) {
  const roots = path.join(TEST_DATA, 'attestation/roots');
  const names = hasTestData ? readdirSync(roots).filter((name) => name.endsWith('.pem') && wanted(name)) : [];
  const stranger = path.join(TEST_DATA, 'files/yubico-piv-tool/cert.pem');
  const files = [...names.map((name) => path.join(roots, name)), stranger];
  const server = createServer((_request, response) => {
    if (names.length === 0) response.writeHead(404).end();
    else response.end(files.map((file) => readFileSync(file, 'utf8')).join('\n'));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => void server.close() };
}
