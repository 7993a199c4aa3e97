import type { ErrorCode } from '../error-code';

/** Something that an operation would destroy. Nothing has been changed yet. */
export interface Warning {
  /** Such as `would-lose-key`. */
  code: ErrorCode;
  /** Names what will be lost. */
  message: string;
}

/**
 * How a client gets what an operation turns out to need. Each is asked at most once for the same thing in
 * one operation, and the key is not held meanwhile. Where one is missing, the operation rejects with the
 * code of what it lacked, such as `pin-needed`. What a callback throws reaches the caller unchanged.
 */
export interface Callbacks {
  /**
   * Gives the PIN, or `undefined` to cancel. It is asked again for each operation, because the key is logged
   * out after each. A PIN that the key has refused is not sent again.
   */
  pin?: (request: { triesLeft: number | null }) => string | undefined | Promise<string | undefined>;
  /** Gives the management key in hexadecimal. The factory one, and one behind the PIN, are found without it. */
  managementKey?: () => string | undefined | Promise<string | undefined>;
  /** Only `true` lets the operation destroy what the warning names. */
  confirm?: (warning: Warning) => boolean | Promise<boolean>;
  /** Only `true` lets the operation use the last try. */
  confirmLastTry?: (secret: 'PIN' | 'PUK') => boolean | Promise<boolean>;
  /** Tells what the key is waiting for, and `null` once it has stopped. What this one throws is ignored. */
  onWaiting?: (waitingFor: 'touch' | 'maybe-touch' | 'fingerprint' | null) => void;
}
