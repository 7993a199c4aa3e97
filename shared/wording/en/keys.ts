// What the workflows say about a key. Most of it is quoted by an error.
export const keys = {
  bySerial: (serial: number) => `serial ${serial}`,
  byReader: (reader: string) => `"${reader}"`,
  replayedAttestation: 'The attestation names another YubiKey, slot or key than the one that gave it.',
  /** These two complete "This YubiKey does not support …". */
  movingAttestation: 'moving the attestation',
  repairingPuk: 'repairing the PUK',
  practiceReader: (serial: number) => `Practice key ${serial}`,
  practiceModel: (model: string) => `${model} (practice key)`,
  otherSavedKey: (firmware: string, serial: number) =>
    `Its state file holds the key with firmware ${firmware} and serial ${serial}.`,
};
