// Certificates, requests and attestations as plain data, for the window and for `--json`.
import type { FormFactor } from './key-status';
import { isRsa, type KeyAlgorithm, type PinPolicy, type TouchPolicy } from './keys';

/** A larger file is refused unread: no key or certificate file comes near this. */
export const MAX_KEY_FILE_BYTES = 1024 * 1024;

export const EXPORT_FORMATS = ['PEM', 'DER', 'SSH'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export interface SubjectFields {
  commonName: string;
  organization?: string;
  unit?: string;
  locality?: string;
  state?: string;
  /** Two letters, as in ISO 3166. */
  country?: string;
  email?: string;
}

export const ALTERNATIVE_NAME_TYPES = ['email', 'dns', 'upn'] as const;

/** A name that can be put into a new request or certificate. */
export interface AlternativeName {
  type: (typeof ALTERNATIVE_NAME_TYPES)[number];
  value: string;
}

/** A name found in a certificate, which can be of more kinds. */
export interface FoundAlternativeName {
  type: AlternativeName['type'] | 'uri' | 'ip' | 'directory' | 'other';
  value: string;
}

export const KEY_USAGES = [
  'digital-signature',
  'non-repudiation',
  'key-encipherment',
  'key-agreement',
] as const;
export const EXTENDED_USAGES = [
  'client-auth',
  'server-auth',
  'smartcard-logon',
  'email-protection',
  'code-signing',
  'document-signing',
  'file-encryption',
] as const;
export const USAGES = [...KEY_USAGES, ...EXTENDED_USAGES] as const;
export type KeyUsageId = (typeof KEY_USAGES)[number];
export type ExtendedUsageId = (typeof EXTENDED_USAGES)[number];
export type Usage = KeyUsageId | ExtendedUsageId;

/** Whether a key of this algorithm may carry the usage (RFC 3279, RFC 8813, RFC 9295). */
export function usageFits(usage: Usage, algorithm: KeyAlgorithm): boolean {
  if (usage === 'key-encipherment') return isRsa(algorithm);
  if (usage === 'key-agreement') return !isRsa(algorithm) && algorithm !== 'ED25519';
  return algorithm !== 'X25519';
}

export interface CertificateSummary {
  /** RFC 4514, as is `issuer`. */
  subject: string;
  issuer: string;
  commonName: string | null;
  issuerCommonName: string | null;
  /** Lower-case hex without separators, as are the fingerprints. */
  serial: string;
  /** ISO 8601 in UTC, such as `2052-04-17T00:00:00Z`. */
  notBefore: string;
  notAfter: string;
  alternativeNames: FoundAlternativeName[];
  /** In words. An extended usage without a known name is given as its OID. */
  keyUsages: string[];
  extendedUsages: string[];
  /** The usages that a renewal can ask for again. */
  usages: Usage[];
  sha256Fingerprint: string;
  sha1Fingerprint: string;
  /** Issuer and subject are equal, and the certificate's own key verifies its signature. */
  selfSigned: boolean;
  isAuthority: boolean;
  /** Such as `RSA 2048` or `ECC P-521`. */
  keyDescription: string;
  /** Null for a key that no YubiKey can hold. */
  keyAlgorithm: KeyAlgorithm | null;
  /** SHA-256 of the SubjectPublicKeyInfo. */
  keyFingerprint: string;
  /** Extensions that could not be read, in words. The rest of the summary still holds. */
  unreadable: string[];
}

/** What an attestation says, with null for what it leaves out. Only a verified one proves any of it. */
export interface AttestationClaims {
  /** Such as `5.7.4`. */
  firmware: string | null;
  serial: number | null;
  formFactor: FormFactor | null;
  fips: boolean;
  cspn: boolean;
  /** Two lower-case hex digits, such as `9a`. */
  slot: string | null;
  pinPolicy: PinPolicy | null;
  touchPolicy: TouchPolicy | null;
  keyDescription: string | null;
  /** SHA-256 of the attested key's SubjectPublicKeyInfo. */
  keyFingerprint: string | null;
}

export type AttestationVerdict = 'yubico' | 'custom-root' | 'cannot-check' | 'failed';

export interface ChainLink {
  role: 'slot' | 'device' | 'intermediate' | 'root';
  /** The common name, or the whole subject if there is none. */
  name: string;
  subject: string;
  sha256Fingerprint: string;
  /** The fingerprint is that of a Yubico CA certificate. A name never decides this. */
  pinned: boolean;
}

export interface AttestationReport extends AttestationClaims {
  /** True for the verdicts `yubico` and `custom-root`. */
  verified: boolean;
  verdict: AttestationVerdict;
  /** The verdict in plain sentences. */
  reason: string;
  /** From the slot's certificate upwards, as far as it could be followed. */
  chain: ChainLink[];
  /** Present when the attestation came inside a certificate request. */
  request?: { subject: string; signatureValid: boolean; keyMatches: boolean };
}

export const YUBICO_AUTHORITIES_URL = 'https://developers.yubico.com/PKI/';

export interface YubicoAuthority {
  name: string;
  sha256Fingerprint: string;
  /** The file under `YUBICO_AUTHORITIES_URL` that holds it. */
  file: string;
}
