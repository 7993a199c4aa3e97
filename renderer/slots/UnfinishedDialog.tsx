import type { ReactNode } from 'react';
import type { Problem } from '../../shared/errors';
import type { Slot } from '../../shared/slots';
import { words } from '../../shared/wording';
import { useContents, useLiveKey } from '../queries';
import { InfoDialog } from '../ui/Dialog';
import { KeyName, type KeyProps } from '../ui/KeyDialog';
import { ProblemNotice } from '../ui/Notice';
import { OpenButton } from '../ui/OpenButton';
import { CertifyDialog, type CertificateDraft } from './CertifyDialog';

const text = words.slots.unfinished;

interface Props extends KeyProps {
  slot: Slot;
  problem: Problem;
  draft: CertificateDraft;
}

/** Takes the place of the form once its key is generated, so that trying again cannot erase that key. */
export function UnfinishedDialog({ yubiKey: opened, slot, problem, draft }: Props): ReactNode {
  const yubiKey = useLiveKey(opened);
  const { data, isPlaceholderData } = useContents(yubiKey);
  const contents = isPlaceholderData ? undefined : data?.slots.find((each) => each.slot === slot);
  const next = yubiKey.plugged && contents && <CertifyDialog {...{ yubiKey, draft }} slot={contents} />;
  return (
    <InfoDialog
      title={text.title}
      subtitle={<KeyName yubiKey={yubiKey} />}
      actions={
        <OpenButton look="primary" dialog={next}>
          {text.goOn}
        </OpenButton>
      }
    >
      <ProblemNotice problem={problem} />
    </InfoDialog>
  );
}
