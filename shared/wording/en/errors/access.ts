// PIN, PUK and management key.
import type { SecretName } from '../../../pin-rules';
import type { Catalogue } from '../../../errors/explanation';
import { count } from '../grammar';

interface AboutField {
  field: string;
}
interface AboutSecret extends AboutField {
  secret: SecretName;
}

const SEPARATE_PINS = 'The PIV PIN and PUK are separate from the FIDO (passkey) and OpenPGP PINs.';

export const ACCESS_ERRORS = {
  'pin-needed': () => ({ cause: 'This step needs the PIN.', nextStep: 'Enter the PIN.', field: 'pin' }),
  'puk-needed': () => ({ cause: 'This step needs the PUK.', nextStep: 'Enter the PUK.', field: 'puk' }),
  'secret-empty': ({ secret, field }: AboutSecret) => ({
    cause: `The ${secret} is empty.`,
    nextStep: `Enter the ${secret}.`,
    field,
  }),
  'secret-too-long': ({ secret, field }: AboutSecret) => ({
    cause: `A PIV ${secret} has at most 8 characters, so this cannot be it. No try was used.`,
    nextStep: `Check which one you typed. ${SEPARATE_PINS}`,
    field,
  }),
  'secret-is-otp': ({ field }: AboutField) => ({
    cause: 'The YubiKey typed a one-time password here, as it does when it is touched. No try was used.',
    nextStep: 'Clear the field and type again.',
    field,
  }),
  'new-secret-length': (details: AboutSecret & { minLength: number; ascii: boolean }) => ({
    cause: `A new ${details.secret} has ${details.minLength === 8 ? 'exactly' : `${details.minLength} to`} 8 characters.`,
    nextStep: details.ascii
      ? 'Choose one of that length.'
      : 'Letters such as é or ß count as two or more, so choose one without them.',
    field: details.field,
  }),
  'new-secret-characters': ({ secret, field }: AboutSecret) => ({
    cause: `The new ${secret} has a character that this key cannot take, or an invisible one.`,
    nextStep: 'Use digits, the letters A to Z and plain punctuation.',
    field,
  }),
  'new-secret-too-simple': ({ secret, field }: AboutSecret) => ({
    cause: `The new ${secret} is too simple for this key.`,
    nextStep: 'Avoid repeated characters and well-known values, or generate one.',
    field,
  }),
  'wrong-pin': ({ triesLeft }: { triesLeft: number }) => ({
    cause: `Wrong PIN. ${triesLeftText(triesLeft)}.`,
    nextStep: 'If you are unsure, stop guessing: the PUK can set a new PIN without losing anything.',
    triesLeft,
    field: 'pin',
  }),
  'wrong-puk': ({ triesLeft }: { triesLeft: number }) => ({
    cause: `Wrong PUK. ${triesLeftText(triesLeft)}.`,
    nextStep: 'Check it against where it was written down, or ask whoever set up the key.',
    triesLeft,
    field: 'puk',
  }),
  'pin-blocked': () => ({
    cause: 'The PIN is blocked after too many wrong tries. Your keys and certificates are safe.',
    nextStep: 'Set a new PIN with the PUK.',
  }),
  'puk-blocked': () => ({
    cause: 'The PUK is blocked.',
    nextStep:
      'If you know the PIN and have the management key, setting the retry limits repairs the PUK and ' +
      'keeps your keys. Otherwise only a reset, which erases them, is left.',
  }),
  'last-try': ({ secret }: { secret: SecretName }) => ({
    cause: `This is the last try for the ${secret}. It has not been used yet.`,
    nextStep:
      secret === 'PIN'
        ? 'If it is wrong, the PIN is blocked and only the PUK can set a new one.'
        : 'If it is wrong, the PUK is blocked, and a forgotten PIN then means erasing the key.',
    consent: { id: `last-try:${secret}`, label: `Use the last try for the ${secret}` },
  }),
  'fingerprint-not-matched': ({ triesLeft }: { triesLeft: number }) => ({
    cause:
      triesLeft > 0
        ? `The fingerprint did not match. ${triesLeftText(triesLeft)}.`
        : 'Fingerprints cannot be used on this key now.',
    nextStep: triesLeft > 0 ? 'Try again, or enter the PIN instead.' : 'Enter the PIN instead.',
    field: 'pin',
  }),
  'management-key-needed': ({
    storedKeyFailed,
    derived,
  }: {
    storedKeyFailed: boolean;
    derived?: boolean;
  }) => ({
    cause: storedKeyFailed
      ? 'The PIN is right, but the management key that it unlocks is missing or out of date.'
      : 'This change needs the management key.',
    nextStep: derived
      ? 'It was computed from an earlier PIN. Change the PIN back to that one, or enter the management key.'
      : 'Enter the management key. Whoever set up this YubiKey has it.',
    field: 'managementKey',
  }),
  'stored-management-key-damaged': () => ({
    cause: 'The PIN is right, but the object that stores the management key (5FC109) is damaged.',
    nextStep:
      'Enter the management key if you have a copy. Without one your keys still work, but cannot be changed.',
    field: 'managementKey',
  }),
  'wrong-management-key': ({ touch }: { touch: boolean }) => ({
    cause: touch
      ? 'The management key is wrong, or the YubiKey was not touched in time.'
      : 'The management key is wrong.',
    nextStep: 'Check it and try again. Wrong tries do not block it.',
    field: 'managementKey',
  }),
  'management-key-not-hex': ({ field }: AboutField) => ({
    cause: 'A management key has only the digits 0 to 9 and the letters A to F.',
    nextStep: 'Check it for typing mistakes, such as the letter O for a zero.',
    field,
  }),
  'management-key-length': (details: AboutField & { name: string; wanted: number; got: number }) => ({
    cause: `This management key (${details.name}) has ${details.wanted} digits, not ${details.got}.`,
    nextStep: 'Check that all of it was copied.',
    field: details.field,
  }),
  'would-lose-derived-key': () => ({
    cause: 'The management key of this YubiKey is computed from the old PIN, so a new PIN loses it.',
    nextStep:
      'Enter the old PIN or the management key to keep it. Without them your keys still work, but ' +
      'cannot be changed until a reset.',
    field: 'oldPin',
    consent: { id: 'lose-derived-key', label: 'Set the new PIN and lose the management key' },
  }),
  'retry-limit-range': ({ field }: AboutField) => ({
    cause: 'A retry limit is a whole number from 1 to 255.',
    nextStep: 'Choose a number in that range.',
    field,
  }),
  'retry-limits-too-late': () => ({
    cause: 'A FIPS key takes retry limits only while its PIN and PUK are the factory ones.',
    nextStep: 'Keep the present limits, or reset the key and set them first.',
  }),
  'left-at-factory': ({ secrets }: { secrets: readonly SecretName[] }) => ({
    cause: `The limits are set, but the key found the new ${secrets.join(' and ')} too simple.`,
    nextStep: `Change ${secrets.map((secret) => (secret === 'PIN' ? 'the PIN from 123456' : 'the PUK from 12345678')).join(' and ')} now.`,
  }),
  'would-restore-factory-secrets': ({ secrets }: { secrets: readonly SecretName[] }) => ({
    cause: `Setting the retry limits puts the ${secrets.join(' and the ')} back to the factory value.`,
    nextStep: 'Give new values with --new-pin and --new-puk, or change them straight afterwards.',
    consent: { id: 'factory-secrets', label: 'Set the limits anyway' },
  }),
  'would-block-puk': () => ({
    cause: 'Without a PUK, a forgotten or blocked PIN means erasing the key.',
    nextStep: 'Block it only if nobody should be able to take over this key with the PUK.',
    consent: { id: 'block-puk', label: 'Give up the way to reset a forgotten PIN' },
  }),
  'reset-blocked': () => ({
    cause: 'This key shares its PIN with fingerprints and passkeys, so PIV cannot be reset on its own.',
    nextStep:
      'Reset the whole key with Yubico Authenticator or "ykman config reset". That erases passkeys too.',
  }),
  'reset-not-confirmed': () => ({
    cause: 'That is not the serial number of this key. Nothing was erased.',
    nextStep: 'Check that you chose the right key, and type its serial number.',
    field: 'confirmation',
  }),
} satisfies Catalogue;

/** A reply counts no higher than 15. */
function triesLeftText(triesLeft: number): string {
  return triesLeft === 15 ? '15 or more tries left' : `${count(triesLeft, 'try', 'tries')} left`;
}
