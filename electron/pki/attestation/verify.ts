import type { AttestationReport, AttestationVerdict, ChainLink } from '../../../shared/certificates';
import { orUndefined } from '../../../shared/or-undefined';
import { words } from '../../../shared/wording';
import { fingerprint } from '../digest';
import { isIssuedBy, parseCertificate, type Certificate } from '../x509/certificate';
import { formatSubject } from '../x509/name';
import { isSlotAttestation, readClaims } from './claims';
import { displayName, findFault, findPaths, isPinned, type Path } from './path';
import { missingYubicoAuthorities, SUPERSEDED_PIV_ROOT, YUBICO_AUTHORITIES } from './pins';

const text = words.reasons.attestation;

export interface Attestation {
  /** The certificate that the card made for a slot's key. */
  leaf: Uint8Array;
  /** The card's own attestation certificate, from slot F9. */
  f9: Uint8Array | undefined;
}

interface Judgement {
  verdict: AttestationVerdict;
  reason: string;
  path?: Path;
}

const failed = (reason: string, path?: Path): Judgement => ({ verdict: 'failed', reason, path });

/** Never throws for bad input: that is the verdict `failed`. Unreadable authorities are ignored. */
export function verifyAttestation(
  attestation: Attestation,
  authorities: readonly Uint8Array[],
  now = new Date(),
): AttestationReport {
  const [leaf, f9] = [attestation.leaf, attestation.f9].map(
    (der) => der && orUndefined(() => parseCertificate(der)),
  );
  const { verdict, reason, path } =
    attestation.f9 && !f9 ? failed(text.f9Damaged) : judge(leaf, f9, authorities, now);
  const links = (path?.certificates ?? [leaf, f9]).map(
    (certificate, position) => certificate && toLink(certificate, position, path),
  );
  return {
    verified: verdict === 'yubico' || verdict === 'custom-root',
    verdict,
    reason,
    ...readClaims(leaf, f9),
    chain: links.filter((link) => link !== undefined),
  };
}

function judge(
  leaf: Certificate | undefined,
  f9: Certificate | undefined,
  authorities: readonly Uint8Array[],
  now: Date,
): Judgement {
  if (!leaf) return failed(text.leafDamaged);
  // A slot's key signs whatever its holder likes, so its certificate must never pass for an F9 one.
  if (f9 && isSlotAttestation(f9)) return failed(text.swapped);
  if (!isSlotAttestation(leaf)) return failed(text.notAnAttestation);
  if (!f9) return { verdict: 'cannot-check', reason: text.f9Needed };
  if (!isIssuedBy(leaf, f9)) return failed(text.notSignedByF9);

  const usable = authorities
    .filter((der) => fingerprint(der) !== SUPERSEDED_PIV_ROOT)
    .flatMap((der) => orUndefined(() => parseCertificate(der)) ?? []);
  const judgements = findPaths(leaf, f9, usable).map((path) =>
    path.anchored ? judgeAnchored(path, now) : judgeUnanchored(path, authorities),
  );
  const best = (verdict: AttestationVerdict): Judgement | undefined =>
    judgements.find((one) => one.verdict === verdict);
  return (
    best('yubico') ?? best('custom-root') ?? best('cannot-check') ?? best('failed') ?? failed(text.noChain)
  );
}

function judgeAnchored(path: Path, now: Date): Judgement {
  const fault = findFault(path, now);
  if (fault) return failed(fault, path);
  const root = displayName(path.top.subject);
  if (isPinned(path.top)) return { verdict: 'yubico', reason: text.genuine(root), path };
  const reason = /yubi/i.test(root) ? text.lookalikeRoot(root) : text.customRoot(root);
  return { verdict: 'custom-root', reason, path };
}

/** The issuer's name decides only between two ways of not passing. */
function judgeUnanchored(path: Path, authorities: readonly Uint8Array[]): Judgement {
  const issuer = displayName(path.top.issuer);
  const missing = missingYubicoAuthorities(authorities).find(({ name }) => name === issuer);
  if (missing) return { verdict: 'cannot-check', reason: text.authorityMissing(issuer, missing.file), path };
  const claimsYubico = YUBICO_AUTHORITIES.some(({ name }) => name === issuer);
  const name = displayName(path.top.subject);
  return failed(claimsYubico ? text.notSignedByYubico(name, issuer) : text.unknownIssuer(name, issuer), path);
}

function toLink(certificate: Certificate, position: number, path: Path | undefined): ChainLink {
  const above = path?.anchored && certificate === path.top ? 'root' : 'intermediate';
  return {
    role: (['slot', 'device'] as const)[position] ?? above,
    name: displayName(certificate.subject),
    subject: formatSubject(certificate.subject),
    sha256Fingerprint: fingerprint(certificate.signed.encoded),
    pinned: isPinned(certificate),
  };
}
