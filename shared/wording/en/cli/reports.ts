// The labels and values of `info`, `keys info` and `attestation`.
import type { KeyStatus } from '../../../key-status';

const PROTECTION = {
  none: '',
  'pin-protected': 'protected by the PIN',
  'pin-derived': 'derived from the PIN',
};

export const reports = {
  key: {
    device: (model: string, firmware: string, serial: number | null) =>
      `${model}, firmware ${firmware}, serial ${serial ?? 'hidden'}`,
    model: 'Model',
    firmware: 'Firmware',
    serial: 'Serial',
    hidden: 'hidden',
    fipsApproved: 'FIPS approved',
    approved: 'yes',
    notApproved: 'not yet',
    pinTries: 'PIN tries left',
    pinChanged: 'PIN changed',
    pukTries: 'PUK tries left',
    noPuk: 'this model has no PUK',
    untold: 'this firmware does not tell',
    triesOf: (left: number, total: number) => `${left} of ${total}`,
    manyTries: '15 or more',
    managementKey: 'Management key',
    managementKeyTraits: (
      algorithm: string,
      { isFactory, protection, touch }: Omit<KeyStatus['managementKey'], 'algorithm'>,
    ) =>
      [algorithm, isFactory && 'the factory one', PROTECTION[protection], touch && 'needs a touch']
        .filter(Boolean)
        .join(', '),
    severities: { urgent: 'urgent', warning: 'warning', note: 'note' },
    fix: (command: string) => `Fix: ${command}`,
  },

  slot: {
    key: 'Key',
    keyKind: (algorithm: string, origin: string) => `${algorithm}, ${origin}`,
    none: 'none',
    untold: 'this firmware does not tell',
    pinPolicy: 'PIN policy',
    touchPolicy: 'Touch policy',
    certificate: 'Certificate',
    certificateKey: (kind: string, matches: boolean | null) =>
      matches === null ? kind : `${kind}, ${matches ? 'matches the key' : 'NOT for this key'}`,
    damaged: 'damaged',
    subject: 'Subject',
    issuer: 'Issuer',
    selfSigned: 'self-signed',
    otherNames: 'Other names',
    usages: 'Usages',
    valid: 'Valid',
    period: (from: string, to: string) => `${from} to ${to}`,
    serial: 'Serial',
    unreadable: 'Unreadable',
  },

  attestation: {
    verdicts: {
      yubico: 'Verified.',
      'custom-root': 'Verified, under a custom root.',
      'cannot-check': 'NOT verified.',
      failed: 'FAILED.',
    },
    proves: 'It proves:',
    claims: 'It claims, without proof:',
    firmware: 'Firmware',
    serial: 'Serial',
    formFactor: 'Form factor',
    certified: 'Certified',
    slot: 'Slot',
    key: 'Key',
    fingerprint: 'Key SHA-256',
    pinPolicy: 'PIN policy',
    touchPolicy: 'Touch policy',
    requestedFor: 'Requested for',
    chain: 'Chain:',
    pinned: (name: string) => `${name} (a known Yubico CA)`,
  },
};
