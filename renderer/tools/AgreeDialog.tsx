import type { ReactNode } from 'react';
import { slotLabel } from '../../shared/slots';
import { words } from '../../shared/wording';
import { callKey } from '../bridge';
import { wantsPin, type SlotProps } from '../slots/slot-facts';
import { chosen, FileField, useSaveTo } from '../ui/files';
import { KeyDialog } from '../ui/KeyDialog';
import { useFiles } from './file-fields';

const text = words.tools.agree;

export function AgreeDialog({ yubiKey, slot }: SlotProps): ReactNode {
  const [files, saveTo] = [useFiles<'file'>(), useSaveTo(text.saveTitle)];
  return (
    <KeyDialog
      yubiKey={yubiKey}
      title={text.title(slotLabel(slot.slot))}
      action={text.action}
      intro={text.intro}
      needsPin={wantsPin(slot.key?.pinPolicy)}
      submit={async (credentials) => {
        const request = { ...credentials, slot: slot.slot, file: chosen(files.values.file) };
        const name = await saveTo(text.fileName, (destination) =>
          callKey(yubiKey.id, 'agreeOnSecret', { ...request, destination }),
        );
        return words.common.savedAs(name);
      }}
    >
      <FileField {...files.bind('file')} label={text.publicKey} />
    </KeyDialog>
  );
}
