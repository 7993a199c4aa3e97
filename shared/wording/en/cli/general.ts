// What several commands share, and the commands that stand alone.
export const general = {
  options: {
    inputFile: 'the file to read, or -',
    outputFile: 'the file to write, or -',
    onlyFile: 'the file to write',
    slot: '9a, 9c, 9d, 9e, 82 to 95, or f9',
    json: 'print the result as JSON',
    force: 'go ahead without asking to confirm',
    lastTry: 'use the last try of the PIN or PUK without asking',
    pin: 'the PIN',
    managementKey: 'the management key, unless the factory one or behind the PIN',
    password: "the file's password",
    format: 'the encoding of the result',
    hash: 'the hash function',
    notANumber: (min: number, max: number) => `Give a whole number from ${min} to ${max}.`,
    notASlot: 'A slot is 9a, 9c, 9d, 9e, 82 to 95, or f9.',
    notAFile: 'Name a file.',
    notAChoice: (choices: readonly string[]) => `Choose from ${choices.join(', ')}.`,
  },

  /** Each completes "Enter the …" and "The … is needed". */
  secrets: {
    pin: 'PIN',
    puk: 'PUK',
    managementKey: 'management key',
    password: 'password of the file',
    currentPin: 'current PIN',
    currentPuk: 'current PUK',
    newPin: 'new PIN',
    newPuk: 'new PUK',
    newManagementKey: 'new management key',
    newPassphrase: 'new passphrase',
    passphraseOf: (operator: string) => `passphrase of ${operator}`,
    newPassphraseOf: (operator: string) => `new passphrase of ${operator}`,
    databasePasswordOf: (login: string) => `database password of ${login}`,
  },

  prompt: {
    secret: (what: string) => `Enter the ${what}: `,
    again: (what: string) => `${what} again`,
    inputTwice: 'standard input is given twice',
    /** Scripts answer too, so the letter is y in every language. */
    yesOrNo: (question: string) => `${question} [y/N]`,
  },

  consent: {
    note: (cause: string) => `Note: ${cause}`,
    warning: (cause: string) => `Warning: ${cause}`,
    skipWith: (flag: string) => `To go ahead without this question, add ${flag}.`,
    question: (step: string) => `${step}?`,
  },

  output: {
    error: (cause: string) => `Error: ${cause}`,
    name: 'standard output',
    closed: 'it is closed or full',
    failed: (code: string) => `Error: Standard output cannot be written (${code}).`,
    inHexadecimal: 'The result is binary, so it is shown in hexadecimal. Name a file to get the bytes.',
  },

  key: {
    waiting: {
      touch: 'Touch your YubiKey.',
      'maybe-touch': 'Touch your YubiKey if it is blinking.',
      fingerprint: 'Touch your YubiKey with an enrolled finger.',
    },
    finishing: 'Finishing the step on the key. Press Ctrl-C again to stop at once.',
  },

  list: {
    help: 'list the keys that are plugged in or on a reader',
    serials: 'print only the serial numbers',
    found: (device: string, reader: string) => `${device}, in "${reader}"`,
    unusable: (reader: string, problem: string) => `"${reader}": ${problem}`,
    none: 'No YubiKey was found.',
  },

  info: {
    help: 'show the state of the key and what needs attention, without using a try',
  },

  softkey: {
    help: 'a software YubiKey for tests and practice; it is not secure storage',
    serve: "insert a software key into pcscd's virtual reader (vpcd) until Ctrl-C",
    firmware: 'the firmware to behave as, such as 5.4.3',
    serial: 'its serial number',
    port: 'where vpcd listens on 127.0.0.1',
    state: 'keep the key in this file, with its secrets in the clear',
    log: 'append a line for each command, without its data',
    unplugAfter: 'act on the nth command, then leave without a reply',
    variant: 'the product line',
    formFactor: 'the shape that it reports',
    pinComplexity: 'refuse simple PINs and PUKs',
    nfc: 'lie on an NFC reader instead of being plugged in',
    touch: 'milliseconds until a touch or finger comes, or "withheld"',
    noPiv: 'have the PIV application switched off',
    hideSerial: 'refuse to tell the serial number',
    plugged: (serial: number, firmware: string, port: number) =>
      `Software key ${serial} (firmware ${firmware}) is plugged in at 127.0.0.1:${port}.`,
    unplugged: (serial: number) => `Software key ${serial} is unplugged.`,
  },
};
