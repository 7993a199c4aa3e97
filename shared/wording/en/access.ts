// The "PIN and access" page and its dialogs.

const ASK_IT = 'Resetting is turned off on this computer, so ask your IT department.';

export const access = {
  askIt: ASK_IT,
  factoryValue: 'Factory value',
  protection: {
    none: 'Kept off the key',
    'pin-protected': 'Protected by the PIN',
    'pin-derived': 'Computed from the PIN',
  },

  page: {
    secrets: 'Secrets',
    pin: 'PIN',
    pinIs: 'What you type to log in, sign or decrypt with this key.',
    lastChanged: (date: string): string => `Last changed on ${date}.`,
    puk: 'PUK',
    pukIs: 'The recovery code that sets a new PIN if you forget yours. Keep it apart from the key.',
    noPuk: 'This model has no PUK, so a forgotten PIN means a reset.',
    managementKey: 'Management key',
    managementKeyIs: 'Allows changes to the keys and certificates. You do not need it to use them.',
    needsTouch: 'Needs a touch',
    advanced: 'Advanced',
    retryLimits: 'Retry limits',
    retryLimitsAre: 'How many wrong tries in a row block the PIN, and the PUK.',
    setRetryLimits: 'Set retry limits',
    withoutPuk: 'Do without a PUK',
    whyWithoutPuk: 'Whoever has the PUK can take over the key. Some organisations block it on purpose.',
    reset: 'Reset',
    resetDoes: 'Erases all PIV keys and certificates, and restores the factory PIN, PUK and management key.',
  },

  changePin: {
    title: 'Change the PIN',
    action: 'Change PIN',
    intro:
      "The PIN is what you type to use this key. It is separate from the key's passkey (FIDO) and OpenPGP PINs.",
    done: 'The PIN is changed.',
  },

  verifyPin: {
    title: 'Enter the PIN',
    action: 'Check PIN',
    intro: 'The right PIN restores all its tries. A wrong one uses up another.',
    done: 'The PIN is right, and its tries are restored.',
  },

  forgotPin: {
    open: 'I forgot my PIN',
    title: 'Set a new PIN',
    action: 'Set new PIN',
    intro:
      'This takes the PUK: a recovery code, usually 8 digits, that was chosen when the key was set up. Your keys and certificates stay as they are.',
    noPuk: 'I do not have the PUK',
    keepDerived: 'Keep the management key, which is computed from the old PIN',
    oldPin: 'Old PIN',
    oldPinHint: 'A guess costs no try here.',
    orManagementKey: 'Or the management key',
    done: 'Your new PIN is set.',
  },

  withoutPuk: {
    title: 'Without the PUK',
    blocked: 'The PUK is blocked.',
    none: 'This model has no PUK.',
    nothingElse: 'Nothing else can replace a forgotten PIN.',
    ask: 'Ask whoever set up the key',
    askHow:
      'A helpdesk usually keeps the PUK, and will want the serial number above. If you set it up yourself, look for a recovery sheet or in your password manager.',
    askHelpdesk: 'Ask my helpdesk',
    remember: 'Give yourself time to remember the PIN',
    rememberHow: 'It is not blocked yet, and nothing expires while you think.',
    rememberAndRepair:
      'It is not blocked yet, and nothing expires while you think. With the PIN and the management key, setting the retry limits gives you a new PUK.',
    lastResort: 'As a last resort, start again',
    onlyWay: 'Start again',
    resetHow:
      'A reset erases the keys and certificates, and you will need new ones from whoever issued them.',
    askItHow: `Only a reset is left, which erases the keys and certificates. ${ASK_IT}`,
  },

  askHelpdesk: {
    title: 'Ask your helpdesk',
    intro:
      'This works if your helpdesk uses PivDesk. You can leave while you wait for the reply, and come back here to paste it.',
    making: 'Making the request…',
    request: '1. Send this request code to the helpdesk',
    checkNumber: (digits: string): string => `If they ask, your check number is ${digits}.`,
    reply: '2. Their reply',
    choosePin: '3. Choose your new PIN',
    doneTitle: 'Your new PIN is set',
    done: 'The key is ready to use.',
    receipt: 'Receipt, for the helpdesk to close your ticket',
  },

  changePuk: {
    title: 'Change the PUK',
    action: 'Change PUK',
    intro:
      'The PUK is the recovery code that sets a new PIN. You will rarely need it, so write it down and keep it apart from the key.',
    current: 'Current PUK',
    done: 'The PUK is changed.',
  },

  blockPuk: {
    title: 'Block the PUK',
    action: 'Block PUK',
    intro: (repairable: boolean): string =>
      'Whoever has the PUK can set a new PIN, use your keys, and read a management key that the PIN protects. ' +
      'Blocking it closes that door, for you as well. ' +
      (repairable ? 'While you know the PIN, "Repair PUK" undoes this.' : 'Only a reset undoes this.'),
    done: 'The PUK is blocked.',
  },

  repairPuk: {
    title: 'Repair the PUK',
    action: 'Repair PUK',
    intro:
      'This gives the key a working PUK again: the recovery code for a forgotten PIN. Your keys and certificates stay as they are.',
    done: 'The PUK works again.',
  },

  retryLimits: {
    title: 'Set the retry limits',
    action: 'Set limits',
    intro:
      'The key forgets its PIN and PUK when the limits change, so PivDesk sets both again at once. Your keys and certificates stay as they are.',
    keepPin: 'Keep my current PIN',
    pinTries: 'PIN tries',
    pukTries: 'PUK tries',
    range: (min: number, max: number): string => `${min} to ${max}`,
    done: 'The retry limits are set.',
  },

  managementKey: {
    title: 'Change the management key',
    action: 'Change management key',
    intro:
      'The management key allows changes to the keys and certificates. If it is lost they still work, but cannot be replaced without a reset.',
    where: 'Where should the new one be kept?',
    places: {
      pin: {
        label: 'On the YubiKey, protected by the PIN',
        hint: 'Recommended. There is nothing more to remember.',
      },
      self: { label: 'I will keep it myself', hint: 'For a key that someone other than its user manages.' },
    },
    onlyAsSafe: 'It is only as safe as the PIN and the PUK.',
    changeThem: 'Change them from their factory values too.',
    newKey: 'New management key',
    newKeyHint: (characters: number): string => `${characters} characters from 0 to 9 and A to F.`,
    saved: 'I have saved the new management key somewhere safe',
    more: 'Algorithm and touch',
    algorithm: 'Algorithm',
    touch: 'Require a touch',
    touchHint: 'No program can then make a change while you are away.',
    done: 'The management key is changed.',
    doneProtected: 'The management key is changed, and protected by the PIN.',
  },

  reset: {
    title: 'Reset PIV',
    action: 'Erase and reset',
    intro:
      'PIV is the smart card part of this YubiKey. Its passkeys (FIDO), one-time passwords and OpenPGP keys are not touched.',
    reading: 'Reading what is on the key…',
    erases: 'This erases, for good:',
    everything: 'Every key and certificate',
    unlisted: 'Any other key: this firmware cannot list them all',
    secrets: 'Your PIN, PUK, management key and retry limits, which return to their factory values',
    objects: 'All PIV data objects',
    typeToGoOn: 'Type it to go on. Nothing was erased.',
    typeWord: (word: string): string => `Type ${word} to confirm`,
    typeSerial: (serial: string): string => `Type the serial number, ${serial}, to confirm`,
    done: (pin: string, puk: string | undefined): string =>
      `PIV is reset. The PIN is now ${pin}${puk ? ` and the PUK ${puk}` : ''}.`,
  },
};
