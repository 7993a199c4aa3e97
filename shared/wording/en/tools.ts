// The "Tools" page and its dialogs.

export const tools = {
  page: {
    title: 'Use a key',
    keyToUse: 'Key to use',
    noKey: 'There is no key on this YubiKey yet. Add one under "Keys and certificates".',
    test: 'Test',
    testDoes: 'Checks that the key works, and that it belongs to its certificate.',
    signatures: 'Signatures',
    signaturesDo: 'Shows who signed a file, and that it has not changed since.',
    sign: 'Sign a file',
    verify: 'Verify a signature',
    encryption: 'Encryption',
    encryptionDoes: 'For a short secret, such as a password. Needs an RSA key.',
    encrypt: 'Encrypt',
    decrypt: 'Decrypt',
    agreement: 'Key agreement',
    agreementDoes: 'Computes the secret shared with another party. Needs an ECC or X25519 key.',
    agree: 'Agree on a secret',
    attestation: 'Attestation',
    attestationDoes: 'Proves that a key was generated on a genuine YubiKey. An imported key has none.',
    checkKey: 'Check this key',
    checkFiles: 'Check files',
  },

  orKeyIn: (slot: string): string => `Leave this out to use the key in ${slot}.`,

  test: {
    title: (slot: string): string => `Test the key in ${slot}`,
    action: 'Test the key',
    intro: 'The key is used once on random data, and PivDesk checks the result. Nothing is changed.',
    works: 'The key works.',
    matches: 'It belongs to the certificate in this slot.',
    noCertificate: 'It has no certificate to compare with.',
    mismatch: 'The key works, but its certificate is for another key.',
    importRight: 'Import the right certificate.',
  },

  sign: {
    title: (slot: string): string => `Sign with the key in ${slot}`,
    action: 'Sign and save…',
    intro: 'The file stays as it is, and the signature goes into a file of its own.',
    file: 'File to sign',
    padding: 'RSA padding',
    saveTitle: 'Save the signature',
    done: (file: string): string => `The signature is saved as ${file}.`,
  },

  verify: {
    title: 'Verify a signature',
    action: 'Verify',
    intro: "Checks a file against its signature. The hash and padding must be the signer's.",
    file: 'Signed file',
    signature: 'Signature',
    publicKey: "Signer's certificate or public key",
    good: 'The signature is good.',
    signedBy: (file: string, signer: string): string =>
      `${file} was signed with the key of ${signer}, and has not changed.`,
  },

  encrypt: {
    title: 'Encrypt a secret',
    action: 'Encrypt and save…',
    intro: 'RSA takes only a short secret: 190 bytes with a 2048-bit key and the default choices.',
    file: 'File to encrypt',
    publicKey: "Recipient's certificate or public key",
    padding: 'Padding',
    saveTitle: 'Save the encrypted file',
  },

  decrypt: {
    title: (slot: string): string => `Decrypt with the key in ${slot}`,
    action: 'Decrypt and save…',
    intro: "The padding and hash must be the sender's. The decrypted file is not protected, so keep it safe.",
    file: 'Encrypted file',
    saveTitle: 'Save the decrypted file',
    fileName: (original: string): string => `decrypted-${original}`,
  },

  agree: {
    title: (slot: string): string => `Agree on a secret, with the key in ${slot}`,
    action: 'Compute and save…',
    intro:
      'The other party gets the same secret from your public key. The file is not protected, so keep it safe.',
    publicKey: "Other party's certificate or public key",
    saveTitle: 'Save the shared secret',
    fileName: 'shared-secret.bin',
  },

  checkFiles: {
    title: 'Check an attestation',
    action: 'Check',
    intro: "Shows whether someone's key was generated on a genuine YubiKey. Their YubiKey need not be here.",
    first: 'Attestation or certificate request',
    second: "The YubiKey's own certificate (slot F9)",
    secondHint: 'Only if the first file does not hold it.',
  },

  attestation: {
    title: 'Attestation',
    titleFor: (slot: string): string => `Attestation of ${slot}`,
    practice: 'A practice key signs under a practice CA, so it never passes as genuine.',
    checking: 'Checking…',
    verdicts: {
      yubico: 'Verified',
      'custom-root': "Verified under a custom root, not Yubico's",
      'cannot-check': 'Cannot check yet',
      failed: 'Not verified',
    },
    proves: 'What it proves',
    claims: 'What it claims, unproven',
    requestedFor: 'Requested for',
    firmware: 'Firmware',
    serial: 'Serial',
    shape: 'Shape',
    certification: 'Certification',
    slot: 'Slot',
    key: 'Key',
    chain: 'Chain',
    pinned: "Yubico's fingerprint",
    custom: 'Custom',
  },

  objects: {
    title: 'Data objects',
    intro: 'The raw records that other smart card software reads. You rarely need to touch them.',
    object: 'Object',
    attestation: 'Attestation certificate',
    other: 'Another object, by id',
    id: 'Object id',
    badId: 'An id has six digits, from 5F0000 to 5FFFFF.',
  },

  exportObject: {
    open: 'Export object',
    title: 'Export a data object',
    intro: (object: string): string => `Saves the raw content of "${object}".`,
    saveTitle: 'Export the object',
  },

  importObject: {
    open: 'Import object',
    title: 'Import a data object',
    action: 'Import',
    intro: (object: string): string => `Writes a file, byte for byte, to "${object}".`,
    file: 'File with the content',
    done: 'The object is written.',
  },

  generateObject: {
    open: 'Create object',
    action: 'Create',
    titles: {
      chuid: 'Create a card identifier (CHUID)',
      ccc: 'Create a capability container (CCC)',
      'key-history': 'Create the key history',
    },
    intros: {
      chuid: 'A random identifier, by which Windows and macOS recognise the key as a smart card.',
      ccc: 'A standard record that tells smart card software what kind of card this is.',
      'key-history': 'Tells software such as OpenSC which retired slots are in use.',
    },
    done: (object: string): string => `${object} is written.`,
  },

  deleteObject: {
    open: 'Delete object',
    title: 'Delete a data object',
    action: 'Delete',
    intro: (object: string): string => `Empties "${object}".`,
    done: 'The object is empty.',
  },
};
