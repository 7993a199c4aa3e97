import type { ReactNode } from 'react';
import { isOccupied } from '../../shared/key-contents';
import { words } from '../../shared/wording';
import { ForgotPinButton } from '../access/ForgotPin';
import { managementKeyState } from '../access/management-key-state';
import { DeskKey } from '../helpdesk/DeskKey';
import { useHelpdesk } from '../helpdesk/queries';
import { useContents } from '../queries';
import { SetupOffer, useSetupOffer } from '../setup/SetupOffer';
import type { KeyProps } from '../ui/KeyDialog';
import { Facts, Section } from '../ui/layout';
import { Tries } from '../ui/Tries';
import { CheckUp } from './CheckUp';

const text = words.overview;
const { about } = text;
const names = words.access.page;

export function OverviewPage({ yubiKey }: KeyProps): ReactNode {
  const { status } = yubiKey;
  const { data: contents } = useContents(yubiKey);

  const offer = useSetupOffer(yubiKey, contents);
  const atDesk = useHelpdesk()?.lock === 'unlocked';

  return (
    <>
      {offer && <SetupOffer {...{ yubiKey, offer }} />}
      {atDesk && !offer && (
        <Section title={text.atHelpdesk}>
          <div className="card">
            <DeskKey yubiKey={yubiKey} />
          </div>
        </Section>
      )}
      <div className="tiles">
        <Tile title={names.pin}>
          <Tries status={status.pin} />
          <ForgotPinButton yubiKey={yubiKey} look="link" />
        </Tile>
        <Tile title={names.puk}>
          {status.capabilities.puk ? <Tries status={status.puk} /> : <span>{text.noPuk}</span>}
          <span className="hint">{text.pukIs}</span>
        </Tile>
        <Tile title={names.managementKey}>
          <span>{managementKeyState(status)}</span>
          <span className="hint">{text.managementKeyIs}</span>
        </Tile>
      </div>
      <CheckUp yubiKey={yubiKey} leads={!offer} />
      <Section title={about.title}>
        <div className="card padded">
          <Facts
            facts={{
              [about.shape]: words.terms.formFactors[status.formFactor],
              [about.inUse]:
                contents && about.slotsUsed(contents.slots.filter(isOccupied).length, contents.slots.length),
              [about.fips]:
                status.fipsApproved !== null &&
                (status.fipsApproved ? about.fipsApproved : about.fipsPending),
              [about.complexity]: status.pinComplexity && about.complexityOn,
              [about.reader]: yubiKey.reader,
            }}
          />
        </div>
      </Section>
    </>
  );
}

function Tile({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="card tile" role="group" aria-label={title}>
      <h2>{title}</h2>
      {children}
    </div>
  );
}
