import { once } from 'node:events';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { main } from '../../../package.json';
import { PivDeskError } from '../../../shared/errors';
import { findElectron } from './find-electron';
import { hasDisplay, lacksSandbox, startElectron } from './start-electron';

interface WindowOptions {
  /** Closes the window. */
  signal: AbortSignal;
  onUnsandboxed: () => void;
}

/** Runs the app in `appFolder`, the root of the npm package, until its window is closed. */
export async function openWindow(appFolder: string, { signal, onUnsandboxed }: WindowOptions): Promise<void> {
  if (!existsSync(path.join(appFolder, main))) throw new PivDeskError('window-not-included');
  const file = findElectron(appFolder, process.env);
  if (!hasDisplay()) throw new PivDeskError('no-display');
  if (lacksSandbox()) onUnsandboxed();

  signal.throwIfAborted();
  const outcome = await run(file, appFolder, signal).catch(
    (error: unknown) => (error as NodeJS.ErrnoException).code ?? 'EFAIL',
  );
  if (outcome !== undefined) throw new PivDeskError('electron-failed', { file, outcome });
}

/** Gives the exit status or signal, unless all went well. */
async function run(file: string, appFolder: string, stop: AbortSignal): Promise<string | undefined> {
  const electron = startElectron(file, appFolder);
  stop.addEventListener('abort', () => electron.kill());
  const [status, signal] = (await once(electron, 'exit')) as [number | null, string | null];
  return status === 0 || stop.aborted ? undefined : String(signal ?? status);
}
