// npm's `prepare`: builds `dist` for `npm pack` and for an install from git or from a folder. Plain
// JavaScript, because it may run before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { undoGlobalLink } from './undo-global-link.js';

const { env } = process;
const isGlobal = env.npm_config_global === 'true' || env.npm_config_location === 'global';

/** Standard output is left to npm, since scripts read the tarball's name from it. @param {string} command */
function run(command) {
  const { status } = spawnSync(command, { stdio: ['ignore', process.stderr, 'inherit'], shell: true });
  if (status !== 0) process.exit(status ?? 1);
}

/** Such as `npm ci` in a checkout. Whatever comes next there builds for itself. */
function isInstallingOwnPackages() {
  const here = realpathSync(env.npm_config_local_prefix ?? '.') === realpathSync('.');
  return here && !isGlobal && ['ci', 'install'].includes(env.npm_command ?? '');
}

if (env._PACOTE_NO_PREPARE_ && realpathSync(env.INIT_CWD ?? '.') === realpathSync('.')) {
  // npm is installing the packages of its clone of the repository, and will call again to pack it.
  if (isGlobal) undoGlobalLink();
} else if (!isInstallingOwnPackages()) {
  if (!existsSync('node_modules/tsx')) {
    // The last three flags undo what the calling npm has left in the environment.
    run(
      'npm ci --loglevel=error --include=dev --include=optional --ignore-scripts --no-global --location=project --no-dry-run',
    );
  }
  run('tsx scripts/build.ts');
}
