// Finding a key, and talking to it.
import type { Catalogue } from '../../../errors/explanation';

/** How to finish each kind of write after the key was lost in the middle of it. */
const HOW_TO_FINISH = {
  pin: 'Either the old or the new PIN works now. Try the new one first, and repeat the step if it is refused.',
  unblock: 'The PUK is unchanged. Repeat the step with the same entries, even if the new PIN works already.',
  puk: 'Either the old or the new PUK works now. Keep both, and try the new one first.',
  'management-key':
    'The management key is not lost: the old or the new one works. Repeat the step to finish.',
  'retry-limits':
    'The PIN and the PUK are either the old ones or the factory ones (123456 and 12345678). ' +
    'Your keys are safe. Repeat the step to finish.',
  'after-retry-limits':
    'The limits are set. The PIN and the PUK are each the new one or the factory one (123456 and 12345678). ' +
    'Your keys are safe. Repeat the step to finish.',
  'block-puk': 'The PUK may have lost some of its tries. Repeat the step to finish.',
  reset: 'The PIN and PUK may be blocked already. Reset again to finish.',
  object: 'The object holds either its old or its new content. Repeat the step.',
  slot: 'Only part of the change may have been made. Look at the slot, and repeat the step to finish.',
};
export type WriteKind = keyof typeof HOW_TO_FINISH;

export const CARD_ERRORS = {
  'no-key': () => ({ cause: 'No YubiKey was found.', nextStep: 'Plug one in, or lay it on an NFC reader.' }),
  'key-not-found': ({ wanted }: { wanted: string }) => ({
    cause: `No plugged-in YubiKey matches ${wanted}.`,
    nextStep: 'Plug it in, or run "pivdesk list" to see those that are.',
  }),
  'several-keys': ({ keys }: { keys: readonly string[] }) => ({
    cause: `More than one YubiKey is plugged in: ${keys.join(', ')}.`,
    nextStep: 'Choose one with --device SERIAL or --reader TEXT.',
  }),
  'different-key': () => ({
    cause: 'A different key is in the reader now. It was not changed.',
    nextStep: 'Plug in the key that you started with.',
  }),
  'piv-disabled': () => ({
    cause: 'PIV is switched off on this YubiKey.',
    nextStep:
      'Switch it on in Yubico Authenticator, or with "ykman config usb --enable PIV" ("nfc" for NFC).',
  }),
  'not-piv': () => ({
    cause: 'This card has no PIV application.',
    nextStep: 'Use a YubiKey 5, 4, NEO or Bio Multi-protocol. The Security Key series has no PIV.',
  }),
  'not-a-yubikey': () => ({
    cause: 'This is a PIV card, but not a YubiKey.',
    nextStep: "Manage it with its issuer's software. PivDesk leaves it alone.",
  }),
  'needs-usb': () => ({
    cause: 'This FIPS key does not allow PIV over NFC without a secure channel.',
    nextStep: 'Plug it into a USB port.',
  }),
  unsupported: ({ what, firmware }: { what: string; firmware: string }) => ({
    cause: `This YubiKey (firmware ${firmware}) does not support ${what}.`,
    nextStep: 'Choose another option or use another YubiKey. Firmware cannot be upgraded.',
  }),
  'fips-not-approved': () => ({
    cause: 'A FIPS key allows this only after its PIN, PUK and management key have been changed.',
    nextStep: 'Change all three first, with a management key that you keep yourself.',
  }),
  'touch-timeout': () => ({
    cause: 'The YubiKey was not touched in time.',
    nextStep: 'Try again, and touch its gold contact while it blinks.',
  }),
  'card-refused': ({ action, reason }: { action: string; reason: string }) => ({
    cause: `The key refused to ${action}: ${reason}.`,
    nextStep: 'Unplug it, plug it in again and retry. If that does not help, report this message.',
  }),
  'card-reply-invalid': () => ({
    cause: 'The key gave an answer that makes no sense.',
    nextStep:
      'Unplug it, plug it in again and retry. If that does not help, it may be faulty or not genuine.',
  }),
  interrupted: ({ kind }: { kind: WriteKind }) => ({
    cause: 'The connection to the key was lost during the change.',
    nextStep: `Plug the key in again. ${HOW_TO_FINISH[kind]}`,
  }),
} satisfies Catalogue;
