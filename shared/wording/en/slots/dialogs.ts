// What can be done with a slot.
import { count } from '../grammar';

interface Parts {
  key: boolean;
  certificate: boolean;
}

const partsAre = ({ key, certificate }: Parts): string =>
  key && certificate ? 'The key and certificate are' : `The ${key ? 'key' : 'certificate'} is`;

const sendRequest = (file: string): string =>
  `Send ${file} to your certificate issuer, and import what comes back.`;

export const dialogs = {
  generate: {
    title: 'Generate a key',
    action: 'Generate key',
    actionWithFile: 'Generate key and save…',
    saveTitle: 'Save the result',
    busy: 'Generating the key. A large RSA key can take minutes…',
    purpose: 'What is the key for?',
    purposes: {
      login: {
        label: 'Log in',
        hint: 'To a computer, VPN or website. RSA 2048 is the most widely accepted.',
      },
      ssh: {
        label: 'SSH',
        hint: 'To servers and Git hosts. Afterwards, export the public key as an OpenSSH line.',
      },
      sign: { label: 'Sign', hint: 'Documents, e-mail or code, with the PIN for each signature.' },
      encrypt: {
        label: 'Encrypt',
        hint: 'E-mail or files. A generated key has no backup: lose the YubiKey, and what was encrypted for it is lost too.',
      },
      custom: { label: 'Custom', hint: 'Choose everything yourself.' },
    },
    options: (choices: readonly string[]): string => `Options: ${choices.join(' · ')}`,
    slot: 'Slot',
    algorithm: 'Algorithm',
    doneSelfSigned: (slot: string): string => `${slot} has a new key and certificate.`,
    doneRequest: (file: string): string => `The key is generated. ${sendRequest(file)}`,
    donePublicKey: (file: string): string => `The key is generated, and its public key is saved as ${file}.`,
  },

  unfinished: { title: 'The key is generated, but not finished', goOn: 'Finish it' },

  certify: {
    title: (slot: string): string => `Get a certificate for ${slot}`,
    renewTitle: (slot: string): string => `Renew the certificate for ${slot}`,
    intro: 'The key in this slot stays as it is.',
    makeCertificate: 'Make certificate',
    saveRequest: 'Save request…',
    saveTitle: 'Save the request',
    doneSelfSigned: (slot: string): string => `${slot} has a new certificate.`,
    doneRequest: sendRequest,
  },

  import: {
    title: (slot: string): string => `Import into ${slot}`,
    action: 'Import',
    unlock: 'Open file',
    anyFile: {
      label: 'Key or certificate file',
      hint: 'Such as .pfx, .p12, .pem, .cer, .p7b or an OpenSSH key. You see what it holds before anything is written.',
    },
    certificateFile: {
      label: 'Certificate file',
      hint: 'Such as .pem, .cer or .p7b. You see what it holds before anything is written.',
    },
    reading: 'Reading the file…',
    password: 'Password of the file',
    passwordHint: 'It was set when the file was made. It is not the PIN.',
    done: (parts: Parts, slot: string): string => `${partsAre(parts)} imported into ${slot}.`,
  },

  preview: {
    title: 'What will be written',
    key: 'Private key',
    noKey: "None. The slot's key is left as it is.",
    certificate: 'Certificate',
    noCertificate: "None. The slot's certificate is left as it is.",
    issuer: 'Issued by',
    itself: 'Itself',
    validUntil: 'Valid until',
    matches: 'Matches the key',
    yes: 'Yes',
    no: 'No',
    slotHasNoKey: 'The slot has no key yet, and the file brings none.',
    cannotTell: 'This firmware cannot tell. Test the key afterwards.',
    size: 'Size',
    compressed: 'Compressed to fit. A few older programs cannot read that.',
    leftOut: 'Left out',
    others: (certificates: number): string => `${count(certificates, 'other certificate')} in the file`,
  },

  export: {
    title: (slot: string): string => `Export from ${slot}`,
    intro: 'These are public and safe to share. The private key cannot leave the YubiKey.',
    saveTitle: 'Export',
    what: 'What',
    parts: {
      certificate: { label: 'Certificate' },
      'public-key': { label: 'Public key' },
      attestation: {
        label: 'Attestation',
        hint: 'Two certificates that prove that the key was generated on this YubiKey.',
      },
    },
    to: 'To',
    places: { file: { label: 'A file' }, clipboard: { label: 'The clipboard' } },
    copy: 'Copy',
    copied: 'Copied to the clipboard.',
  },

  nothingChosen: 'Tick the key, the certificate or both.',
  nothingToChoose: 'The slot holds nothing that this firmware can move or delete.',

  move: {
    title: (slot: string): string => `Move from ${slot}`,
    action: 'Move',
    to: 'Move to',
    key: 'Move the key',
    certificate: 'Move the certificate',
    noRoom: 'Every other slot already holds a key.',
    makeRoom: 'Delete a key that you no longer need, then move this one there.',
    cannotMoveKey: (firmware: string): string =>
      `Firmware ${firmware} cannot move a key. That needs 5.7 or later.`,
    certificateAlone: 'A certificate can be moved, but is of use only beside its key.',
    done: (slot: string): string => `Moved to ${slot}.`,
  },

  delete: {
    title: (slot: string): string => `Delete from ${slot}`,
    action: 'Delete',
    key: 'Delete the key',
    certificate: 'Delete the certificate',
    keyStaysUsable: 'The key stays usable without its certificate. To destroy it, replace it with a new key.',
    done: (parts: Parts, keyStays: boolean): string =>
      `${partsAre(parts)} deleted.${keyStays ? ' The key stays on the YubiKey.' : ''}`,
  },
};
