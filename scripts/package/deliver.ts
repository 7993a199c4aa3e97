import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Built } from './installers';

/** Moves a checked build into `folder`, with a list for `sha256sum --check`. Returns the new paths. */
export function deliver({ installers, unpacked }: Built, folder: string): string[] {
  const lines = installers.map(
    (file) => `${createHash('sha256').update(fs.readFileSync(file)).digest('hex')}  ${path.basename(file)}\n`,
  );
  const moved = [...installers, ...unpacked].map((from) => {
    const to = path.join(folder, path.basename(from));
    fs.rmSync(to, { recursive: true, force: true });
    fs.renameSync(from, to);
    return to;
  });
  const checksums = path.join(folder, `SHA256SUMS-${process.platform}.txt`);
  fs.writeFileSync(checksums, lines.join(''));
  return [...moved, checksums];
}
