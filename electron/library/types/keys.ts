/** 9A logs in, 9C signs, 9D decrypts and 9E opens doors. 82 to 95 keep older or extra keys. */
// prettier-ignore
export type Slot =
  | '9a' | '9c' | '9d' | '9e'
  | '82' | '83' | '84' | '85' | '86' | '87' | '88' | '89' | '8a' | '8b'
  | '8c' | '8d' | '8e' | '8f' | '90' | '91' | '92' | '93' | '94' | '95';

export type KeyAlgorithm =
  'RSA1024' | 'RSA2048' | 'RSA3072' | 'RSA4096' | 'ECCP256' | 'ECCP384' | 'ED25519' | 'X25519';

/** The two `match` policies take a fingerprint, on a YubiKey Bio. */
export type PinPolicy = 'never' | 'once' | 'always' | 'match-once' | 'match-always';

/** `cached` accepts one touch for 15 seconds. */
export type TouchPolicy = 'never' | 'always' | 'cached';

export interface CertificateOptions {
  /** In RFC 4514 form, such as `CN=Build server,O=Example`. */
  subject: string;
  /** `upn` is a Windows logon name. */
  alternativeNames?: readonly { type: 'email' | 'dns' | 'upn'; value: string }[];
  /** `sha256` unless given. */
  hash?: 'sha256' | 'sha384' | 'sha512';
}

/** The private key in one slot. If the slot is given another key, its operations reject. */
export interface SlotKey {
  readonly slot: Slot;
  readonly algorithm: KeyAlgorithm;
  /** SubjectPublicKeyInfo in PEM, as `node:crypto` and OpenSSL take it. */
  readonly publicKey: string;
  /** SHA-256 of the SubjectPublicKeyInfo, in lower-case hexadecimal. */
  readonly fingerprint: string;

  /**
   * Hashes and signs, by default with SHA-256 and, for RSA, PKCS#1 v1.5. An ECDSA signature is DER, and a
   * PSS salt is as long as the hash. Ed25519 takes at most 3062 bytes, and ignores the options.
   */
  sign(
    data: Uint8Array,
    options?: { hash?: 'sha256' | 'sha384' | 'sha512'; padding?: 'pkcs1' | 'pss' },
  ): Promise<Uint8Array>;

  /** RSA only; by default OAEP with SHA-256, which is also the hash of MGF1. */
  decrypt(
    ciphertext: Uint8Array,
    options?: { hash?: 'sha1' | 'sha256' | 'sha384' | 'sha512'; padding?: 'oaep' | 'pkcs1' },
  ): Promise<Uint8Array>;

  /** ECDH or X25519 with the other party's public key or certificate. Gives the raw shared secret. */
  agree(peer: string | Uint8Array): Promise<Uint8Array>;

  /** Gives a PKCS#10 request in PEM. With `attest`, it carries the key's attestation. */
  createRequest(options: CertificateOptions & { attest?: boolean }): Promise<string>;

  /** Makes a self-signed certificate, valid for 365 days unless given, stores it and gives it in PEM. */
  selfSign(options: CertificateOptions & { validDays?: number }): Promise<string>;
}
