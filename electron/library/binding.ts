import type { SecretKeeper } from '../workflows/connection/keeper';
import type { KeyBinding } from '../workflows/connection/key';
import type { Callbacks } from './types/callbacks';

/** The vault that this computer uses hears of a new PUK or management key first, as with the app. */
const keeper: SecretKeeper = async (card, change, write) => {
  const { makeKeeper } = await import('../workflows/helpdesk/keeper');
  const { Station } = await import('../workflows/helpdesk/station');
  const station = new Station({});
  return makeKeeper(station)(card, change, write).finally(() => station.close());
};

export function bindingFor({ onWaiting }: Callbacks): KeyBinding {
  return {
    keeper,
    onWaiting(waiting) {
      try {
        onWaiting?.(waiting);
      } catch {
        // It is called between two commands, where stopping could leave a change half done.
      }
    },
  };
}
