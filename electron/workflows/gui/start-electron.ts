import { spawn, type ChildProcess } from 'node:child_process';

export function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return process.platform !== 'linux' || Boolean(DISPLAY) || Boolean(WAYLAND_DISPLAY);
}

/** Chromium refuses to start as root with its sandbox on. */
export function lacksSandbox(): boolean {
  return process.getuid?.() === 0;
}

export function startElectron(executable: string, appFolder: string): ChildProcess {
  const args = lacksSandbox() ? [appFolder, '--no-sandbox'] : [appFolder];
  // Editors that are themselves Electron apps leave this set in their terminals.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  return spawn(executable, args, { stdio: 'inherit', env });
}
