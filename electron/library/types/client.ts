import type { KeyAlgorithm, PinPolicy, Slot, SlotKey, TouchPolicy } from './keys';

export interface Device {
  /** Such as `YubiKey 5C NFC`. */
  model: string;
  /** Such as `5.7.4`. */
  firmware: string;
  /** Null on a key that hides it. */
  serial: number | null;
  fips: boolean;
}

/** A field is null where the firmware does not tell. Before 5.3 that is most of them. */
export interface Status {
  pin: { triesLeft: number | null; triesTotal: number | null; isFactory: boolean | null };
  puk: { triesLeft: number | null; triesTotal: number | null; isFactory: boolean | null };
  managementKey: {
    algorithm: 'TDES' | 'AES128' | 'AES192' | 'AES256';
    isFactory: boolean;
    protection: 'none' | 'pin-protected' | 'pin-derived';
  };
}

export interface SlotInfo {
  slot: Slot;
  /** Before firmware 5.3 only a generated key can be found, so no slot is known to be without one. */
  keyState: 'present' | 'absent' | 'unknown';
  key: {
    algorithm: KeyAlgorithm;
    origin: 'generated' | 'imported';
    pinPolicy: PinPolicy | null;
    touchPolicy: TouchPolicy | null;
    /** As in `SlotKey`. */
    fingerprint: string;
  } | null;
  certificateState: 'present' | 'absent' | 'damaged';
  /** Names are in RFC 4514 form. */
  certificate: { subject: string; issuer: string; notBefore: Date; notAfter: Date } | null;
}

/**
 * One particular YubiKey. Each operation takes the key, checks that it is still the same one, and leaves it
 * logged out. Nothing is held in between, so there is nothing to close. Failures are `PivDeskError`s.
 */
export interface PivClient {
  readonly device: Readonly<Device>;

  /** Uses no try. */
  status(): Promise<Status>;
  /** Every slot that the firmware has, the empty ones too. */
  slots(): Promise<SlotInfo[]>;

  /** Checks the PIN, at the cost of a try if it is wrong. The key does not stay logged in. */
  verifyPin(pin: string): Promise<void>;
  changePin(pin: string, newPin: string): Promise<void>;
  /** Sets a new PIN, whether or not it is blocked. `oldPin` saves a management key that is derived from it. */
  unblockPin(puk: string, newPin: string, options?: { oldPin?: string }): Promise<void>;
  changePuk(puk: string, newPuk: string): Promise<void>;
  /** The key forgets its PIN and PUK when it takes new limits, so both are set too. This revives a blocked PUK. */
  setRetryLimits(limits: {
    pinTries: number;
    pukTries: number;
    newPin: string;
    newPuk: string;
  }): Promise<void>;
  /**
   * Store `newKey`, in hexadecimal, before you call. With `protect` the YubiKey keeps it behind the PIN, and
   * it may be left out for a random one. The algorithm stays as it is unless given.
   */
  changeManagementKey(
    options: { algorithm?: Status['managementKey']['algorithm']; touch?: boolean } & (
      { newKey: string; protect?: boolean } | { newKey?: string; protect: true }
    ),
  ): Promise<void>;
  /** Erases every PIV key, certificate and object, once `confirm` has accepted `would-erase-everything`. */
  reset(): Promise<void>;

  /** Before firmware 5.3, an imported key without a certificate needs its `publicKey` given. */
  slotKey(slot: Slot, options?: { publicKey?: string | Uint8Array }): Promise<SlotKey>;
  /** Replaces the slot's key and removes its certificate. A policy that is left out is the slot's default. */
  generateKey(
    slot: Slot,
    options: { algorithm: KeyAlgorithm; pinPolicy?: PinPolicy; touchPolicy?: TouchPolicy },
  ): Promise<SlotKey>;
  /** Stores the private key, the certificate, or both, from PEM, DER, PKCS#7, PKCS#12 or OpenSSH content. */
  importFile(
    slot: Slot,
    content: string | Uint8Array,
    options?: { password?: string; pinPolicy?: PinPolicy; touchPolicy?: TouchPolicy },
  ): Promise<void>;
  /** In PEM, or null if the slot has none. */
  readCertificate(slot: Slot): Promise<string | null>;
  deleteCertificate(slot: Slot): Promise<void>;
  /** Needs firmware 5.7. The certificate stays. */
  deleteKey(slot: Slot): Promise<void>;
  /** The slot's attestation and then the YubiKey's own certificate, in PEM, for `verifyAttestation`. */
  attest(slot: Slot): Promise<string>;

  /** A data object, by an id such as `0x5fc102`, or null if it is empty. */
  readObject(id: number): Promise<Uint8Array | null>;
  /** Empty content deletes the object. */
  writeObject(id: number, content: Uint8Array): Promise<void>;
}
