import type { ReactNode } from 'react';
import type { Capabilities } from '../../shared/key-status';
import { HASHES, type PinPolicy, type TouchPolicy } from '../../shared/keys';
import { words } from '../../shared/wording';
import { CheckField, explained, optionsOf, SelectField } from '../ui/choices';
import type { Bound } from '../ui/form-state';

const text = words.slots.keyFields;

export const HASH_OPTIONS = optionsOf(HASHES, (hash) => hash.replace('sha', 'SHA-'));

interface Policies {
  pinPolicy: PinPolicy;
  touchPolicy: TouchPolicy;
}

/** A NEO has fixed policies, and refuses to be told any. */
export function policiesFor(
  { pinPolicies }: Capabilities,
  { pinPolicy, touchPolicy }: Policies,
): Partial<Policies> {
  return pinPolicies.length > 0 ? { pinPolicy, touchPolicy } : {};
}

export function PolicyFields({
  capabilities,
  pin,
  touch,
}: {
  capabilities: Capabilities;
  pin: Bound<PinPolicy>;
  touch: Bound<TouchPolicy>;
}): ReactNode {
  if (capabilities.pinPolicies.length === 0) return null;
  return (
    <>
      <div className="pair">
        <SelectField
          {...pin}
          label={text.pinPolicy}
          options={explained(capabilities.pinPolicies, words.slots.pinPolicies)}
        />
        <SelectField
          {...touch}
          label={text.touchPolicy}
          options={explained(capabilities.touchPolicies, words.slots.touchPolicies)}
        />
      </div>
      <p className="hint">{text.fixed}</p>
    </>
  );
}

export function RenewChuidField(props: Bound<boolean>): ReactNode {
  return <CheckField {...props} label={text.renewChuid} hint={text.renewChuidHint} />;
}
