// The JSON here is a promise to scripts, so every field is named instead of spread from an internal type.
import type { AttestationReport } from '../../../shared/certificates';
import { words } from '../../../shared/wording';
import { alignRows } from '../terminal/output';

const text = words.cli.reports.attestation;

export function attestationJson(report: AttestationReport): object {
  const { request } = report;
  return {
    verified: report.verified,
    verdict: report.verdict,
    reason: report.reason,
    firmware: report.firmware,
    serial: report.serial,
    formFactor: report.formFactor,
    fips: report.fips,
    cspn: report.cspn,
    slot: report.slot,
    pinPolicy: report.pinPolicy,
    touchPolicy: report.touchPolicy,
    keyFingerprint: report.keyFingerprint,
    chain: report.chain.map(({ role, subject, sha256Fingerprint, pinned }) => {
      return { role, subject, fingerprint: sha256Fingerprint, yubico: pinned };
    }),
    request: request
      ? { subject: request.subject, signatureValid: request.signatureValid, keyMatches: request.keyMatches }
      : null,
  };
}

export function attestationLines(report: AttestationReport): string[] {
  const claims = alignRows(
    [
      [text.firmware, report.firmware],
      [text.serial, report.serial],
      [text.formFactor, report.formFactor],
      [text.certified, [report.fips && 'FIPS', report.cspn && 'CSPN'].filter(Boolean).join(', ')],
      [text.slot, report.slot?.toUpperCase()],
      [text.key, report.keyDescription],
      [text.fingerprint, report.keyFingerprint],
      [text.pinPolicy, report.pinPolicy],
      [text.touchPolicy, report.touchPolicy],
      [text.requestedFor, report.request?.subject],
    ],
    '  ',
  );
  const chain = alignRows(
    report.chain.map(({ role, name, pinned }) => [role, pinned ? text.pinned(name) : name]),
    '  ',
  );
  return [
    `${text.verdicts[report.verdict]} ${report.reason}`,
    ...section(report.verified ? text.proves : text.claims, claims),
    ...section(text.chain, chain),
  ];
}

const section = (title: string, lines: string[]): string[] => (lines.length > 0 ? ['', title, ...lines] : []);
