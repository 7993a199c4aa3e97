import { useState } from 'react';
import type { KeyEntry, KeyList } from '../../shared/key-status';
import type { KeyPage } from '../../shared/menu';
import { isReady, useAllowed } from '../queries';

/** Without a `keyId`, whichever key is there or comes first. */
export type Place = { keyId: string | undefined; page?: KeyPage } | 'helpdesk' | 'settings';
export type Go = (place: Place) => void;

export interface Whereabouts {
  place: Place;
  /** The key that is on show. */
  entry: KeyEntry | undefined;
  page: KeyPage;
  go: Go;
}

export function useWhereabouts({ keys }: KeyList): Whereabouts {
  const [wanted, go] = useState<Place>({ keyId: undefined });
  const helpdeskHidden = !useAllowed('helpdesk');
  const place = wanted === 'helpdesk' && helpdeskHidden ? { keyId: undefined } : wanted;
  if (typeof place === 'string') return { place, entry: undefined, page: 'overview', go };

  const chosen = keys.find(({ id }) => id === place.keyId);
  const entry = chosen ?? keys.find(isReady) ?? keys[0];
  // A key that is on show stays so when another arrives.
  if (place.keyId === undefined && entry?.status) go({ keyId: entry.id });
  return { place: { keyId: entry?.id }, entry, page: (chosen && place.page) ?? 'overview', go };
}
