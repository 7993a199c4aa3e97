// What the forms need to know about a slot.
import type { Problem } from '../../shared/errors';
import { certificateName, lossWarnings, type SlotContents } from '../../shared/key-contents';
import { ALGORITHM_NAMES, type KeyAlgorithm, type PinPolicy } from '../../shared/keys';
import { slotLabel, type Slot } from '../../shared/slots';
import { words } from '../../shared/wording';
import type { Option } from '../ui/choices';
import type { KeyProps } from '../ui/KeyDialog';

export interface SlotProps extends KeyProps {
  slot: SlotContents;
}

export function describeSlot({ slot, key, certificate, certificateState, keyState }: SlotContents): string {
  return words.slots.inOneLine(slotLabel(slot), {
    algorithm: key ? ALGORITHM_NAMES[key.algorithm] : undefined,
    certificateName: certificate ? certificateName(certificate) : undefined,
    damaged: certificateState === 'damaged',
    uncertain: keyState === 'unknown',
  });
}

export const slotOptions = (slots: readonly SlotContents[]): Option<Slot>[] =>
  slots.map((each) => ({ value: each.slot, label: describeSlot(each) }));

/** Of the slot's key, or failing that of the key which its certificate suggests. */
export function algorithmIn({ key, keyState, certificate }: SlotContents): KeyAlgorithm | undefined {
  return key?.algorithm ?? (keyState === 'unknown' ? (certificate?.keyAlgorithm ?? undefined) : undefined);
}

export const canSign = (algorithm: KeyAlgorithm | null | undefined): boolean =>
  !!algorithm && algorithm !== 'X25519';

/** Where the policy is unknown or takes a fingerprint, the PIN is asked for only if the key then wants it. */
export const wantsPin = (policy: PinPolicy | null | undefined): boolean =>
  policy === 'once' || policy === 'always';

export const lossesIn = (...loss: Parameters<typeof lossWarnings>): Problem[] =>
  lossWarnings(...loss).map(({ problem }) => problem);
