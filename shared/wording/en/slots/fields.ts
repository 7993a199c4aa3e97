// The fields that several dialogs share.

export const fields = {
  pinPolicies: {
    never: { label: 'No PIN', hint: 'Anyone who holds the YubiKey can use this key.' },
    once: {
      label: 'PIN once',
      hint: 'One PIN entry lasts until the YubiKey is unplugged or a program logs out.',
    },
    always: { label: 'PIN every time', hint: 'Each single use asks for the PIN.' },
    'match-once': {
      label: 'Fingerprint or PIN once',
      hint: 'One match lasts until the YubiKey is unplugged.',
    },
    'match-always': { label: 'Fingerprint or PIN every time', hint: 'Each single use asks for one of them.' },
  },

  touchPolicies: {
    never: { label: 'No touch', hint: 'Programs can use the key without you noticing.' },
    always: { label: 'Touch every time', hint: 'Malware cannot use the key while you are away.' },
    cached: { label: 'Touch, good for 15 seconds', hint: 'One touch covers several uses in a row.' },
  },

  keyFields: {
    pinPolicy: 'PIN policy',
    touchPolicy: 'Touch policy',
    fixed: 'These two cannot be changed once the key is on the YubiKey.',
    renewChuid: 'Renew the card identifier (CHUID)',
    renewChuidHint: 'Makes Windows notice the change. One that an issuer signed is always left alone.',
  },

  result: 'Result',
  results: {
    request: {
      label: 'Certificate request',
      hint: 'A file to send to your IT department or certificate authority, which answers with a certificate.',
    },
    'self-signed': {
      label: 'Self-signed certificate',
      hint: 'Ready at once, and trusted only where you register it yourself.',
    },
    'public-key': { label: 'Public key only', hint: 'A file with the public key, and no certificate.' },
  },

  format: 'Format',
  formats: {
    PEM: { label: 'PEM', hint: 'Text, which most programs and websites take.' },
    DER: { label: 'DER', hint: 'Binary, as Windows often uses.' },
    SSH: { label: 'OpenSSH line', hint: 'The public key, for authorized_keys or a Git host.' },
  },

  hash: 'Hash',
  certificateFields: {
    name: 'Name',
    nameHint: 'Of the person or device that the certificate is for.',
    nameNeeded: 'A certificate needs a name.',
    subject: 'Subject',
    subjectHint: 'Such as CN=Name,O=Company or /O=Company/CN=Name.',
    writtenAs: (subject: string): string => `Will be written as ${subject}`,
    asText: 'Type as text',
    asFields: 'Use plain fields',
    email: 'E-mail address (optional)',
    upn: 'Windows logon name (optional)',
    upnExample: 'user@example.com',
    validDays: 'Valid for (days)',
    more: 'More names and usages',
    subjectParts: {
      organization: 'Organisation',
      unit: 'Department',
      locality: 'City',
      state: 'State or region',
      country: 'Country code',
    },
    dns: 'DNS names',
    dnsHint: 'Separate several with commas.',
    usages: 'Usages',
    attest: 'Include the attestation',
    attestHint: 'Proves to the issuer that the key was generated on this YubiKey.',
  },
};
