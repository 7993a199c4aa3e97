import type { ReactNode } from 'react';
import { slotLabel } from '../../shared/slots';
import { words } from '../../shared/wording';
import { callKey } from '../bridge';
import { wantsPin, type SlotProps } from '../slots/slot-facts';
import { KeyDialog } from '../ui/KeyDialog';
import { ResultDialog } from './ResultDialog';

const text = words.tools.test;

export function TestKeyDialog({ yubiKey, slot: { slot, key } }: SlotProps): ReactNode {
  const title = text.title(slotLabel(slot));
  return (
    <KeyDialog
      {...{ yubiKey, title }}
      action={text.action}
      intro={text.intro}
      immediate
      needsPin={wantsPin(key?.pinPolicy)}
      submit={async (credentials) => {
        const { matchesCertificate } = await callKey(yubiKey.id, 'testKey', { ...credentials, slot });
        const next =
          matchesCertificate === false ? (
            <ResultDialog title={title} tone="warning" result={text.mismatch} detail={text.importRight} />
          ) : (
            <ResultDialog
              title={title}
              tone="good"
              result={text.works}
              detail={matchesCertificate ? text.matches : text.noCertificate}
            />
          );
        return { next };
      }}
    />
  );
}
