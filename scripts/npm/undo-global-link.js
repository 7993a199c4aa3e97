// `npm install --global GIT-URL` passes "global" on to the npm that it starts in its temporary clone. That one
// moves aside the folder that is being installed into, with koffi in it, and links the clone in its place.
// The clone is then deleted, and the install fails or is left empty. Seen in npm 10 and 11.
import fs from 'node:fs';
import path from 'node:path';

/** Puts the folder back. Where npm has made no such link, it does nothing. */
export function undoGlobalLink() {
  const prefix = process.env.npm_config_global_prefix ?? '';
  const modules = path.join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules');
  const installed = path.join(modules, 'pivdesk');
  const isLink = fs.lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink || fs.realpathSync(installed) !== fs.realpathSync('.')) return;

  fs.unlinkSync(installed);
  const movedAside = fs.readdirSync(modules).find((name) => /^\.pivdesk-\w{8}$/.test(name));
  if (movedAside) fs.renameSync(path.join(modules, movedAside), installed);
  // What the first npm unpacked while the link stood has landed in the clone.
  if (fs.existsSync('node_modules')) {
    fs.cpSync('node_modules', path.join(installed, 'node_modules'), { recursive: true });
  }
}
