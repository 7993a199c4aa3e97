// Prints the unit tests that Windows and macOS can run. It goes by what each imports, so there is no list to keep.
import fs from 'node:fs';
import { build } from 'esbuild';
import { createVitest } from 'vitest/node';

const TEST_CODE = /\.test\.ts$|\/testing\/|^(e2e|scripts)\//;
/** Debian's programs, the recordings, and POSIX files. */
const NEEDS_MORE =
  /node:child_process|PIVDESK_TEST_DATA|\b0o\d{3}\b|chmod|symlink|['`]\/(dev|etc|proc|tmp)\b/;

const vitest = await createVitest('test', { project: 'unit*', watch: false });
const tests = (await vitest.globTestSpecifications()).map(({ moduleId }) => moduleId);
await vitest.close();

const { metafile } = await build({
  entryPoints: tests,
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  outdir: 'unused',
  write: false,
  metafile: true,
});

function isPortable(test: string): boolean {
  const files = new Set([test]);
  for (const file of files) {
    for (const { path, external } of metafile.inputs[file]?.imports ?? []) if (!external) files.add(path);
  }
  return ![...files].some((file) => TEST_CODE.test(file) && NEEDS_MORE.test(fs.readFileSync(file, 'utf8')));
}

const entries = Object.values(metafile.outputs).flatMap(({ entryPoint }) => entryPoint ?? []);
console.log(entries.filter(isPortable).sort().join('\n'));
