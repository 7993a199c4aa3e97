import type { ReactNode } from 'react';
import { isOccupied, type KeyContents } from '../../shared/key-contents';
import { isRetired, slotLabel } from '../../shared/slots';
import { words } from '../../shared/wording';
import { callKey } from '../bridge';
import { SelectField } from '../ui/choices';
import { useFields } from '../ui/form-state';
import { KeyDialog } from '../ui/KeyDialog';
import { Notice } from '../ui/Notice';
import { availableParts, nothingChosen, PartFields } from './part-fields';
import { lossesIn, slotOptions, type SlotProps } from './slot-facts';

const text = words.slots.move;

export function MoveDialog({ contents, ...props }: SlotProps & { contents: KeyContents }): ReactNode {
  const { yubiKey, slot } = props;
  const { capabilities, firmware } = yubiKey.status;
  const available = availableParts(props);
  const parts = useFields(available);
  const targets = contents.slots.filter(
    (each) => each.slot !== slot.slot && !(parts.values.key && each.keyState === 'present'),
  );
  const { values, bind } = useFields({
    to: targets.find((each) => isRetired(each.slot) && !isOccupied(each))?.slot ?? slot.slot,
  });
  const target = targets.find((each) => each.slot === values.to) ?? targets[0];

  return (
    <KeyDialog
      yubiKey={yubiKey}
      title={text.title(slotLabel(slot.slot))}
      action={text.action}
      needsManagement
      obstacle={
        target ? (
          nothingChosen(parts.values, available)
        ) : (
          <Notice tone="note" title={text.noRoom} role="status">
            {text.makeRoom}
          </Notice>
        )
      }
      warnings={target && lossesIn(target, { key: false, certificate: parts.values.certificate })}
      submit={async (credentials) => {
        const to = target?.slot ?? slot.slot;
        await callKey(yubiKey.id, 'moveSlot', { ...credentials, ...parts.values, slot: slot.slot, to });
        return text.done(slotLabel(to));
      }}
    >
      {!capabilities.moveAndDeleteKeys && (
        <Notice tone="note" title={text.cannotMoveKey(firmware)}>
          {text.certificateAlone}
        </Notice>
      )}
      {target && (
        <SelectField {...bind('to')} value={target.slot} label={text.to} options={slotOptions(targets)} />
      )}
      <PartFields labels={text} available={available} fields={parts} />
    </KeyDialog>
  );
}
