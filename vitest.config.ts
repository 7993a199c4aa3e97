import { defineConfig } from 'vitest/config';

const PCSCD_TESTS = '{electron,e2e}/**/*.pcscd.test.ts';
const PACKAGE_TESTS = 'e2e/**/*.package.test.ts';
const limits = { testTimeout: 90_000, hookTimeout: 90_000 };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['{electron,shared,renderer,scripts,e2e}/**/*.test.ts'],
          exclude: [PCSCD_TESTS, PACKAGE_TESTS],
          ...limits,
        },
      },
      // pcscd has one fixed socket, so these files take turns.
      { test: { name: 'pcscd', include: [PCSCD_TESTS], fileParallelism: false, ...limits } },
      { test: { name: 'package', include: [PACKAGE_TESTS], fileParallelism: false, ...limits } },
    ],
  },
});
