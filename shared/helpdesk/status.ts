// The vault on this computer, and what happens to it.
import type { Problem } from '../errors';
import type { BatchProgress, ProfileSummary } from './setup';

export const MIN_PASSPHRASE_LENGTH = 8;

/** `quick-locked` opens with the quick-unlock PIN or a passphrase, `locked` only with a passphrase. */
export type LockState = 'locked' | 'quick-locked' | 'unlocked';

export interface HelpdeskStatus {
  /** Null when no vault is configured, or when `vaultProblem` says why it cannot be opened. */
  vault: {
    /** The name of its folder, without the path, or of its database and host. */
    name: string;
    publicKey: string;
    operators: string[];
    /** The removal of an operator was cut short, and `finishReencryption` completes it. */
    reencrypting: boolean;
  } | null;
  lock: LockState;
  /** Null while `locked`. */
  operator: string | null;
  quickUnlock: boolean;
  idleMinutes: number;
  /** The profile that applies when a request names none. */
  profile: ProfileSummary | null;
  batch: BatchProgress | null;
  vaultProblem?: Problem;
  profileProblem?: Problem;
}

export interface CopyReport {
  keys: number;
  records: number;
  /** The records that the destination lacked, or had under an older key. */
  written: number;
  auditEntries: number;
  /** Breaks in the chain, which the vault has too. */
  auditFaults: number;
}

export type HelpdeskEvent =
  | { type: 'helpdesk-lock'; lock: LockState }
  | { type: 'helpdesk-batch'; batch: BatchProgress }
  | {
      type: 'helpdesk-progress';
      task: 'setup' | 'inventory' | 'import' | 'reencrypt';
      fraction: number;
    }
  /** Work that nobody asked for just now, in a batch or at a contact, has ended: read this key again. */
  | { type: 'helpdesk-key'; keyId: string; problem?: Problem };
