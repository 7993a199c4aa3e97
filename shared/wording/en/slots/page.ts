// The cards of the slots, and what they say about a key and its certificate.
import { count } from '../grammar';

interface Held {
  algorithm?: string;
  certificateName?: string;
  damaged: boolean;
  /** The firmware cannot tell whether there is a key. */
  uncertain: boolean;
}

export const page = {
  reading: 'Reading the keys and certificates…',
  readAgain: 'Read again',
  intro: 'Each slot holds a private key, which never leaves the YubiKey, and its certificate.',
  useRetired: 'Use a retired slot',
  whyRetired: 'For older encryption keys, or when four slots are not enough.',

  inOneLine: (slot: string, { algorithm, certificateName, damaged, uncertain }: Held): string => {
    const parts = [
      algorithm && `${algorithm} key`,
      certificateName && `certificate for ${certificateName}`,
      damaged && 'damaged certificate',
    ];
    return `${slot}: ${parts.filter(Boolean).join(', ') || (uncertain ? 'nothing visible' : 'empty')}`;
  },

  card: {
    empty: 'Empty.',
    maybeEmpty: 'No certificate. This firmware cannot tell whether a key is here.',
    dropFile: 'Drop a file here to import it.',
    dropCertificate: 'Drop a certificate here to import it.',
    import: 'Import',
    importCertificate: 'Import certificate',
    export: 'Export',
    more: 'More',
    key: (algorithm: string): string => `${algorithm} key`,
    origins: { generated: 'Generated here', imported: 'Imported' },
    noKey: 'No key',
    uselessWithoutKey: 'The certificate is of no use without it.',
    maybeKey: 'A key may be present',
    testTells: 'This firmware cannot tell, but "Test the key" can.',
    selfSigned: 'Self-signed',
    issuedBy: (issuer: string): string => `Issued by ${issuer}`,
    matches: 'Matches the key',
    mismatch: 'Not for this key',
    noCertificate: 'No certificate',
    whenReceived: 'When you receive one, drop it here or import it.',
    damaged: 'Damaged certificate',
    damagedHint: 'It can still be exported, replaced or deleted.',
  },

  menu: {
    test: 'Test the key',
    renew: 'Renew the certificate',
    certify: 'Request or make a certificate',
    attest: 'Check the attestation',
    move: 'Move',
    replace: 'Replace with a new key',
    delete: 'Delete',
  },

  validity: {
    notYet: (date: string): string => `Not valid before ${date}`,
    valid: (date: string): string => `Valid until ${date}`,
    expiring: (days: number, date: string): string => `Expires in ${count(days, 'day')}, on ${date}`,
    expired: (date: string): string => `Expired on ${date}`,
  },

  details: {
    key: 'Key',
    algorithm: 'Algorithm',
    origin: 'Origin',
    origins: { generated: 'Generated on this YubiKey', imported: 'Imported, so a copy may exist elsewhere' },
    pin: 'PIN',
    touch: 'Touch',
    keyFingerprint: 'Public key SHA-256',
    none: 'None.',
    keyUnknown: 'This firmware cannot tell whether there is one.',
    certificate: 'Certificate',
    subject: 'Subject',
    issuer: 'Issuer',
    otherNames: 'Other names',
    otherName: (kind: string, value: string): string => `${kind}: ${value}`,
    usages: 'Usages',
    anyUsage: 'Not restricted',
    valid: 'Valid',
    period: (start: string, end: string): string => `${start} to ${end}`,
    forKey: 'For the key',
    whichKey: (key: string, inSlot: boolean | null): string =>
      inSlot === null ? key : `${key}, ${inSlot ? 'the' : 'not the'} one in this slot`,
    serial: 'Serial number',
    unreadable: 'Unreadable parts',
    damaged: 'Damaged, so it cannot be shown.',
  },
};
