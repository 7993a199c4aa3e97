import type { KeyBinding } from '../workflows/connection/key';
import { lazyKeeper } from '../workflows/helpdesk/lazy-keeper';
import type { Callbacks } from './types/callbacks';

export function bindingFor({ onWaiting }: Callbacks): KeyBinding {
  return {
    // The vault that this computer uses hears of a new PUK or management key first, as with the app.
    keeper: lazyKeeper(),
    onWaiting(waiting) {
      try {
        onWaiting?.(waiting);
      } catch {
        // It is called between two commands, where stopping could leave a change half done.
      }
    },
  };
}
