// Who may open the vault, and with which passphrase.
import type { ReactNode } from 'react';
import { words } from '../../shared/wording';
import { call } from '../bridge';
import { useFields } from '../ui/form-state';
import { FormDialog } from '../ui/FormDialog';
import { requiredText, SecretField } from '../ui/TextField';
import { NewPassphraseFields, OperatorNameField } from './fields';
import { VaultProgress } from './parts';
import { changingVault } from './queries';

const { operators, unlock } = words.helpdesk;

const REENCRYPTING = <VaultProgress>{operators.reencrypting}</VaultProgress>;

export function AddOperatorDialog(): ReactNode {
  const text = operators.add;
  const { values, bind } = useFields({ operator: '', passphrase: '' });
  return (
    <FormDialog
      title={text.title}
      action={text.action}
      submit={() => changingVault(call('addOperator', values)).then(() => text.done)}
    >
      <p>{text.intro}</p>
      <OperatorNameField {...bind('operator')} hint={operators.nameHint} />
      <NewPassphraseFields {...bind('passphrase')} />
    </FormDialog>
  );
}

export function RemoveOperatorDialog({ operator }: { operator: string }): ReactNode {
  const text = operators.remove;
  return (
    <FormDialog
      title={text.named(operator)}
      action={text.action}
      danger
      busy={REENCRYPTING}
      submit={() => changingVault(call('removeOperator', { operator })).then(() => text.done)}
    >
      <p>{text.intro}</p>
    </FormDialog>
  );
}

export function FinishReencryptionDialog(): ReactNode {
  const text = operators.unfinished;
  return (
    <FormDialog
      title={text.title}
      action={text.action}
      immediate
      busy={REENCRYPTING}
      submit={() => changingVault(call('finishReencryption', {})).then(() => text.done)}
    >
      <p>{text.intro}</p>
    </FormDialog>
  );
}

export function ChangePassphraseDialog(): ReactNode {
  const text = operators.changePassphrase;
  const { values, bind } = useFields({ passphrase: '', newPassphrase: '' });
  return (
    <FormDialog
      title={text.title}
      action={text.action}
      busy={REENCRYPTING}
      submit={() => changingVault(call('changePassphrase', values)).then(() => text.done)}
    >
      <p>{text.intro}</p>
      <SecretField
        {...bind('passphrase')}
        label={text.current}
        error={requiredText(values.passphrase, unlock.passphraseMissing)}
      />
      <NewPassphraseFields {...bind('newPassphrase')} />
    </FormDialog>
  );
}
