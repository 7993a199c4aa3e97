import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { isOccupied } from '../../shared/key-contents';
import { isRetired, type Slot } from '../../shared/slots';
import { words } from '../../shared/wording';
import { Button } from '../ui/Button';
import type { KeyProps } from '../ui/KeyDialog';
import { OpenButton } from '../ui/OpenButton';
import { GenerateDialog } from './GenerateDialog';
import { SlotCard } from './SlotCard';
import { WithContents } from './WithContents';

export function SlotsPage({ yubiKey }: KeyProps): ReactNode {
  const text = words.slots;
  const [added, setAdded] = useState<Slot[]>([]);
  return (
    <WithContents yubiKey={yubiKey}>
      {(contents) => {
        const shown = contents.slots.filter(
          (each) => !isRetired(each.slot) || isOccupied(each) || added.includes(each.slot),
        );
        const spare = contents.slots.find((each) => !shown.includes(each));
        return (
          <>
            <div className="section-head">
              <p className="muted">{text.intro}</p>
              <OpenButton look="primary" dialog={<GenerateDialog {...{ yubiKey, contents }} />}>
                {text.generate.title}
              </OpenButton>
            </div>
            <div className="slots">
              {shown.map((slot) => (
                <SlotCard
                  key={slot.slot}
                  {...{ yubiKey, contents, slot }}
                  autoFocus={slot.slot === added.at(-1)}
                />
              ))}
            </div>
            {spare && (
              <div className="input-line">
                <Button icon={Plus} onPress={() => setAdded([...added, spare.slot])}>
                  {text.useRetired}
                </Button>
                <span className="hint">{text.whyRetired}</span>
              </div>
            )}
          </>
        );
      }}
    </WithContents>
  );
}
