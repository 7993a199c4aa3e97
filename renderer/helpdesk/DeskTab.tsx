import type { ReactNode } from 'react';
import { words } from '../../shared/wording';
import { problemOf } from '../bridge';
import { isReady, useKeyList } from '../queries';
import { looksNew, SetupDialog } from '../setup/SetupDialog';
import { Button } from '../ui/Button';
import { KeyName, type KeyProps } from '../ui/KeyDialog';
import { Row, Section } from '../ui/layout';
import { useOverlays } from '../ui/overlays';
import { EnrolDialog, RepairPukDialog, ReplacePukDialog, ResetPinDialog } from './key-dialogs';
import { holderName, PukBadge } from './parts';
import { useKeyAtDesk } from './queries';
import { ReceiptDialog, RemoteRequestDialog } from './remote-dialogs';

export function DeskTab(): ReactNode {
  const { open } = useOverlays();
  const keys = useKeyList().keys.filter(isReady);
  return (
    <>
      <Section title="Keys at this desk">
        <div className="card">
          {keys.length === 0 && <p className="padded muted">Plug in the caller's key to reset its PIN.</p>}
          {keys.map((yubiKey) => (
            <DeskKey key={yubiKey.id} yubiKey={yubiKey} />
          ))}
        </div>
      </Section>
      <Section title="Callers elsewhere">
        <div className="card">
          <Row
            title="With PivDesk on their computer"
            actions={
              <>
                <Button onPress={() => open(<RemoteRequestDialog />)}>Answer a request</Button>
                <Button onPress={() => open(<ReceiptDialog />)}>Enter a receipt</Button>
              </>
            }
          >
            They choose "I forgot my PIN", "I do not have the PUK" and "Ask my helpdesk", and send you a code.
            Nobody sees the PUK.
          </Row>
          <Row title="Locked out of their computer">
            Find their key under Inventory and reveal its PUK. It is replaced when the key next comes to a
            desk.
          </Row>
        </div>
      </Section>
    </>
  );
}

export function DeskKey({ yubiKey }: KeyProps): ReactNode {
  const { open } = useOverlays();
  const { data, error } = useKeyAtDesk(yubiKey);
  const name = <KeyName yubiKey={yubiKey} />;
  if (!data) return <Row title={error ? problemOf(error).cause : 'Looking in the vault…'}>{name}</Row>;

  const { record, ifPinForgotten, ifPinKnown } = data;
  if (!record) {
    const setUp = looksNew(yubiKey.status) && (
      <Button onPress={() => open(<SetupDialog yubiKey={yubiKey} />)}>Set up</Button>
    );
    const enrol = <Button onPress={() => open(<EnrolDialog yubiKey={yubiKey} />)}>Enrol</Button>;
    return (
      <Row
        title="Not in the vault"
        actions={
          <>
            {setUp}
            {enrol}
          </>
        }
      >
        {name}
      </Row>
    );
  }

  const target = { yubiKey, record };
  const resets = ifPinForgotten === 'unblock';
  return (
    <Row
      title={holderName(record)}
      state={
        <>
          <span className="muted">PUK:</span>
          <PukBadge state={record.puk} />
        </>
      }
      actions={
        <>
          {record.puk === 'factory' && (
            <Button onPress={() => open(<SetupDialog yubiKey={yubiKey} />)}>Set up</Button>
          )}
          {resets && <Button onPress={() => open(<ReplacePukDialog {...target} />)}>Replace PUK</Button>}
          {resets && (
            <Button look="primary" onPress={() => open(<ResetPinDialog {...target} />)}>
              Reset PIN
            </Button>
          )}
          {ifPinKnown === 'repair-puk' && (
            <Button onPress={() => open(<RepairPukDialog {...target} />)}>Repair PUK</Button>
          )}
          {!resets && yubiKey.status.puk.triesLeft !== 0 && (
            <Button onPress={() => open(<EnrolDialog yubiKey={yubiKey} />)}>Enrol again</Button>
          )}
        </>
      }
    >
      {name}
      {!resets && (
        <>
          <span className="hint error">The vault has no PUK that can reset this PIN.</span>
          {ifPinKnown !== 'erase' && (
            <span className="hint">If the PIN is known: {words.helpdesk.waysOut[ifPinKnown]}</span>
          )}
          <span className="hint">If it is forgotten: {words.helpdesk.waysOut[ifPinForgotten]}</span>
        </>
      )}
    </Row>
  );
}
