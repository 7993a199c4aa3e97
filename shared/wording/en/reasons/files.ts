export const FILE_REASONS = {
  /** "The file is `kind`, which PivDesk does not read", then `how`. */
  foreignFormats: {
    putty: { kind: 'a PuTTY key', how: 'In PuTTYgen, choose Conversions, then Export OpenSSH key.' },
    ssh2: { kind: 'an SSH2 (RFC 4716) key', how: 'Convert it with ssh-keygen -i -f FILE.' },
    openPgp: { kind: 'an OpenPGP file', how: "Use GnuPG: the YubiKey's OpenPGP side is separate from PIV." },
    java: { kind: 'a Java key store', how: 'Convert it to PKCS#12 with keytool -importkeystore.' },
  },

  /** "The file is protected in a way that PivDesk cannot open (…)". */
  protection: {
    cipher: (name: string) => `cipher ${name}`,
    contentType: (name: string) => `content type ${name}`,
    encryption: (name: string) => `encryption ${name}`,
    hash: (name: string) => `hash ${name}`,
    keyDerivation: (name: string) => `key derivation ${name}`,
    mac: (name: string) => `MAC ${name}`,
  },

  /** "This RSA key's public exponent is …". */
  hugeExponent: 'far too large',

  /** "An X25519 key cannot `task`. Use `fit` key." */
  unfitKey: {
    sign: { task: 'sign', fit: 'an RSA, ECC or Ed25519' },
    encrypt: { task: 'encrypt', fit: 'an RSA' },
    oaep: { task: 'hold OAEP padding with this hash', fit: 'a shorter hash or a longer' },
    agree: { task: 'agree on a secret', fit: 'an ECC or X25519' },
    ssh: { task: 'be used for SSH', fit: 'an RSA, ECC or Ed25519' },
  },
};
