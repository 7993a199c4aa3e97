// Where a vault's bytes are kept. A store understands none of them, and sees secrets only as ciphertext.
import type { PivDeskError } from '../../../shared/errors';

export interface StoredRecord {
  /** Unique for its serial, and sorts in the order of writing. */
  name: string;
  bytes: Uint8Array;
}

export interface StoredAuditEntry {
  sequence: number;
  bytes: Uint8Array;
}

/** A larger item is not ours. It is given as empty, and so counts as damaged. */
export const MAX_ITEM_BYTES = 1024 * 1024;
/** This very array stands for an item that is there and cannot be read now. It counts as damaged too. */
export const UNREADABLE = new Uint8Array();

/**
 * A write is whole and durable by the time it resolves. A store that is gone fails with `vault-unreachable`
 * and never looks empty. One that refuses a write fails with `vault-not-writable`.
 */
export interface VaultStore {
  /** For messages, so it holds no path or password. */
  readonly name: string;

  /** Does what it takes to hold a new vault, so that a failure shows before anything depends on it. */
  prepare?(): Promise<void>;

  /** Every revision, oldest first. */
  keyrings(): Promise<Uint8Array[]>;
  /** False if that revision exists. Revision 1 creates the vault. */
  addKeyring(revision: number, bytes: Uint8Array): Promise<boolean>;

  /** In ascending order. */
  serials(): Promise<number[]>;
  /** In the order of their names. The cost does not depend on how many other keys there are. */
  records(serial: number): Promise<StoredRecord[]>;
  /** All that a desk which may only add can learn about them. */
  recordNames(serial: number): Promise<string[]>;
  /** False if that name is taken. A store that can refuse to reseal also gives false if the keyring has moved on. */
  addRecord(serial: number, record: StoredRecord, keyringRevision?: number): Promise<boolean>;
  /** The one write that is not an addition: the same content, encrypted to the vault's new key. */
  resealRecord(serial: number, record: StoredRecord): Promise<void>;
  /** What resealing would fail with, where this desk is not allowed to. */
  resealRefusal?(): Promise<PivDeskError | undefined>;

  /** Those from the given sequence number on, in order. */
  auditEntries(from: number): AsyncIterable<StoredAuditEntry>;
  /** A desk which may only add gets just the entries that it wrote. */
  ownAuditEntry(sequence: number): Promise<StoredAuditEntry | undefined>;
  lastAuditEntry(): Promise<StoredAuditEntry | undefined>;
  /** False if another desk has taken that number. */
  addAuditEntry(entry: StoredAuditEntry): Promise<boolean>;

  close(): Promise<void>;
}
