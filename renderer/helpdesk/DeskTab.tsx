import type { ReactNode } from 'react';
import { words } from '../../shared/wording';
import { isReady, useKeyList } from '../queries';
import { Button } from '../ui/Button';
import { Row, Section } from '../ui/layout';
import { OpenButton } from '../ui/OpenButton';
import { DeskKey } from './DeskKey';
import { ReceiptDialog, RemoteRequestDialog } from './remote-dialogs';

const { desk, remote } = words.helpdesk;

export function DeskTab({ findKey }: { findKey: () => void }): ReactNode {
  const keys = useKeyList().keys.filter(isReady);
  return (
    <>
      <Section title={desk.here}>
        <div className="card">
          {keys.length === 0 && <p className="padded muted">{desk.noKeys}</p>}
          {keys.map((yubiKey) => (
            <DeskKey key={yubiKey.id} yubiKey={yubiKey} />
          ))}
        </div>
      </Section>
      <Section title={remote.title}>
        <div className="card">
          <Row
            title={remote.withApp.title}
            actions={
              <>
                <OpenButton dialog={<RemoteRequestDialog />}>{remote.request.title}</OpenButton>
                <OpenButton dialog={<ReceiptDialog />}>{remote.receipt.title}</OpenButton>
              </>
            }
          >
            {remote.withApp.detail}
          </Row>
          <Row
            title={remote.byPhone.title}
            actions={<Button onPress={findKey}>{remote.byPhone.action}</Button>}
          >
            {remote.byPhone.detail}
          </Row>
        </div>
      </Section>
    </>
  );
}
