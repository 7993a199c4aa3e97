import type { SecretName } from '../../../pin-rules';

export const CARD_REASONS = {
  /** "The key refused to …". */
  commands: {
    countPinTries: 'count the PIN tries',
    describeSecret: (secret: SecretName) => `describe the ${secret}`,
    checkSecret: (secret: SecretName) => `check the ${secret}`,
    blockSecret: (secret: SecretName) => `block the ${secret}`,
    setRetryLimits: 'set the retry limits',
    reset: 'reset itself',
    describeFingerprints: 'describe its fingerprints',
    checkFingerprint: 'check a fingerprint',
    describeManagementKey: 'describe its management key',
    checkManagementKey: 'check the management key',
    setManagementKey: 'take the new management key',
    generateKey: 'generate a key',
    importKey: 'import the key',
    describeKey: 'describe a key',
    moveKey: 'move the key',
    deleteKey: 'delete the key',
    attestKey: 'attest the key',
    useKey: 'use the key',
    readObject: 'read an object',
    writeObject: 'store an object',
  },

  /** "The key refused to reset itself: …". */
  statuses: {
    wrongLength: 'the data has a length that it does not take',
    notAuthenticated: 'it wants the PIN or the management key first',
    blocked: 'the secret that it needs is blocked',
    notAllowed: 'its present state does not allow that',
    notFound: 'it did not find what was asked for',
    badData: 'it does not accept the data',
    badParameters: 'it does not accept the options',
    unknownCommand: 'it does not know the command',
    unknown: (code?: string) =>
      `it gave a reason that PivDesk does not know${code ? ` (its code was ${code})` : ''}`,
  },

  /** "This YubiKey does not support …". */
  features: {
    puk: 'a PUK',
    retryLimits: 'retry limits',
    metadata: 'metadata',
    touch: 'touch',
    managementKeys: (algorithm: string) => `${algorithm} management keys`,
    slot: (slot: string) => `the slot ${slot}`,
    keys: (algorithm: string) => `${algorithm} keys`,
    pinPolicy: (policy: string) => `the PIN policy "${policy}"`,
    touchPolicy: (policy: string) => `the touch policy "${policy}"`,
    otherExponent: 'an RSA exponent other than 65537',
    unequalPrimes: 'RSA primes of unequal length',
    describingKeys: 'describing a key',
    movingKeys: 'moving a key (that needs firmware 5.7)',
    deletingKeys: 'deleting a key',
    attestation: 'attestation',
    movingAttestationKey: 'moving an attestation key',
    usingAttestationKey: 'using the attestation key for anything else',
  },

  /** "An X25519 key cannot …". */
  operations: {
    signDigest: 'sign a digest',
    signMessage: 'sign this way',
    decrypt: 'decrypt',
    agree: 'agree on a secret',
  },

  /** "… takes 4000 bytes, and this YubiKey holds at most 3052". */
  tooLarge: {
    certificate: 'The certificate',
    compressedCertificate: (bytes: number) => `The certificate has ${bytes} bytes. Even compressed it`,
    object: (object: string) => `"${object}"`,
  },

  /** "The … in Log in (9A) will be removed". */
  lostCertificate: {
    named: (name: string) => `certificate for "${name}"`,
    damaged: 'damaged certificate',
  },

  /** "Your organisation's rules say that a PIN …". */
  houseRules: {
    minLength: (characters: number) => `has at least ${characters} characters`,
    digitsOnly: 'has only digits',
    notSimple: 'is neither one repeated character nor a run',
  },

  /** "This computer's smart card service reported an unexpected fault (…)". */
  readerFaults: {
    code: (hex: string) => `PC/SC code ${hex}`,
    released: 'the card was already let go',
    commandLength: (bytes: number) => `a command of ${bytes} bytes`,
  },
};
