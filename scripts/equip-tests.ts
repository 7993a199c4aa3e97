// Installs the programs that the tests run.
import { offlineRuntime } from './offline-runtime';
import { ensureSystemPackages, TEST_PACKAGES } from './system-packages';

if (!ensureSystemPackages(TEST_PACKAGES)) process.exit(1);
offlineRuntime();
