// The commands for keys, certificates, objects and attestations.
export const contents = {
  keys: {
    help: 'manage and use private keys',
    generate: 'generate a key on the YubiKey, and save its public key',
    import: 'import the private key from a PEM, DER, PKCS#12 or OpenSSH file',
    attest: 'save the certificate that proves a key was generated on this YubiKey',
    info: "show a slot's key and certificate",
    export: "save a slot's public key",
    move: 'move a key to an empty slot (firmware 5.7)',
    delete: 'delete a key for good (firmware 5.7)',

    algorithm: 'the kind of key',
    pinPolicy: 'when to ask for the PIN',
    touchPolicy: 'when to wait for a touch',
    bundle: "add the YubiKey's F9 certificate, both in PEM",
    verify: 'have the YubiKey prove a public key that is taken from the certificate',
    withCertificate: 'move its certificate too',
    generated: (algorithm: string, slot: string) => `Generated an ${algorithm} key in ${slot}.`,
    imported: (slot: string) => `Imported the key into ${slot}.`,
    moved: (from: string, to: string) => `Moved the key from ${from} to ${to}.`,
    deleted: (slot: string) => `Deleted the key in ${slot}.`,
  },

  tools: {
    sign: 'sign a file',
    verify: 'check a signature; exits 0 only for a good one',
    encrypt: 'encrypt a short secret for an RSA key',
    decrypt: 'decrypt with an RSA key',
    agree: 'compute a shared secret with ECDH or X25519',
    test: 'prove that a key works and fits its certificate',

    key: 'a slot, or a file with a public key or certificate',
    data: 'the file to sign, or -',
    signedData: 'the signed file, or -',
    signature: 'the file with the signature, or -',
    peer: "the other party's public key or certificate, or -",
    publicKey: "the slot's public key, where the firmware cannot tell",
    signaturePadding: 'for RSA',
    encryptionPadding: 'the RSA padding',
    verified: 'The signature is good.',
    works: (slot: string, matches: boolean) =>
      `The key in ${slot} works${matches ? ', and matches its certificate' : ''}.`,
  },

  certificates: {
    help: 'manage certificates',
    import: 'import the certificate from a PEM, DER, PKCS#7 or PKCS#12 file',
    export: "save a slot's certificate",
    generate: "make and store a self-signed certificate for a slot's key",
    request: "make a certificate request (CSR) for a slot's key",
    delete: "delete a slot's certificate, and keep its key",

    publicKey: "a file with the slot's public key, or -; needed only where the firmware cannot tell",
    verify: "have the slot's key prove that the certificate is for it",
    compress: 'compress it even if it fits as it is',
    validDays: 'how long it is valid',
    attestation: 'include the proof that the key was generated on this YubiKey',
    updateChuid: "renew the CHUID's GUID, so that Windows notices the change",
    keepChuid: 'leave the CHUID as it is',
    csrMissing: "error: missing required argument 'csr'",
    imported: (slot: string) => `Imported the certificate into ${slot}.`,
    generated: (slot: string) => `Stored a self-signed certificate in ${slot}.`,
    deleted: (slot: string) => `${slot} holds no certificate now.`,
  },

  template: {
    subject: 'RFC 4514 ("CN=Name,O=Example"), "/O=Example/CN=Name", or a bare name',
    email: 'add an e-mail address as an alternative name; repeatable',
    dns: 'add a DNS name; repeatable',
    upn: 'add a Windows logon name; repeatable',
    usage: (usages: readonly string[]) => `with commas, from ${usages.join(', ')}`,
  },

  objects: {
    help: 'manage data objects',
    export: "save an object's content",
    import: "store a file's bytes in an object",
    generate: 'make a new CHUID, CCC or key history',
    delete: 'empty an object',
    object: 'a name such as chuid, or an id in hexadecimal',

    notAnObject: (names: readonly string[]) =>
      `Give an id from 5F0000 to 5FFFFF, a slot, or one of ${names.join(', ')}.`,
    imported: (bytes: number, object: string) => `Stored ${bytes} bytes in "${object}".`,
    generated: (object: string) => `Generated "${object}".`,
    deleted: (object: string) => `"${object}" is empty now.`,
  },

  attestation: {
    help: 'check that a key was generated on a YubiKey',
    verify: 'check files; exits 0 only for a good chain',
    check: 'check a slot of the plugged-in key; exits 0 only for a good chain',
    addCa: (address: string) => `trust CA certificates from now on, such as Yubico's from ${address}`,

    slotFile: "the slot's attestation, or a request or bundle that holds both certificates",
    f9File: "the YubiKey's F9 certificate",
    caFile: 'a file or folder of certificates, or -',
    ca: 'trust only these CA certificates; repeatable',
    download: (address: string) => `Download it from ${address}, and run "pivdesk attestation add-ca FILE".`,
    trusted: (name: string, yubico: boolean) => `Trusted: ${name} (${yubico ? 'Yubico' : 'custom'})`,
    missing: (name: string, address: string) => `Still missing: ${name}, from ${address}`,
  },
};
