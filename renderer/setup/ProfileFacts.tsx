import type { ReactNode } from 'react';
import type { ProfileSummary } from '../../shared/helpdesk';
import { ALGORITHM_NAMES } from '../../shared/keys';
import { slotLabel } from '../../shared/slots';
import { words } from '../../shared/wording';
import { Facts } from '../ui/layout';

const text = words.setup.profile;

export function ProfileFacts({ profile }: { profile: ProfileSummary }): ReactNode {
  const slots = profile.slots.map(
    ({ slot, algorithm, certificate }) =>
      [slotLabel(slot), text.slot[certificate](ALGORITHM_NAMES[algorithm])] as const,
  );
  return (
    <Facts
      facts={{
        [text.rules]: profile.name,
        [text.tries]: text.triesFor(profile.pinTries, profile.pukTries),
        ...Object.fromEntries(slots),
      }}
    />
  );
}
