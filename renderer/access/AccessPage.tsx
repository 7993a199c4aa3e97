import type { ReactNode } from 'react';
import { canRepairPuk } from '../../shared/findings';
import { MANAGEMENT_KEY_TYPES } from '../../shared/management-keys';
import { words } from '../../shared/wording';
import { useAllowed } from '../queries';
import { formatDate } from '../ui/format';
import type { KeyProps } from '../ui/KeyDialog';
import { Badge, Row, Section } from '../ui/layout';
import { OpenButton } from '../ui/OpenButton';
import { Tries } from '../ui/Tries';
import { ForgotPinButton } from './ForgotPin';
import { managementKeyState } from './management-key-state';
import { ManagementKeyDialog } from './ManagementKeyDialog';
import { ChangePinDialog } from './pin-dialogs';
import { BlockPukDialog, ChangePukDialog } from './puk-dialogs';
import { ResetDialog } from './ResetDialog';
import { RetryLimitsDialog } from './RetryLimitsDialog';

const { access } = words;
const text = access.page;
const FACTORY = <Badge tone="warning">{access.factoryValue}</Badge>;

export function AccessPage({ yubiKey }: KeyProps): ReactNode {
  return (
    <>
      <Section title={text.secrets}>
        <div className="card">
          <PinRow yubiKey={yubiKey} />
          <PukRow yubiKey={yubiKey} />
          <ManagementKeyRow yubiKey={yubiKey} />
        </div>
      </Section>
      <Advanced yubiKey={yubiKey} />
    </>
  );
}

function PinRow({ yubiKey }: KeyProps): ReactNode {
  const { pin } = yubiKey.status;
  const blocked = pin.triesLeft === 0;
  return (
    <Row
      title={text.pin}
      state={
        <>
          <Tries status={pin} />
          {pin.isFactory && FACTORY}
        </>
      }
      actions={
        <>
          <ForgotPinButton yubiKey={yubiKey} look={blocked ? 'primary' : 'plain'} />
          {!blocked && (
            <OpenButton dialog={<ChangePinDialog yubiKey={yubiKey} />}>{access.changePin.action}</OpenButton>
          )}
        </>
      }
    >
      {text.pinIs} {pin.lastChanged && text.lastChanged(formatDate(pin.lastChanged))}
    </Row>
  );
}

function PukRow({ yubiKey }: KeyProps): ReactNode {
  const { puk, capabilities } = yubiKey.status;
  if (!capabilities.puk) return <Row title={text.puk}>{text.noPuk}</Row>;
  const blocked = puk.triesLeft === 0;
  return (
    <Row
      title={text.puk}
      state={
        <>
          <Tries status={puk} />
          {puk.isFactory && !blocked && FACTORY}
        </>
      }
      actions={
        <>
          {(blocked || puk.markedBlocked) && canRepairPuk(yubiKey.status) && (
            <OpenButton dialog={<RetryLimitsDialog yubiKey={yubiKey} repair />}>
              {access.repairPuk.action}
            </OpenButton>
          )}
          {!blocked && (
            <OpenButton dialog={<ChangePukDialog yubiKey={yubiKey} />}>{access.changePuk.action}</OpenButton>
          )}
        </>
      }
    >
      {text.pukIs}
    </Row>
  );
}

function ManagementKeyRow({ yubiKey }: KeyProps): ReactNode {
  const { isFactory, algorithm, touch } = yubiKey.status.managementKey;
  return (
    <Row
      title={text.managementKey}
      state={
        <>
          <Badge tone={isFactory ? 'warning' : 'plain'}>{managementKeyState(yubiKey.status)}</Badge>
          <Badge>{MANAGEMENT_KEY_TYPES[algorithm].name}</Badge>
          {touch && <Badge>{text.needsTouch}</Badge>}
        </>
      }
      actions={
        <OpenButton dialog={<ManagementKeyDialog yubiKey={yubiKey} />}>
          {access.managementKey.action}
        </OpenButton>
      }
    >
      {text.managementKeyIs}
    </Row>
  );
}

function Advanced({ yubiKey }: KeyProps): ReactNode {
  const { puk, capabilities } = yubiKey.status;
  const mayReset = useAllowed('reset');
  const hasLimits = capabilities.retryLimits !== 'never';
  const hasPuk = capabilities.puk && puk.triesLeft !== 0;
  if (!hasLimits && !hasPuk && !mayReset) return null;
  return (
    <Section title={text.advanced}>
      <div className="card">
        {hasLimits && (
          <Row
            title={text.retryLimits}
            actions={
              <OpenButton dialog={<RetryLimitsDialog yubiKey={yubiKey} />}>{text.setRetryLimits}</OpenButton>
            }
          >
            {text.retryLimitsAre}
          </Row>
        )}
        {hasPuk && (
          <Row
            title={text.withoutPuk}
            actions={
              <OpenButton dialog={<BlockPukDialog yubiKey={yubiKey} />}>{access.blockPuk.action}</OpenButton>
            }
          >
            {text.whyWithoutPuk}
          </Row>
        )}
        {mayReset && (
          <Row
            title={text.reset}
            actions={<OpenButton dialog={<ResetDialog yubiKey={yubiKey} />}>{access.reset.title}</OpenButton>}
          >
            {text.resetDoes}
          </Row>
        )}
      </div>
    </Section>
  );
}
