// Parts that follow the vault's lock and its progress.
import { useState, type ReactNode } from 'react';
import { words } from '../../shared/wording';
import { call, useBridgeEvent } from '../bridge';
import { Busy } from '../ui/Notice';
import { useOverlays } from '../ui/overlays';
import { changingVault } from './queries';

export function VaultProgress({ children }: { children: ReactNode }): ReactNode {
  const [fraction, setFraction] = useState<number>();
  useBridgeEvent((event) => {
    if (event.type === 'helpdesk-progress') setFraction(event.fraction);
  });
  return (
    <>
      <Busy>{children}</Busy>
      {fraction !== undefined && <progress value={fraction} aria-label={words.helpdesk.table.progress} />}
    </>
  );
}

/** `signOut` drops the quick-unlock PIN too. */
export function useLock({ signOut }: { signOut: boolean }): () => void {
  const { attempt, announce } = useOverlays();
  return () =>
    attempt(() =>
      changingVault(call('lockVault', { signOut })).then(() => announce(words.helpdesk.page.nowLocked)),
    );
}

/** Put in a dialog that shows something from the vault, which must not stay on screen once that locks. */
export function CloseOnLock(): ReactNode {
  const { close, announce } = useOverlays();
  useBridgeEvent((event) => {
    if (event.type !== 'helpdesk-lock' || event.lock === 'unlocked') return;
    close();
    announce(words.helpdesk.page.closedByLock);
  });
  return null;
}

/** Work that is due at a key's next contact has no dialog, and must not fail unseen. */
export function BackgroundProblems(): ReactNode {
  const { warn } = useOverlays();
  useBridgeEvent((event) => {
    if (event.type === 'helpdesk-key' && event.problem) warn(event.problem);
  });
  return null;
}
