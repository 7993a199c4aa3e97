/* eslint-disable no-restricted-syntax -- the text here is a program */

/** Without `reader`, the thread watches the list of readers. */
export type HelperRequest =
  { type: 'start'; id: number; addon: string; reader?: string } | { type: 'stop'; id: number };

export type ThreadEvent =
  | { type: 'readers'; names: string[] }
  | { type: 'status'; state: number; atr: number[] }
  | { type: 'failed'; message: string }
  | { type: 'ended' };

export type HelperReport = (ThreadEvent | { type: 'stopped' }) & { id: number };

/** Runs the package's watching threads. Text rather than a file, so that it survives bundling. */
export const HELPER_PROGRAM = `
  const { parentPort } = process;
  const threads = new Map();

  // The package calls back outside Node's callback scope, and with a lock held.
  const report = (message) =>
    setImmediate(() => (parentPort ? parentPort.postMessage(message) : process.send(message)));

  function start({ id, addon, reader }) {
    const { PCSCLite, CardReader } = require(addon);
    const relay = (describe) => (error, ...values) =>
      report({ id, ...(error ? { type: 'failed', message: error.message } : describe(...values)) });
    const thread = reader === undefined ? new PCSCLite() : new CardReader(reader);
    threads.set(id, thread);
    if (reader === undefined) {
      thread.start(relay((list) => ({ type: 'readers', names: String(list).split('\\0').filter(Boolean) })));
    } else {
      thread.emit = () => report({ id, type: 'ended' });
      thread.get_status(relay((state, atr) => ({ type: 'status', state, atr: [...atr] })));
    }
  }

  function stop({ id }) {
    threads.get(id)?.close();
    // The package uses the object after close() without keeping it from being collected.
    setTimeout(() => threads.delete(id), 5000);
    report({ id, type: 'stopped' });
  }

  function obey(request) {
    try {
      (request.type === 'start' ? start : stop)(request);
    } catch (error) {
      report({ id: request.id, type: 'failed', message: error.message });
    }
  }

  if (parentPort) parentPort.on('message', ({ data }) => obey(data));
  else process.on('message', obey).on('disconnect', () => process.kill(process.pid, 'SIGKILL'));`;
