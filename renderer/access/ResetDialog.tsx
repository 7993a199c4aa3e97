import type { ReactNode } from 'react';
import { PivDeskError } from '../../shared/errors';
import { isOccupied } from '../../shared/key-contents';
import { confirmsReset, resetConfirmation } from '../../shared/key-status';
import { FACTORY_SECRETS } from '../../shared/pin-rules';
import { words } from '../../shared/wording';
import { callKey } from '../bridge';
import { useContents } from '../queries';
import { describeSlot } from '../slots/slot-facts';
import { useFields } from '../ui/form-state';
import { KeyDialog, type KeyProps } from '../ui/KeyDialog';
import { Busy, Notice } from '../ui/Notice';
import { requiredText, TextField } from '../ui/TextField';
import { RefusalDialog } from './RefusalDialog';

const text = words.access.reset;

export function ResetDialog({ yubiKey }: KeyProps): ReactNode {
  const { status } = yubiKey;
  const { data: contents, isPending } = useContents(yubiKey);
  const { values, bind } = useFields({ confirmation: '' });
  const expected = resetConfirmation(status);
  const confirmed = confirmsReset(values.confirmation, status);

  if (status.resetBlocked) return <RefusalDialog yubiKey={yubiKey} title={text.title} code="reset-blocked" />;

  return (
    <KeyDialog
      yubiKey={yubiKey}
      title={text.title}
      action={text.action}
      intro={text.intro}
      readFirst
      danger
      obstacle={isPending && <Busy>{text.reading}</Busy>}
      submit={async () => {
        await callKey(yubiKey.id, 'resetKey', values);
        return text.done(FACTORY_SECRETS.PIN, status.capabilities.puk ? FACTORY_SECRETS.PUK : undefined);
      }}
    >
      <Notice tone="urgent" title={text.erases}>
        <ul>
          {contents?.slots.filter(isOccupied).map((slot) => (
            <li key={slot.slot}>{describeSlot(slot)}</li>
          ))}
          {!contents && <li>{text.everything}</li>}
          {contents && !status.capabilities.metadata && <li>{text.unlisted}</li>}
          <li>{text.secrets}</li>
          <li>{text.objects}</li>
        </ul>
      </Notice>

      <TextField
        {...bind('confirmation')}
        label={status.serial === null ? text.typeWord(expected) : text.typeSerial(expected)}
        look="code"
        error={
          requiredText(values.confirmation, text.typeToGoOn) ??
          (confirmed ? undefined : new PivDeskError('reset-not-confirmed').problem)
        }
      />
    </KeyDialog>
  );
}
