// What a slot's card says about its key and its certificate.
import { FileBadge, KeyRound } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { CertificateSummary } from '../../shared/certificates';
import { certificateName, validityOf, type SlotContents } from '../../shared/key-contents';
import { ALGORITHM_NAMES } from '../../shared/keys';
import { words } from '../../shared/wording';
import { formatDate } from '../ui/format';
import { Badge, Dotted } from '../ui/layout';

const { card: text, pinPolicies, touchPolicies, validity } = words.slots;

interface Props {
  slot: SlotContents;
}

export function KeyLine({ slot: { key, keyState } }: Props): ReactNode {
  const [title, hint] =
    keyState === 'absent' ? [text.noKey, text.uselessWithoutKey] : [text.maybeKey, text.testTells];
  const facts = key && [
    text.origins[key.origin],
    key.pinPolicy && pinPolicies[key.pinPolicy].label,
    key.touchPolicy && touchPolicies[key.touchPolicy].label,
  ];
  return (
    <div className="slot-line">
      <KeyRound size={18} aria-hidden />
      <div>
        <strong>{key ? text.key(ALGORITHM_NAMES[key.algorithm]) : title}</strong>
        <p className="hint">{facts ? <Dotted parts={facts} /> : hint}</p>
      </div>
    </div>
  );
}

/** `importButton` is shown where a certificate is what the slot lacks. */
export function CertificateLine({
  slot: { certificate, certificateState, matches },
  importButton,
}: Props & { importButton: ReactNode }): ReactNode {
  const damaged = certificateState === 'damaged';
  return (
    <div className="slot-line">
      <FileBadge size={18} aria-hidden />
      {certificate ? (
        <div>
          <strong className="clamped">
            <bdi>{certificateName(certificate)}</bdi>
          </strong>
          <p className="hint clamped">
            <Dotted
              parts={[
                certificate.selfSigned
                  ? text.selfSigned
                  : text.issuedBy(certificate.issuerCommonName ?? certificate.issuer),
                matches && text.matches,
              ]}
            />
          </p>
          {matches === false && <Badge tone="urgent">{text.mismatch}</Badge>}
          <ValidityBar certificate={certificate} />
        </div>
      ) : (
        <div>
          <strong>{damaged ? text.damaged : text.noCertificate}</strong>
          <p className={damaged ? 'hint error' : 'hint'}>{damaged ? text.damagedHint : text.whenReceived}</p>
          {importButton}
        </div>
      )}
    </div>
  );
}

function ValidityBar({ certificate }: { certificate: CertificateSummary }): ReactNode {
  const [now] = useState(() => new Date());
  const { state, daysLeft, elapsed } = validityOf(certificate, now);
  const end = formatDate(certificate.notAfter);
  const texts = {
    'not-yet': validity.notYet(formatDate(certificate.notBefore)),
    valid: validity.valid(end),
    expiring: validity.expiring(daysLeft, end),
    expired: validity.expired(end),
  };
  return (
    <div className={`validity ${state}`}>
      <div className="bar" aria-hidden>
        <div style={{ width: `${(1 - elapsed) * 100}%` }} />
      </div>
      <p className="hint">{texts[state]}</p>
    </div>
  );
}
