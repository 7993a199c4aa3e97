import type { ReactNode } from 'react';
import { PivDeskError } from '../../shared/errors';
import { slotLabel } from '../../shared/slots';
import { words } from '../../shared/wording';
import { callKey } from '../bridge';
import { useFields } from '../ui/form-state';
import { KeyDialog } from '../ui/KeyDialog';
import { Notice } from '../ui/Notice';
import { availableParts, nothingChosen, PartFields } from './part-fields';
import { lossesIn, type SlotProps } from './slot-facts';

const text = words.slots.delete;

export function DeleteDialog(props: SlotProps): ReactNode {
  const { yubiKey, slot } = props;
  const available = availableParts(props);
  // Erasing a key is the user's own choice to make, unless it is all there is.
  const parts = useFields({ ...available, key: available.key && !available.certificate });
  const mayHoldKey = slot.keyState !== 'absent';

  return (
    <KeyDialog
      yubiKey={yubiKey}
      title={text.title(slotLabel(slot.slot))}
      action={text.action}
      danger
      needsManagement
      obstacle={nothingChosen(parts.values, available)}
      warnings={lossesIn(slot, parts.values)}
      submit={async (credentials) => {
        await callKey(yubiKey.id, 'deleteFromSlot', { ...credentials, ...parts.values, slot: slot.slot });
        return text.done(parts.values, mayHoldKey && !parts.values.key);
      }}
    >
      {mayHoldKey && !yubiKey.status.capabilities.moveAndDeleteKeys && (
        <Notice tone="note" title={new PivDeskError('cannot-delete-key', yubiKey.status).problem.cause}>
          {text.keyStaysUsable}
        </Notice>
      )}
      <PartFields labels={text} available={available} fields={parts} />
    </KeyDialog>
  );
}
