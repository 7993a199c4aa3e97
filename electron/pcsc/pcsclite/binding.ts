import { loadedAddon } from '../addon';
import { ScardError } from '../failure';

type Callback<Values extends unknown[]> = (error: Error | null | undefined, ...values: Values) => void;

export interface NativeReader {
  connect(options: { share_mode: number }, callback: Callback<[protocol: number]>): void;
  transmit(apdu: Buffer, replyBytes: number, protocol: number, callback: Callback<[reply: Buffer]>): void;
  disconnect(disposition: number, callback: Callback<[]>): void;
}

export interface Binding {
  /** The native file. */
  addon: string;
  CardReader: new (name: string) => NativeReader;
}

/** Not a literal in the import, so that the project also compiles where the optional package is absent. */
const PACKAGE = 'pcsclite';

/** Goes round the package's own wrapper, which never reports an empty list and cannot start over. */
export async function loadBinding(): Promise<Binding> {
  await import(PACKAGE);
  const { file, exports } = loadedAddon('pcsclite.node');
  return { addon: file, CardReader: (exports as Binding).CardReader };
}

/** The package gives the return code only as the end of a message, such as `…(0x8010001d)`. */
export function failureFrom(message: string): Error {
  const digits = /\(0x([0-9a-f]{8})\)$/i.exec(message)?.[1];
  return digits === undefined ? new Error(message) : new ScardError(parseInt(digits, 16));
}
