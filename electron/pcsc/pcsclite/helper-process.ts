import { spawn } from 'node:child_process';
import { ignore } from '../waiting';
import { HELPER_PROGRAM, type HelperReport, type HelperRequest } from './helper-program';

export interface HelperProcess {
  send(request: HelperRequest): void;
  kill(): void;
}

export type LaunchHelper = (onReport: (report: HelperReport) => void, onExit: () => void) => HelperProcess;

/** Throws in Electron, whose executable would start the whole app again. */
export function nodeLauncher(): LaunchHelper {
  if (process.versions.electron && !process.env.ELECTRON_RUN_AS_NODE) {
    throw new Error('In Electron, the pcsclite driver has to be given a way to start its helper.');
  }
  return (onReport, onExit) => {
    const child = spawn(process.execPath, ['--eval', HELPER_PROGRAM], {
      // The options are meant for this program, and could name a loader or a debugger's port.
      env: { ...process.env, NODE_OPTIONS: undefined },
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      windowsHide: true,
    });
    child.on('message', onReport).on('exit', onExit).on('error', onExit);
    return {
      send(request) {
        // A process that could not be started has no channel.
        if (child.connected) child.send(request, ignore);
      },
      kill: () => void child.kill('SIGKILL'),
    };
  };
}
