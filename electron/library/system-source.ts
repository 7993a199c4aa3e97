// The computer's readers, open only while they are in use, so that nothing keeps the process alive.
import type { CardSource } from '../../shared/card-access';
import { openPcsc } from '../pcsc';

/** Long enough for operations in a row to share one opening. */
const LINGER_MS = 100;

let open: CardSource | undefined;
let users = 0;
let lingering: NodeJS.Timeout | undefined;
let closed: Promise<unknown> = Promise.resolve();

async function borrowing<T>(use: (source: CardSource) => Promise<T>): Promise<T> {
  users++;
  clearTimeout(lingering);
  try {
    // Closing can hang up every connection of this process, so it must be over before the next is made.
    await closed;
    return await use((open ??= openPcsc()));
  } finally {
    if (--users === 0) lingering = setTimeout(close, LINGER_MS);
  }
}

function close(): void {
  closed = Promise.allSettled([open?.close()]);
  open = undefined;
}

/** The library neither watches nor closes. */
export const systemSource: CardSource = {
  list: () => borrowing((source) => source.list()),
  withCard: (reader, operation) => borrowing((source) => source.withCard(reader, operation)),
  watch: () => () => undefined,
  close: () => Promise.resolve(),
};
