// The program itself, and the computer's files.
import type { Catalogue } from '../../../errors/explanation';

interface AboutFile {
  file: string;
  reason: string;
}

export const APP_ERRORS = {
  internal: ({ kind }: { kind: string }) => ({
    cause: `PivDesk ran into a fault of its own (${kind}).`,
    nextStep: 'Check the state of the key, try again, and report the fault if it comes back.',
  }),
  'bad-request': () => ({
    cause: 'The window sent a request that PivDesk does not accept. Nothing was changed.',
    nextStep: 'Restart PivDesk, and report the fault if it comes back.',
  }),
  cancelled: () => ({ cause: 'Cancelled.', nextStep: 'Nothing was changed.' }),
  'confirmation-differs': ({ field }: { field: string }) => ({
    cause: 'The two entries differ.',
    nextStep: 'Type the same value twice.',
    field,
  }),
  'input-missing': ({ what }: { what: string }) => ({
    cause: `The ${what} is needed, and was not given.`,
    nextStep: 'Pass it as an option, or on standard input.',
  }),
  'cannot-read-file': ({ file, reason }: AboutFile) => ({
    cause: `"${file}" cannot be read: ${reason}.`,
    nextStep: 'Check the name and choose the file again.',
  }),
  'cannot-write-file': ({ file, reason }: AboutFile) => ({
    cause: `"${file}" cannot be saved: ${reason}.`,
    nextStep: 'Choose another place.',
  }),
  'result-not-saved': ({ file, reason, keptAs }: AboutFile & { keptAs?: string }) => ({
    cause: `The step is done, but "${file}" cannot be saved: ${reason}.`,
    nextStep: keptAs
      ? `The result is in "${keptAs}". Rename that file.`
      : 'Choose another place. If the step generated a key, that key is in its slot: export or certify it.',
  }),
  'saved-file-unreadable': ({ file, newer }: { file: string; newer: boolean }) => ({
    cause: `"${file}" ${newer ? 'was saved by a newer PivDesk' : 'is damaged'}.`,
    nextStep: `It was left as it is. ${newer ? 'Update PivDesk.' : 'Restore it from a backup, or move it away.'}`,
  }),
  'would-stop-gnupg': () => ({
    cause: 'Anything that GnuPG is signing or decrypting right now will fail.',
    nextStep: 'It takes the key again, and asks for its PIN, when it next needs it.',
    consent: { id: 'stop-gnupg', label: "Stop GnuPG's card helper (scdaemon)" },
  }),
  'gnupg-unreachable': () => ({
    cause: 'GnuPG is not installed, or did not answer.',
    nextStep: 'Close other programs that use the key, or unplug it and plug it in again.',
  }),
  'not-a-practice-key': ({ file }: { file: string }) => ({
    cause: `"${file}" holds a software key whose serial number is not its name, or could be a real key's.`,
    nextStep: 'It was left as it is. Move it out of that folder.',
  }),
  'softkey-options': ({ reason }: { reason: string }) => ({
    cause: `The software key cannot start. ${reason}`,
    nextStep: 'Correct the options.',
  }),
  'vpcd-unreachable': ({ port }: { port: number }) => ({
    cause: `No virtual reader is listening on 127.0.0.1:${port}.`,
    nextStep: 'Install vsmartcard-vpcd and start pcscd, or pass its --port.',
  }),
} satisfies Catalogue;
