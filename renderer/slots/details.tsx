import { useState, type ReactNode } from 'react';
import { ALTERNATIVE_NAME_LABELS, type CertificateSummary } from '../../shared/certificates';
import { count } from '../../shared/wording/en/grammar';
import { validityOf, type SlotContents } from '../../shared/key-contents';
import { ALGORITHM_NAMES } from '../../shared/keys';
import { slotLabel } from '../../shared/slots';
import { InfoDialog } from '../ui/Dialog';
import { KeyName, type KeyProps } from '../ui/KeyDialog';
import { formatDate, formatMoment } from '../ui/format';
import { Facts } from '../ui/layout';
import { PIN_POLICY_TEXT, spacedHex, TOUCH_POLICY_TEXT } from './wording';

export interface SlotProps extends KeyProps {
  slot: SlotContents;
}

export function ValidityBar({ certificate }: { certificate: CertificateSummary }): ReactNode {
  const [now] = useState(() => new Date());
  const { state, daysLeft, elapsed } = validityOf(certificate, now);
  const end = formatDate(certificate.notAfter);
  const texts = {
    'not-yet': `Not valid before ${formatDate(certificate.notBefore)}`,
    valid: `Valid until ${end}`,
    expiring: `Expires in ${count(daysLeft, 'day')}, on ${end}`,
    expired: `Expired on ${end}`,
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

const fingerprint = (hex: string): ReactNode => <code>{spacedHex(hex)}</code>;

export function DetailsDialog({ yubiKey, slot }: SlotProps): ReactNode {
  const { key, certificate, matches } = slot;
  return (
    <InfoDialog title={slotLabel(slot.slot)} subtitle={<KeyName yubiKey={yubiKey} />} wide>
      <h3>Key</h3>
      {key ? (
        <Facts
          facts={{
            Algorithm: ALGORITHM_NAMES[key.algorithm],
            Origin:
              key.origin === 'generated'
                ? 'Generated on this YubiKey'
                : 'Imported, so a copy may exist elsewhere',
            PIN:
              key.pinPolicy &&
              `${PIN_POLICY_TEXT[key.pinPolicy].label}. ${PIN_POLICY_TEXT[key.pinPolicy].hint}`,
            Touch:
              key.touchPolicy &&
              `${TOUCH_POLICY_TEXT[key.touchPolicy].label}. ${TOUCH_POLICY_TEXT[key.touchPolicy].hint}`,
            'Public key SHA-256': fingerprint(key.fingerprint),
          }}
        />
      ) : (
        <p className="muted">
          {slot.keyState === 'absent' ? 'None.' : 'This firmware cannot tell whether there is one.'}
        </p>
      )}
      <h3>Certificate</h3>
      {certificate ? (
        <Facts
          facts={{
            Subject: certificate.subject,
            Issuer: certificate.selfSigned ? 'Self-signed' : certificate.issuer,
            'Other names':
              certificate.alternativeNames.length > 0 &&
              certificate.alternativeNames.map(({ type, value }, index) => (
                <div key={index}>
                  {ALTERNATIVE_NAME_LABELS[type]}: {value}
                </div>
              )),
            Usages: [...certificate.keyUsages, ...certificate.extendedUsages].join(', ') || 'Not restricted',
            Valid: `${formatMoment(certificate.notBefore)} to ${formatMoment(certificate.notAfter)}`,
            'For the key': `${certificate.keyDescription}${matches === null ? '' : matches ? ', the one in this slot' : ', not the one in this slot'}`,
            'Serial number': fingerprint(certificate.serial),
            'SHA-256': fingerprint(certificate.sha256Fingerprint),
            'SHA-1': fingerprint(certificate.sha1Fingerprint),
            'Unreadable parts': certificate.unreadable.join(', '),
          }}
        />
      ) : (
        <p className="muted">
          {slot.certificateState === 'absent' ? 'None.' : 'Damaged, so it cannot be shown.'}
        </p>
      )}
    </InfoDialog>
  );
}
