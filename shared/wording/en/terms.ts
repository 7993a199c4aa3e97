// The names of slots, objects, usages and the like.
import type { FoundAlternativeName, Usage } from '../../certificates';
import type { FormFactor } from '../../key-status';
import type { ObjectName } from '../../objects';

export const terms = {
  slots: {
    '9a': { name: 'Log in', purpose: 'Proves who you are to computers, websites, VPNs and SSH servers.' },
    '9c': { name: 'Signing', purpose: 'Signs documents, e-mail and code.' },
    '9d': { name: 'Encryption', purpose: 'Opens e-mail and files that were encrypted for you.' },
    '9e': { name: 'Door access', purpose: 'Identifies the key itself to door and badge readers.' },
    f9: { name: 'Attestation', purpose: 'Proves that other keys were made on this YubiKey.' },
  },
  retiredSlot: (number: number) => ({ name: `Retired ${number}`, purpose: 'Keeps an older or extra key.' }),
  slotLabel: (name: string, hex: string) => `${name} (${hex})`,

  objects: {
    chuid: 'Card identifier (CHUID)',
    ccc: 'Capability container (CCC)',
    'key-history': 'Key history',
    printed: 'Printed information',
    fingerprints: 'Fingerprints',
    facial: 'Facial image',
    iris: 'Iris images',
    security: 'Security object',
    discovery: 'Discovery object',
    'biometric-template': 'Biometric group template',
    'admin-data': 'Admin data',
    mscmap: 'Windows container map',
  } satisfies Record<ObjectName, string>,
  objectLabel: {
    named: (name: string, hex: string) => `${name}, ${hex}`,
    certificate: (slot: string, hex: string) => `Certificate of ${slot}, ${hex}`,
    unnamed: (hex: string) => `Object ${hex}`,
  },

  formFactors: {
    unknown: '',
    'usb-a-keychain': 'USB-A keychain',
    'usb-a-nano': 'USB-A nano',
    'usb-c-keychain': 'USB-C keychain',
    'usb-c-nano': 'USB-C nano',
    'usb-c-lightning': 'USB-C and Lightning',
    'usb-a-bio': 'USB-A with fingerprint sensor',
    'usb-c-bio': 'USB-C with fingerprint sensor',
  } satisfies Record<FormFactor, string>,

  unnamedCertificate: 'no name',
  /** The parts of a certificate that can be unreadable while the rest is not. */
  extensions: {
    alternativeNames: 'Alternative names',
    keyUsages: 'Key usages',
    extendedUsages: 'Extended usages',
  },

  alternativeNames: {
    email: 'E-mail address',
    dns: 'DNS name',
    upn: 'Windows logon name (UPN)',
    uri: 'URI',
    ip: 'IP address',
    directory: 'Directory name',
    other: 'Other name',
  } satisfies Record<FoundAlternativeName['type'], string>,
  x400OrEdiName: 'X.400 or EDI name',

  usages: {
    'digital-signature': 'Digital signature',
    'non-repudiation': 'Non-repudiation',
    'key-encipherment': 'Key encipherment',
    'key-agreement': 'Key agreement',
    'client-auth': 'Client authentication',
    'server-auth': 'Server authentication',
    'smartcard-logon': 'Smart card logon',
    'email-protection': 'E-mail protection',
    'code-signing': 'Code signing',
    'document-signing': 'Document signing',
    'file-encryption': 'File encryption (EFS)',
  } satisfies Record<Usage, string>,
  /** Found in certificates, but not offered for new ones. */
  otherUsages: {
    dataEncipherment: 'Data encipherment',
    certificateSigning: 'Certificate signing',
    revocationListSigning: 'Revocation list signing',
    encipherOnly: 'Encipher only',
    decipherOnly: 'Decipher only',
    any: 'Any purpose',
    timeStamping: 'Time stamping',
    ocspSigning: 'OCSP signing',
    sshClient: 'SSH client',
    documentSigning: 'Document signing (RFC 9336)',
    kerberosLogon: 'Kerberos logon (PKINIT)',
    enrolmentAgent: 'Enrolment agent',
    bitLocker: 'BitLocker drive encryption',
    cardAuthentication: 'PIV card authentication',
  },

  /** These stand where a key's algorithm would, and complete "A YubiKey cannot use this kind of key (…)". */
  oddKeys: {
    damaged: 'Damaged key',
    unnamedCurve: 'ECC on an unnamed curve',
    unknownCurve: (oid: string) => `curve ${oid}`,
    unknownAlgorithm: (oid: string) => `algorithm ${oid}`,
    pssOnly: 'RSA restricted to PSS',
    manyPrimes: 'RSA with more than two primes',
    unequalPrimes: (algorithm: string) => `${algorithm} with primes of unequal length`,
    fido: 'a FIDO key, which PIV does not handle',
    sshCertificate: 'an OpenSSH certificate',
  },

  /** The parts of a subject, as in "The … is empty". */
  subjectParts: {
    commonName: 'name',
    organization: 'organisation',
    unit: 'unit',
    locality: 'locality',
    state: 'state',
    country: 'country',
    email: 'e-mail address',
    domainComponent: 'domain component',
    userId: 'user ID',
    street: 'street',
    surname: 'surname',
    givenName: 'given name',
    initials: 'initials',
    generation: 'generation',
    title: 'title',
    description: 'description',
    businessCategory: 'business category',
    postalCode: 'postal code',
    pseudonym: 'pseudonym',
    organizationIdentifier: 'organisation identifier',
    serialNumber: 'serial number',
    qualifier: 'qualifier',
    other: (oid: string) => `value of ${oid}`,
  },
};
