// The guided setup of a new key.
import type { SlotPlan } from '../../helpdesk';

const WHAT_IS_MADE =
  'Choose a PIN. PivDesk then makes a random PUK, which replaces a forgotten PIN, and a random management key, which allows changes to the key.';

export const setup = {
  offer: {
    new: {
      title: 'This key looks new',
      detail: 'One step gives it your own PIN, and replaces the other secrets that it came with.',
      action: 'Set up this key',
    },
    unfinished: {
      title: 'The setup of this key was cut short',
      detail: 'Nothing is lost. It goes on from where it stopped.',
      action: 'Finish the setup',
    },
  },

  dialog: {
    title: 'Set up this key',
    resumeTitle: 'Finish setting up this key',
    action: 'Set up key',
    checking: 'Checking the key…',
    busy: 'Setting up. Leave the key plugged in…',
    intro: {
      sheet: WHAT_IS_MADE,
      vault: `${WHAT_IS_MADE} Both go into the helpdesk's vault.`,
      namedVault: (vault: string): string => `${WHAT_IS_MADE} Both go into the vault "${vault}".`,
      keepsPin:
        'This key keeps its PIN. PivDesk makes a random management key, which allows changes to the key.',
      noPuk:
        'Choose a PIN, and remember it: this model has no PUK to replace it with. PivDesk makes a random management key, which allows changes to the key.',
      resume:
        'The setup was cut short, and nothing is lost. Choose the PIN, and it goes on from where it stopped.',
    },
    probablyNew: {
      title: 'This key looks blank, but its firmware cannot tell for sure.',
      detail: 'If its PIN was changed, setup stops after one wrong try and changes nothing.',
    },
    /** What to do about a key that is in use, by what this computer's policy leaves open. */
    inUse: {
      intro: 'Setup is only for a key that is new, or was just reset.',
      changePuk:
        'Its PUK is still the factory one, with which anyone can set a new PIN. Change it under "PIN and access".',
      enrol: 'A helpdesk operator can enrol it as it is.',
      reset: 'To start afresh, reset it under "PIN and access", which erases it.',
      noReset: 'Starting afresh takes a reset, which is turned off on this computer. Ask your IT department.',
      resume: 'A setup that was cut short goes on only on the computer that began it.',
    },
    presentPin: 'Present PIN, shared with passkeys',
    holder: "Holder's name",
    holderInCertificate: 'Goes into the certificate.',
    holderInVault: 'The helpdesk finds the key by this name, and checks callers against it.',
    holderMissing: 'The certificate needs a name.',
    useProfile: 'Use a profile from your IT department',
    profile: 'Profile',
    chooseFolder: 'Folder for the certificate requests',
    done: 'The key is set up.',
    doneWithRequests: (files: readonly string[]): string =>
      `The key is set up. Send ${files.join(', ')} to your certificate issuer.`,
  },

  purposes: {
    legend: 'Also generate keys (optional)',
    login: 'Log in (with a certificate request)',
    ssh: 'SSH (self-signed; in place of Log in)',
    sign: 'Sign (with a certificate request)',
    encrypt: 'Encrypt (with a certificate request)',
  },

  sheet: {
    name: 'Recovery sheet',
    title: 'Your recovery sheet',
    withPuk:
      'This PUK sets a new PIN if you forget yours. PivDesk keeps no copy, so save, print or write it down, and keep it apart from the key.',
    withoutPuk:
      'It holds the management key. PivDesk keeps no copy, so save, print or write it down, and keep it apart from the key.',
    onlyCopy: 'The sheet is also the only copy of the management key:',
    save: 'Save sheet…',
    saveTitle: 'Save the recovery sheet',
    print: 'Print sheet…',
    typePuk: 'Type the PUK from your note or printout',
    pukDiffers: { cause: 'That is not the PUK shown above.', nextStep: 'Type it, or save the sheet.' },
    pukMissing: { cause: 'Type the PUK shown above, or save the sheet.', nextStep: '' },
    haveManagementKey: 'I have a copy of the management key',
  },

  profile: {
    rules: 'Rules',
    tries: 'Tries',
    triesFor: (pin: number, puk: number): string => `${pin} for the PIN, ${puk} for the PUK`,
    slot: {
      none: (algorithm) => `${algorithm} key`,
      'self-signed': (algorithm) => `${algorithm} key and self-signed certificate`,
      request: (algorithm) => `${algorithm} key and certificate request`,
    } satisfies Record<SlotPlan['certificate'], (algorithm: string) => string>,
  },
};
