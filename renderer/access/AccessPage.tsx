import type { ReactNode } from 'react';
import { canRepairPuk } from '../../shared/findings';
import type { KeyStatus } from '../../shared/key-status';
import { MANAGEMENT_KEY_TYPES } from '../../shared/management-keys';
import { Button } from '../ui/Button';
import type { KeyProps } from '../ui/KeyDialog';
import { formatDate } from '../ui/format';
import { Badge, Row, Section } from '../ui/layout';
import { useOverlays } from '../ui/overlays';
import { Tries } from '../ui/Tries';
import { ForgotPinButton } from './ForgotPin';
import { ManagementKeyDialog } from './ManagementKeyDialog';
import { BlockPukDialog, ChangePinDialog, ChangePukDialog } from './pin-dialogs';
import { ResetDialog } from './ResetDialog';
import { RetryLimitsDialog } from './RetryLimitsDialog';

export function managementKeyState({ managementKey }: KeyStatus): string {
  if (managementKey.isFactory) return 'Factory value';
  const states = {
    none: 'Kept off the key',
    'pin-protected': 'Protected by the PIN',
    'pin-derived': 'Computed from the PIN',
  };
  return states[managementKey.protection];
}

const FACTORY = <Badge tone="warning">Factory value</Badge>;

export function AccessPage({ yubiKey }: KeyProps): ReactNode {
  const { open } = useOverlays();
  const { status } = yubiKey;
  const { pin, puk, managementKey, capabilities } = status;
  const pukLives = capabilities.puk && puk.triesLeft !== 0;
  const opens = (label: string, dialog: ReactNode): ReactNode => (
    <Button onPress={() => open(dialog)}>{label}</Button>
  );

  return (
    <>
      <Section title="Secrets">
        <div className="card">
          <Row
            title="PIN"
            state={
              <>
                <Tries status={pin} />
                {pin.isFactory && FACTORY}
              </>
            }
            actions={
              <>
                <ForgotPinButton yubiKey={yubiKey} look={pin.triesLeft === 0 ? 'primary' : 'plain'} />
                {pin.triesLeft !== 0 && opens('Change PIN', <ChangePinDialog yubiKey={yubiKey} />)}
              </>
            }
          >
            What you type to log in, sign or decrypt with this key.
            {pin.lastChanged && ` Last changed on ${formatDate(pin.lastChanged)}.`}
          </Row>
          <Row
            title="PUK"
            state={
              <>
                {capabilities.puk && <Tries status={puk} />}
                {puk.isFactory && FACTORY}
              </>
            }
            actions={
              <>
                {(!pukLives || puk.markedBlocked) &&
                  canRepairPuk(status) &&
                  opens('Repair PUK', <RetryLimitsDialog yubiKey={yubiKey} repair />)}
                {pukLives && opens('Change PUK', <ChangePukDialog yubiKey={yubiKey} />)}
              </>
            }
          >
            {capabilities.puk
              ? 'The recovery code that sets a new PIN if you forget yours. Keep it apart from the key.'
              : 'This model has no PUK, so a forgotten PIN means a reset.'}
          </Row>
          <Row
            title="Management key"
            state={
              <>
                {managementKey.isFactory ? FACTORY : <Badge>{managementKeyState(status)}</Badge>}
                <Badge>{MANAGEMENT_KEY_TYPES[managementKey.algorithm].name}</Badge>
                {managementKey.touch && <Badge>Needs a touch</Badge>}
              </>
            }
            actions={opens('Change management key', <ManagementKeyDialog yubiKey={yubiKey} />)}
          >
            Allows changes to the keys and certificates. You do not need it to use them.
          </Row>
        </div>
      </Section>

      <Section title="Advanced">
        <div className="card">
          {capabilities.retryLimits !== 'never' && (
            <Row
              title="Retry limits"
              actions={opens('Set retry limits', <RetryLimitsDialog yubiKey={yubiKey} />)}
            >
              How many wrong tries in a row block the PIN, and the PUK.
            </Row>
          )}
          {pukLives && (
            <Row title="Do without a PUK" actions={opens('Block PUK', <BlockPukDialog yubiKey={yubiKey} />)}>
              Whoever has the PUK can take over the key. Some organisations block it on purpose.
            </Row>
          )}
          <Row title="Reset" actions={opens('Reset PIV', <ResetDialog yubiKey={yubiKey} />)}>
            Erases all PIV keys and certificates, and restores the factory PIN, PUK and management key.
          </Row>
        </div>
      </Section>
    </>
  );
}
