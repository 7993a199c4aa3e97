import type { ReactNode } from 'react';
import { words } from '../../shared/wording';
import { useAllowed, useLiveKey } from '../queries';
import { InfoDialog } from '../ui/Dialog';
import { KeyName, type KeyProps } from '../ui/KeyDialog';
import { Row } from '../ui/layout';
import { Notice } from '../ui/Notice';
import { OpenButton } from '../ui/OpenButton';
import { AskHelpdeskDialog } from './AskHelpdeskDialog';
import { ResetDialog } from './ResetDialog';

const text = words.access.withoutPuk;

/** The ways that are left, the least costly first. */
export function WithoutPukDialog({ yubiKey: opened }: KeyProps): ReactNode {
  const yubiKey = useLiveKey(opened);
  const mayReset = useAllowed('reset');
  const { pin, puk, capabilities } = yubiKey.status;
  const [pinLives, pukLives] = [pin.triesLeft !== 0, puk.triesLeft !== 0];
  return (
    <InfoDialog title={text.title} subtitle={<KeyName yubiKey={yubiKey} />}>
      {!pukLives && (
        <Notice tone="urgent" title={capabilities.puk ? text.blocked : text.none} role="alert">
          {text.nothingElse}
        </Notice>
      )}
      <div className="card">
        {pukLives && (
          <Row
            title={text.ask}
            actions={
              <OpenButton look="primary" dialog={<AskHelpdeskDialog yubiKey={yubiKey} />}>
                {text.askHelpdesk}
              </OpenButton>
            }
          >
            {text.askHow}
          </Row>
        )}
        {pinLives && (
          <Row title={text.remember}>
            {capabilities.retryLimits === 'any-time' ? text.rememberAndRepair : text.rememberHow}
          </Row>
        )}
        <Row
          title={pinLives || pukLives ? text.lastResort : text.onlyWay}
          actions={
            mayReset && (
              <OpenButton dialog={<ResetDialog yubiKey={yubiKey} />}>{words.access.reset.title}</OpenButton>
            )
          }
        >
          {mayReset ? text.resetHow : text.askItHow}
        </Row>
      </div>
    </InfoDialog>
  );
}
