import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { words } from '../../shared/wording';
import { callKey, problemOf } from '../bridge';
import { CodeField, CodeToSend, spokenDigits } from '../ui/codes';
import { InfoDialog } from '../ui/Dialog';
import { useFields } from '../ui/form-state';
import { KeyDialog, type KeyProps } from '../ui/KeyDialog';
import { Busy, Notice, ProblemNotice } from '../ui/Notice';
import { NewPinFields } from './NewPinFields';

const text = words.access.askHelpdesk;

export function AskHelpdeskDialog({ yubiKey }: KeyProps): ReactNode {
  const { values, bind } = useFields({ code: '', newPin: '' });
  const { data: request, error } = useQuery({
    queryKey: ['remote-request', yubiKey.id],
    queryFn: () => callKey(yubiKey.id, 'requestRemoteReset', {}),
    gcTime: 0,
  });
  let obstacle: ReactNode = request ? undefined : <Busy>{text.making}</Busy>;
  if (error) obstacle = <ProblemNotice problem={problemOf(error)} />;

  return (
    <KeyDialog
      {...{ yubiKey, obstacle }}
      title={text.title}
      action={words.access.forgotPin.action}
      intro={text.intro}
      readFirst
      wide
      submit={async ({ consents }) => {
        const { receipt } = await callKey(yubiKey.id, 'finishRemoteReset', { ...values, consents });
        const next = (
          <InfoDialog title={text.doneTitle}>
            <Notice tone="good" title={text.done} role="status" />
            <CodeToSend label={text.receipt} code={receipt} />
          </InfoDialog>
        );
        return { next };
      }}
    >
      {request && (
        <>
          <CodeToSend label={text.request} code={request.code} />
          <p>{text.checkNumber(spokenDigits(request.check))}</p>
          <CodeField {...bind('code')} label={text.reply} />
          <fieldset className="field">
            <legend>{text.choosePin}</legend>
            <NewPinFields {...bind('newPin')} yubiKey={yubiKey} />
          </fieldset>
        </>
      )}
    </KeyDialog>
  );
}
