import type { CertificateSummary } from './certificates';
import { PivDeskError, type Problem } from './errors';
import { ALGORITHM_NAMES, type KeyAlgorithm, type PinPolicy, type TouchPolicy } from './keys';
import { ATTESTATION_SLOT, slotLabel, type Slot } from './slots';
import { DAY_MS } from './time';
import { words } from './wording';

export interface SlotKeySummary {
  algorithm: KeyAlgorithm;
  origin: 'generated' | 'imported';
  pinPolicy: PinPolicy | null;
  touchPolicy: TouchPolicy | null;
  /** SHA-256 of the SubjectPublicKeyInfo, in hex. */
  fingerprint: string;
}

export interface SlotContents {
  slot: Slot;
  /** Before firmware 5.3 only a generated key can be found, so a slot is never known to be empty. */
  keyState: 'present' | 'absent' | 'unknown';
  key: SlotKeySummary | null;
  certificateState: 'present' | 'absent' | 'damaged';
  certificate: CertificateSummary | null;
  /** Whether the certificate is for the key. Null unless both are known. */
  matches: boolean | null;
}

export interface KeyContents {
  slots: SlotContents[];
  chuid: boolean;
  ccc: boolean;
}

export interface ImportPreview {
  format: string;
  key: KeyAlgorithm | null;
  certificate: CertificateSummary | null;
  compressed: boolean;
  /** Certificates in the file that will not be stored, such as those of its issuers. */
  otherCertificates: number;
  /** Whether the certificate is for the key that the slot will hold. Null if that cannot be told. */
  matches: boolean | null;
  warnings: Problem[];
}

export interface KeyTestResult {
  method: 'signature' | 'agreement';
  matchesCertificate: boolean | null;
}

export const isOccupied = (slot: SlotContents): boolean =>
  slot.keyState === 'present' || slot.certificateState !== 'absent';

export const certificateName = (certificate: CertificateSummary): string =>
  certificate.commonName ?? (certificate.subject || words.terms.unnamedCertificate);

/** What the user has to accept before the named parts of a slot are replaced or deleted. */
export function lossWarnings(
  contents: SlotContents,
  lost: { key: boolean; certificate: boolean },
): PivDeskError[] {
  const slot = slotLabel(contents.slot);
  const losesKey = lost.key && contents.keyState !== 'absent';
  const losesCertificate = lost.certificate && contents.certificateState !== 'absent';
  if (!losesKey && !losesCertificate) return [];
  if (contents.slot === ATTESTATION_SLOT) return [new PivDeskError('would-replace-attestation')];

  const text = words.reasons.lostCertificate;
  const named = contents.certificate ? text.named(certificateName(contents.certificate)) : text.damaged;
  const certificate = losesCertificate ? named : undefined;
  if (!losesKey) return [new PivDeskError('would-lose-certificate', { slot, certificate: named })];
  const algorithm = contents.key ? ALGORITHM_NAMES[contents.key.algorithm] : undefined;
  return [new PivDeskError('would-lose-key', { slot, algorithm, certificate })];
}

const SOON_DAYS = 30;

export function validityOf(
  { notBefore, notAfter }: CertificateSummary,
  now: Date,
): { state: 'not-yet' | 'valid' | 'expiring' | 'expired'; daysLeft: number; elapsed: number } {
  const [start, end, time] = [Date.parse(notBefore), Date.parse(notAfter), now.getTime()];
  const daysLeft = Math.ceil((end - time) / DAY_MS);
  const state =
    time > end ? 'expired' : time < start ? 'not-yet' : daysLeft <= SOON_DAYS ? 'expiring' : 'valid';
  return { state, daysLeft, elapsed: Math.min(1, Math.max(0, (time - start) / Math.max(1, end - start))) };
}
