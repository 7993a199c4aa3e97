import type { ReactNode } from 'react';
import { useHelpdesk } from '../helpdesk/queries';
import type { Bound } from '../ui/form-state';
import type { KeyProps } from '../ui/KeyDialog';
import { NewSecretFields } from '../ui/secret-fields';

/** A new PIN, under the rules of both the key and the organisation's profile. */
export function NewPinFields({ yubiKey, ...bound }: KeyProps & Bound<string>): ReactNode {
  const house = useHelpdesk()?.profile?.pin;
  return (
    <NewSecretFields {...bound} secret="PIN" rules={yubiKey.status.capabilities.pinRules} house={house} />
  );
}
