// What else must change when the PIN does: a management key derived from it, and the recorded date.
import { equalBytes } from '../../../shared/bytes';
import type { Credentials } from '../../../shared/contract/common';
import { hasCode, PivDeskError } from '../../../shared/errors';
import { parseManagementKey } from '../../../shared/management-keys';
import * as piv from '../../piv';
import type { OpenKey } from '../connection/key';
import { requireConsent } from '../consent';
import {
  lacksManagementKey,
  openManagement,
  readStoredKeys,
  tidyStoredKeys,
  type Management,
} from './open-management';
import { hasFactoryManagementKey } from './status';
import { presentPin } from './tries';

/** For a change made with the old PIN. */
export async function holdDerivedKey(
  card: OpenKey,
  admin: piv.AdminData,
  request: Credentials,
): Promise<Management | undefined> {
  if (!admin.salt) return undefined;
  const pin = await presentPin(card, request);
  const management = await openManagement(card, { ...request, managementKey: undefined }).catch(
    (error: unknown) => {
      if (lacksManagementKey(error)) return undefined;
      throw error;
    },
  );
  return management && holdIfDerived(card, admin, management, pin);
}

/**
 * Keeps a copy of a derived key behind the PIN, because only the old PIN could compute it between the change
 * of PIN and the change of key. Needs both to be accepted.
 */
export async function holdIfDerived(
  card: OpenKey,
  admin: piv.AdminData,
  management: Management,
  pin: string,
): Promise<Management | undefined> {
  if (!admin.salt) return undefined;
  const derived = card.secret(await piv.deriveManagementKey(pin, admin.salt, management.info.algorithm));
  if (!equalBytes(derived, management.key)) return undefined;

  const stored = await readStoredKeys(card);
  if (!stored.foreign)
    await piv.writeProtectedData(card, stored, { key: stored.key, previous: management.key });
  return management;
}

/**
 * For a change made with the PUK. A candidate for the old PIN is tested on the key, so it costs no try.
 * `pin` is the one that gave the key, unless the key itself was given.
 */
export async function recoverDerivedKey(
  card: OpenKey,
  admin: piv.AdminData,
  request: Credentials & { oldPin?: string; newPin: string },
): Promise<(Management & { pin?: string }) | undefined> {
  if (!admin.salt) return undefined;
  const info = await piv.readManagementKeyInfo(card);
  if (await hasFactoryManagementKey(card, info)) return undefined;
  if (request.managementKey) {
    const key = card.secret(parseManagementKey(request.managementKey, info.algorithm, 'managementKey'));
    if (await piv.authenticate(card, info, key)) return { key, info };
  }
  for (const pin of [request.oldPin, request.newPin]) {
    const key = pin && card.secret(await piv.deriveManagementKey(pin, admin.salt, info.algorithm));
    if (key && (await piv.authenticate(card, info, key))) return { key, info, pin };
  }
  requireConsent(request, new PivDeskError('would-lose-derived-key'));
  return undefined;
}

export async function afterPinChange(
  card: OpenKey,
  admin: piv.AdminData,
  derived: Management | undefined,
  credentials: Credentials & { pin: string },
): Promise<void> {
  card.acceptedPin = credentials.pin;
  if (derived) await tidyStoredKeys(card, derived, await presentPin(card, credentials));
  if (piv.recordsPinChanges(admin) && (derived ?? (await openIfAtHand(card, credentials)))) {
    await piv.updateAdminData(card, { pinChanged: new Date() });
  }
}

/** A date is not worth asking for a key or a touch. */
async function openIfAtHand(card: OpenKey, credentials: Credentials): Promise<boolean> {
  const { touch = 'never' } = await piv.readManagementKeyInfo(card);
  if (touch !== 'never') return false;
  try {
    await openManagement(card, credentials);
    return true;
  } catch (error) {
    const mistyped = hasCode(
      error,
      'wrong-management-key',
      'management-key-length',
      'management-key-not-hex',
    );
    if (mistyped || lacksManagementKey(error)) return false;
    throw error;
  }
}
