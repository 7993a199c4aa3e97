import type { ReactNode } from 'react';
import { words } from '../../shared/wording';
import { callKey } from '../bridge';
import { useLiveKey } from '../queries';
import { useFields } from '../ui/form-state';
import { KeyDialog, type KeyProps } from '../ui/KeyDialog';
import { More } from '../ui/layout';
import { OpenButton } from '../ui/OpenButton';
import { ExistingSecretField, knownValue, lastTryWarning } from '../ui/secret-fields';
import { SecretField } from '../ui/TextField';
import { NewPinFields } from './NewPinFields';
import { WithoutPukDialog } from './WithoutPukDialog';

const text = words.access.forgotPin;

export function ForgotPinButton({
  yubiKey,
  look,
}: KeyProps & { look: 'link' | 'plain' | 'primary' }): ReactNode {
  return (
    <OpenButton look={look} dialog={<ForgotPinDialog yubiKey={yubiKey} />}>
      {text.open}
    </OpenButton>
  );
}

export function ForgotPinDialog({ yubiKey }: KeyProps): ReactNode {
  const live = useLiveKey(yubiKey);
  const { puk, managementKey } = live.status;
  const { values, bind } = useFields({
    puk: knownValue('PUK', puk),
    newPin: '',
    oldPin: '',
    managementKey: '',
  });
  if (puk.triesLeft === 0) return <WithoutPukDialog yubiKey={live} />;

  return (
    <KeyDialog
      yubiKey={yubiKey}
      title={text.title}
      action={text.action}
      intro={text.intro}
      warnings={lastTryWarning('PUK', puk)}
      aside={
        <OpenButton look="link" dialog={<WithoutPukDialog yubiKey={live} />}>
          {text.noPuk}
        </OpenButton>
      }
      submit={async ({ consents }) => {
        const optional = {
          oldPin: values.oldPin || undefined,
          managementKey: values.managementKey || undefined,
        };
        await callKey(yubiKey.id, 'unblockPin', { ...values, ...optional, consents });
        return text.done;
      }}
    >
      <ExistingSecretField {...bind('puk')} secret="PUK" status={puk} />
      <NewPinFields {...bind('newPin')} yubiKey={yubiKey} />
      {managementKey.protection === 'pin-derived' && (
        <More title={text.keepDerived}>
          <SecretField {...bind('oldPin')} label={text.oldPin} hint={text.oldPinHint} />
          <SecretField {...bind('managementKey')} label={text.orManagementKey} />
        </More>
      )}
    </KeyDialog>
  );
}
