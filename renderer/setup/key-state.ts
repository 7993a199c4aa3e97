// Whether a key is one to set up.
import { useQuery } from '@tanstack/react-query';
import type { KeyStatus } from '../../shared/key-status';
import { callKey } from '../bridge';
import type { ReadyKey } from '../queries';

/** As far as its status tells. The plan decides. */
export const looksNew = ({ pin, puk, managementKey, capabilities }: KeyStatus): boolean =>
  managementKey.isFactory &&
  pin.triesLeft !== 0 &&
  (capabilities.fingerprints || (pin.isFactory !== false && puk.isFactory !== false));

export function useSetupUnfinished({ id, status: { serial }, revision }: ReadyKey): boolean {
  const { data } = useQuery({
    queryKey: ['setup-unfinished', serial, revision],
    queryFn: () => callKey(id, 'isSetupUnfinished', { serial }),
    placeholderData: (previous, query) => (query?.queryKey[1] === serial ? previous : undefined),
  });
  return data === true;
}
