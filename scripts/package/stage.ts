// Builds the app into a folder of its own, so that nothing else in dist/ can get into an installer.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { build as buildPage } from 'vite';
import { packagedAppBundle } from '../bundles';
import { sourcesOfBundle, sourcesOfPage } from './licences';

/** Returns the files that went into the bundles. */
export async function stageApp(folder: string): Promise<string[]> {
  const dist = path.join(folder, 'dist');
  const [{ metafile }, page] = await Promise.all([
    build({ ...packagedAppBundle(path.join(dist, 'app')), metafile: true }),
    buildPage({ logLevel: 'warn', build: { outDir: path.join(dist, 'renderer') } }),
  ]);
  const project = JSON.parse(fs.readFileSync('package.json', 'utf8')) as Record<string, unknown>;
  const { name, productName, version, description, license, homepage } = project;
  const manifest = { name, productName, version, description, license, homepage, main: 'dist/app/main.cjs' };
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify(manifest));
  return [...sourcesOfBundle(metafile), ...sourcesOfPage(page)];
}
