import type { BuildOptions } from 'esbuild';
import { cliBundle } from '../bundles';

/** One CommonJS file serves `import` and `require` on every Node, so `instanceof` never meets a second copy. */
export const libraryBundle: BuildOptions = {
  ...cliBundle,
  entryPoints: ['electron/library/index.ts'],
  outdir: 'dist/library',
  outExtension: { '.js': '.cjs' },
  format: 'cjs',
  splitting: false,
  banner: {},
  define: {},
  // A stack trace in someone else's program should not quote a line of 100 kB.
  minifyWhitespace: false,
};
