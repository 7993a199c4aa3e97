// Fields that several of the helpdesk's dialogs ask for.
import { useState, type ReactNode } from 'react';
import { PivDeskError } from '../../shared/errors';
import { MIN_PASSPHRASE_LENGTH } from '../../shared/helpdesk';
import { words } from '../../shared/wording';
import type { Bound } from '../ui/form-state';
import { requiredText, SecretField, TextField } from '../ui/TextField';

const { desk, operators } = words.helpdesk;

export function ReasonField(bound: Bound<string>): ReactNode {
  const { label, hint, missing } = desk.reason;
  return <TextField {...bound} label={label} hint={hint} error={requiredText(bound.value, missing)} />;
}

export function HolderField(props: Bound<string> & { autoFocus?: boolean }): ReactNode {
  const { label, hint, missing } = desk.holder;
  return <TextField {...props} label={label} hint={hint} error={requiredText(props.value, missing)} />;
}

export function OperatorNameField(props: Bound<string> & { hint: string }): ReactNode {
  return (
    <TextField {...props} label={operators.name} error={requiredText(props.value, operators.nameMissing)} />
  );
}

export function NewPassphraseFields(bound: Bound<string>): ReactNode {
  const [confirmation, setConfirmation] = useState('');
  const field = bound.name;
  const minLength = MIN_PASSPHRASE_LENGTH;
  const short = Array.from(bound.value).length < minLength;
  const differs = confirmation !== bound.value;
  return (
    <div className="pair">
      <SecretField
        {...bound}
        label={operators.newPassphrase}
        hint={operators.newPassphraseHint(minLength)}
        error={short ? new PivDeskError('passphrase-too-short', { field, minLength }).problem : undefined}
      />
      <SecretField
        name="passphraseConfirmation"
        label={operators.confirmPassphrase}
        value={confirmation}
        onChange={setConfirmation}
        hint={
          differs || confirmation === '' ? words.common.newSecret.typeAgain : words.common.newSecret.match
        }
        error={differs ? new PivDeskError('confirmation-differs', { field }).problem : undefined}
      />
    </div>
  );
}
