// Words of the parts that every screen uses.
import type { SecretName } from '../../pin-rules';
import { count } from './grammar';

interface Lengths {
  min: number;
  max: number;
}

const lengths = ({ min, max }: Lengths): string => (min === max ? `Exactly ${max}` : `${min} to ${max}`);

export const common = {
  cancel: 'Cancel',
  close: 'Close',
  dismiss: 'Dismiss',
  details: 'Details',
  options: 'Options',
  generate: 'Generate',
  save: 'Save…',
  savedAs: (file: string): string => `Saved as ${file}.`,
  working: 'Working…',
  list: (items: readonly string[]): string => items.join(', '),
  tones: { urgent: 'Urgent', warning: 'Warning', note: 'Note', good: 'Good' },

  key: {
    serial: (serial: number | null): string => (serial === null ? 'no serial' : `serial ${serial}`),
    practice: 'Practice key',
    unplugged: 'This key is unplugged.',
    plugInAgain: 'Plug it in again to go on. No other key is used in its place.',
    pinBlocked: 'This needs the PIN, which is blocked.',
    howToUnblock: 'Choose "I forgot my PIN" on the Overview. Your keys and certificates are safe.',
    pin: 'PIN',
    currentPin: 'Current PIN',
    managementKey: 'Management key',
    currentManagementKey: 'Current management key',
    managementKeyInstead:
      'The PIN, which usually unlocks it, is blocked. Set a new PIN first, unless you have a copy of this long code.',
    managementKeyHint: 'The long code that allows changes to this YubiKey. Whoever set it up has it.',
  },

  activity: {
    working: 'Working. Leave the key plugged in…',
    waitingFor: {
      touch: 'Touch your YubiKey',
      'maybe-touch': 'Touch your YubiKey if it is blinking',
      fingerprint: 'Put your finger on your YubiKey',
    },
    touchPracticeKey: 'Touch the practice key',
    readingFile: 'Reading the file',
  },

  tries: {
    unknown: 'Tries not reported',
    blocked: 'Blocked',
    leftOf: (left: number, total: number): string => `${left} of ${count(total, 'try', 'tries')} left`,
    left: (left: number): string => `${count(left, 'try', 'tries')} left`,
    atLeast: (left: number): string => `${left} or more tries left`,
  },

  field: {
    capsLock: 'Caps Lock is on.',
    show: (label: string): string => `Show ${label}`,
    hide: (label: string): string => `Hide ${label}`,
    wholeNumber: (min: number, max: number): string => `Enter a whole number from ${min} to ${max}.`,
    tickToGoOn: 'Tick this box to go on.',
  },

  existingSecret: {
    filledIn: (secret: SecretName, factory: string): string =>
      `Filled in: this key still has the factory ${secret}, ${factory}.`,
    maybeFactory: (factory: string): string => `If it was never changed, it is ${factory}.`,
    triesUnknown: 'This key does not tell how many tries are left, so this may be the last.',
  },

  newSecret: {
    label: (secret: SecretName): string => `New ${secret}`,
    confirm: (secret: SecretName): string => `Confirm new ${secret}`,
    generate: (secret: SecretName): string => `Generate a ${secret}`,
    digits: (details: Lengths): string => `${lengths(details)} digits.`,
    characters: (details: Lengths): string => `${lengths(details)} characters. Digits work everywhere.`,
    fits: 'This fits.',
    isFactory: (secret: SecretName): string => `This is the factory ${secret}, which everyone knows.`,
    noteItDown: 'Note it down now, then type it to confirm.',
    typeAgain: 'Type it once more.',
    match: 'They match.',
  },

  file: {
    choose: 'Choose…',
    chooseFor: (label: string): string => `Choose: ${label}`,
    remove: (label: string): string => `Remove: ${label}`,
    none: 'None chosen',
    required: 'Choose one to go on.',
    notPlain: 'it is not a plain file',
  },

  code: {
    pasteHint: 'Paste it here. Line breaks, quote marks and the rest of the message do no harm.',
    copy: 'Copy',
    copied: (seconds: number): string => `Copied for ${seconds} s`,
  },
};
