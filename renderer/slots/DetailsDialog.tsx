import type { ReactNode } from 'react';
import { type CertificateSummary } from '../../shared/certificates';
import type { SlotKeySummary } from '../../shared/key-contents';
import { ALGORITHM_NAMES } from '../../shared/keys';
import { slotLabel } from '../../shared/slots';
import { words } from '../../shared/wording';
import { InfoDialog } from '../ui/Dialog';
import { formatMoment } from '../ui/format';
import { KeyName } from '../ui/KeyDialog';
import { Facts } from '../ui/layout';
import type { SlotProps } from './slot-facts';

const { details: text, pinPolicies, touchPolicies, card } = words.slots;

const spacedHex = (hex: string): ReactNode => <code>{hex.toUpperCase().replace(/(.{4})(?=.)/g, '$1 ')}</code>;

const policy = ({ label, hint }: { label: string; hint: string }): ReactNode => (
  <>
    {label} <span className="hint">{hint}</span>
  </>
);

export function DetailsDialog({ yubiKey, slot }: SlotProps): ReactNode {
  const { key, keyState, certificate, certificateState, matches } = slot;
  return (
    <InfoDialog title={slotLabel(slot.slot)} subtitle={<KeyName yubiKey={yubiKey} />} wide>
      <h3>{text.key}</h3>
      {key ? (
        <KeyFacts {...key} />
      ) : (
        <p className="muted">{keyState === 'absent' ? text.none : text.keyUnknown}</p>
      )}
      <h3>{text.certificate}</h3>
      {certificate ? (
        <CertificateFacts {...{ certificate, matches }} />
      ) : (
        <p className="muted">{certificateState === 'absent' ? text.none : text.damaged}</p>
      )}
    </InfoDialog>
  );
}

function KeyFacts({ algorithm, origin, pinPolicy, touchPolicy, fingerprint }: SlotKeySummary): ReactNode {
  return (
    <Facts
      facts={{
        [text.algorithm]: ALGORITHM_NAMES[algorithm],
        [text.origin]: text.origins[origin],
        [text.pin]: pinPolicy && policy(pinPolicies[pinPolicy]),
        [text.touch]: touchPolicy && policy(touchPolicies[touchPolicy]),
        [text.keyFingerprint]: spacedHex(fingerprint),
      }}
    />
  );
}

function CertificateFacts({
  certificate,
  matches,
}: {
  certificate: CertificateSummary;
  matches: boolean | null;
}): ReactNode {
  const { list } = words.common;
  return (
    <Facts
      facts={{
        [text.subject]: certificate.subject,
        [text.issuer]: certificate.selfSigned ? card.selfSigned : certificate.issuer,
        [text.otherNames]:
          certificate.alternativeNames.length > 0 &&
          certificate.alternativeNames.map(({ type, value }, index) => (
            <div key={index}>{text.otherName(words.terms.alternativeNames[type], value)}</div>
          )),
        [text.usages]: list([...certificate.keyUsages, ...certificate.extendedUsages]) || text.anyUsage,
        [text.valid]: text.period(formatMoment(certificate.notBefore), formatMoment(certificate.notAfter)),
        [text.forKey]: text.whichKey(certificate.keyDescription, matches),
        [text.serial]: spacedHex(certificate.serial),
        'SHA-256': spacedHex(certificate.sha256Fingerprint),
        'SHA-1': spacedHex(certificate.sha1Fingerprint),
        [text.unreadable]: list(certificate.unreadable),
      }}
    />
  );
}
