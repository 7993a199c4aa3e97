import { readdirSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { vi } from 'vitest';
import type { CardSource, ReaderSnapshot } from '../../../shared/card-access';

/** Only a failing test waits this long. */
const DEADLINE_MS = 30_000;

export function eventually(condition: () => unknown) {
  return vi.waitUntil(condition, { timeout: DEADLINE_MS, interval: 2 });
}

/** Records what `watch` reports. */
export function observe(source: CardSource) {
  const snapshots: ReaderSnapshot[] = [];
  const stop = source.watch((snapshot) => snapshots.push(snapshot));
  return {
    snapshots,
    stop,
    names: () => snapshots.at(-1)?.readers.map(({ name }) => name),
    problem: () => snapshots.at(-1)?.problem?.code,
    card: (reader: string) => snapshots.at(-1)?.readers.find(({ name }) => name === reader)?.card,
  };
}

export function processResources() {
  return { descriptors: readdirSync('/proc/self/fd').length, threads: readdirSync('/proc/self/task').length };
}

/** What this thread still holds after a full collection, buffers included. */
export function liveMemory() {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}
