// The JSON here is a promise to scripts, so every field is named instead of spread from an internal type.
import type { CertificateSummary } from '../../../shared/certificates';
import type { SlotContents } from '../../../shared/key-contents';
import { ALGORITHM_NAMES } from '../../../shared/keys';
import { slotLabel } from '../../../shared/slots';
import { words } from '../../../shared/wording';
import { alignRows, type Row } from '../terminal/output';

const text = words.cli.reports.slot;

export function slotJson({
  slot,
  keyState,
  key,
  certificateState,
  certificate,
  matches,
}: SlotContents): object {
  return {
    slot,
    keyState,
    key: key && {
      algorithm: key.algorithm,
      origin: key.origin,
      pinPolicy: key.pinPolicy,
      touchPolicy: key.touchPolicy,
      fingerprint: key.fingerprint,
    },
    certificateState,
    certificate: certificate && certificateJson(certificate),
    matches,
  };
}

function certificateJson(certificate: CertificateSummary): object {
  return {
    subject: certificate.subject,
    issuer: certificate.issuer,
    serial: certificate.serial,
    notBefore: certificate.notBefore,
    notAfter: certificate.notAfter,
    alternativeNames: certificate.alternativeNames.map(({ type, value }) => ({ type, value })),
    usages: certificate.usages,
    selfSigned: certificate.selfSigned,
    fingerprint: certificate.sha256Fingerprint,
    keyAlgorithm: certificate.keyAlgorithm,
    keyFingerprint: certificate.keyFingerprint,
  };
}

export function slotLines(contents: SlotContents): string[] {
  return [slotLabel(contents.slot), ...alignRows([...keyRows(contents), ...certificateRows(contents)], '  ')];
}

function keyRows({ key, keyState }: SlotContents): Row[] {
  if (!key) return [[text.key, keyState === 'absent' ? text.none : text.untold]];
  return [
    [text.key, text.keyKind(ALGORITHM_NAMES[key.algorithm], key.origin)],
    [text.pinPolicy, key.pinPolicy],
    [text.touchPolicy, key.touchPolicy],
  ];
}

function certificateRows({ certificate, certificateState, matches }: SlotContents): Row[] {
  if (!certificate) return [[text.certificate, certificateState === 'absent' ? text.none : text.damaged]];
  return [
    [text.certificate, text.certificateKey(certificate.keyDescription, matches)],
    [text.subject, certificate.subject],
    [text.issuer, certificate.selfSigned ? text.selfSigned : certificate.issuer],
    [text.otherNames, certificate.alternativeNames.map(({ type, value }) => `${type}:${value}`).join(', ')],
    [text.usages, [...certificate.keyUsages, ...certificate.extendedUsages].join(', ')],
    [text.valid, text.period(certificate.notBefore, certificate.notAfter)],
    [text.serial, certificate.serial],
    ['SHA-256', certificate.sha256Fingerprint],
    [text.unreadable, certificate.unreadable.join(', ')],
  ];
}
