import type { ReactNode } from 'react';
import { PivDeskError } from '../../shared/errors';
import { canRepairPuk } from '../../shared/findings';
import { words } from '../../shared/wording';
import { callKey } from '../bridge';
import { useLiveKey } from '../queries';
import { useFields } from '../ui/form-state';
import { KeyDialog, type KeyProps } from '../ui/KeyDialog';
import { ProblemNotice } from '../ui/Notice';
import { ExistingSecretField, knownValue, lastTryWarning, NewSecretFields } from '../ui/secret-fields';

export function ChangePukDialog({ yubiKey }: KeyProps): ReactNode {
  const { done, current, ...text } = words.access.changePuk;
  const { puk, capabilities } = useLiveKey(yubiKey).status;
  const { values, bind } = useFields({ puk: knownValue('PUK', puk), newPuk: '' });
  return (
    <KeyDialog
      {...{ yubiKey, ...text }}
      warnings={lastTryWarning('PUK', puk)}
      obstacle={puk.triesLeft === 0 && <ProblemNotice problem={new PivDeskError('puk-blocked').problem} />}
      submit={async ({ consents }) => {
        await callKey(yubiKey.id, 'changePuk', { consents, ...values });
        return done;
      }}
    >
      <ExistingSecretField {...bind('puk')} secret="PUK" label={current} status={puk} />
      <NewSecretFields {...bind('newPuk')} secret="PUK" rules={capabilities.pinRules} />
    </KeyDialog>
  );
}

export function BlockPukDialog({ yubiKey }: KeyProps): ReactNode {
  const { done, intro, ...text } = words.access.blockPuk;
  return (
    <KeyDialog
      {...{ yubiKey, ...text }}
      danger
      intro={intro(canRepairPuk(yubiKey.status))}
      needsPin
      needsManagement
      warnings={[new PivDeskError('would-block-puk').problem]}
      submit={async (credentials) => {
        await callKey(yubiKey.id, 'blockPuk', credentials);
        return done;
      }}
    />
  );
}
