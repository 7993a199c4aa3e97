import type { ReactNode } from 'react';
import { count } from '../../shared/wording/en/grammar';
import { findingsOf } from '../../shared/findings';
import { isOccupied } from '../../shared/key-contents';
import { FORM_FACTOR_NAMES } from '../../shared/key-status';
import { managementKeyState } from '../access/AccessPage';
import { ForgotPinButton } from '../access/ForgotPin';
import { problemOf } from '../bridge';
import { DeskKey } from '../helpdesk/DeskTab';
import { useHelpdesk } from '../helpdesk/queries';
import { useContents } from '../queries';
import { SetupOffer, useSetupOffer } from '../setup/SetupOffer';
import type { KeyProps } from '../ui/KeyDialog';
import { Facts, Section } from '../ui/layout';
import { Busy, Notice, ProblemNotice } from '../ui/Notice';
import { Tries } from '../ui/Tries';
import { FixButton } from './FixButton';

export function OverviewPage({ yubiKey }: KeyProps): ReactNode {
  const { status } = yubiKey;
  const { data: contents, error } = useContents(yubiKey);
  const findings = findingsOf(status, contents);
  const offer = useSetupOffer(yubiKey, contents);
  const atDesk = useHelpdesk()?.lock === 'unlocked';
  const fips = status.fipsApproved
    ? 'Approved mode'
    : 'Approved once PIN, PUK and management key are changed';

  return (
    <>
      {offer && <SetupOffer {...{ yubiKey, offer }} />}
      {atDesk && !offer && (
        <Section title="At the helpdesk">
          <div className="card">
            <DeskKey yubiKey={yubiKey} />
          </div>
        </Section>
      )}
      <div className="tiles">
        <div className="card tile" role="group" aria-label="PIN">
          <h2>PIN</h2>
          <Tries status={status.pin} />
          <ForgotPinButton yubiKey={yubiKey} look="link" />
        </div>
        <div className="card tile" role="group" aria-label="PUK">
          <h2>PUK</h2>
          {status.capabilities.puk ? <Tries status={status.puk} /> : <span>None on this model</span>}
          <span className="hint">The recovery code for a forgotten PIN</span>
        </div>
        <div className="card tile" role="group" aria-label="Management key">
          <h2>Management key</h2>
          <span>{managementKeyState(status)}</span>
          <span className="hint">Allows changes to keys and certificates</span>
        </div>
      </div>

      <Section title="Check-up">
        {findings.length > 0 && (
          <div className="stack tight" role="list">
            {findings.map((finding, index) => (
              <Notice
                key={finding.id}
                role="listitem"
                tone={finding.severity}
                title={finding.title}
                action={<FixButton {...{ yubiKey, contents, finding }} first={index === 0 && !offer} />}
              >
                {finding.detail}
              </Notice>
            ))}
          </div>
        )}
        {findings.length === 0 && contents && <Notice tone="good" title="Nothing needs your attention." />}
        {error && !yubiKey.problem && <ProblemNotice problem={problemOf(error)} />}
        {!contents && !error && <Busy>Reading the keys and certificates…</Busy>}
        {!status.capabilities.metadata && (
          <p className="hint">
            This firmware does not tell whether the PIN and PUK are still the factory ones. If you never
            changed them, do so under "PIN and access".
          </p>
        )}
      </Section>

      <Section title="About this key">
        <div className="card padded">
          <Facts
            facts={{
              Shape: FORM_FACTOR_NAMES[status.formFactor],
              'In use':
                contents &&
                `${contents.slots.filter(isOccupied).length} of ${count(contents.slots.length, 'slot')}`,
              FIPS: status.fipsApproved !== null && fips,
              'PIN complexity': status.pinComplexity && 'Simple PINs and PUKs are refused',
              Reader: yubiKey.reader,
            }}
          />
        </div>
      </Section>
    </>
  );
}
