import type { ReactNode } from 'react';
import { words } from '../../shared/wording';
import { callKey } from '../bridge';
import { useFields } from '../ui/form-state';
import { KeyDialog, type KeyProps } from '../ui/KeyDialog';
import { ForgotPinButton } from './ForgotPin';
import { NewPinFields } from './NewPinFields';

export function ChangePinDialog({ yubiKey }: KeyProps): ReactNode {
  const { done, ...text } = words.access.changePin;
  const { values, bind } = useFields({ newPin: '' });
  return (
    <KeyDialog
      {...{ yubiKey, ...text }}
      needsPin
      currentFirst
      aside={<ForgotPinButton yubiKey={yubiKey} look="link" />}
      submit={async ({ pin = '', consents }) => {
        await callKey(yubiKey.id, 'changePin', { pin, consents, ...values });
        return done;
      }}
    >
      <NewPinFields {...bind('newPin')} yubiKey={yubiKey} />
    </KeyDialog>
  );
}

export function VerifyPinDialog({ yubiKey }: KeyProps): ReactNode {
  const { done, ...text } = words.access.verifyPin;
  return (
    <KeyDialog
      {...{ yubiKey, ...text }}
      needsPin
      aside={<ForgotPinButton yubiKey={yubiKey} look="link" />}
      submit={async ({ pin = '', consents }) => {
        await callKey(yubiKey.id, 'verifyPin', { pin, consents });
        return done;
      }}
    />
  );
}
