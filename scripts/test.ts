// Everything that has to pass, in the order that fails soonest.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { offlineRuntimeFits } from './offline-runtime';

const failed: string[] = [];

/** Prints a command's output in one piece, since several run at a time. */
async function run(command: string): Promise<void> {
  const started = Date.now();
  const child = spawn(command, { stdio: ['ignore', 'pipe', 'pipe'], shell: true });
  const output: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk: Buffer) => output.push(chunk));
  console.log(`Started: ${command}`);
  const [status] = (await once(child, 'close')) as [number | null];
  console.log(
    `\n$ ${command} (${Math.round((Date.now() - started) / 1000)} s)\n${Buffer.concat(output).toString()}`,
  );
  if (status !== 0) failed.push(command);
}

/** Takes the commands in order, three at a time: most spend a good part of their time waiting. */
async function stage(...commands: string[]): Promise<void> {
  const lane = async (): Promise<void> => {
    for (let command = commands.shift(); command; command = commands.shift()) await run(command);
  };
  await Promise.all([lane(), lane(), lane()]);
  if (failed.length === 0) return;
  console.error(`Failed: ${failed.join(', ')}`);
  process.exit(1);
}

if (!offlineRuntimeFits) {
  console.error(
    'The tests need Linux on x86-64, for pcscd and vpcd. "npm run lint" and "npm run typecheck" run anywhere.',
  );
  process.exit(1);
}
await stage(
  'npm run -s lint:code',
  'tsx scripts/equip-tests.ts',
  'npm run -s typecheck',
  'npm run -s lint:layout',
  'tsx scripts/build.ts',
);
// npm drops this optional package without a word when it is installed before the PC/SC headers are.
if (!existsSync('node_modules/pcsclite/build/Release/pcsclite.node')) {
  await stage(
    'npm install --no-save --include=dev --include=optional --loglevel=error && npm rebuild pcsclite',
  );
}
// The longest come first. Each that needs pcscd has one of its own.
await stage(
  ...[1, 2].map((shard) => `npm run -s test:e2e -- --shard=${shard}/2 --output=test-results/${shard}`),
  'npm run -s test:pcscd',
  'npm run -s test:unit',
  'npm run -s test:package',
);
