import { buildParts } from './build-parts';
import { chooseElectron, launchElectron, requireDisplay } from './launch-electron';

requireDisplay();
const executable = chooseElectron();
await buildParts(['app', 'cli']);
const electron = launchElectron(executable);
for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => electron.kill(signal));
electron.on('exit', (status) => process.exit(status ?? 1));
