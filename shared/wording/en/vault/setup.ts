// Guided setup.

interface Sheet {
  serial: number | null;
  model: string;
  day: string;
  puk?: string;
  managementKey: string;
}

export const setup = {
  /** "This key is not in its factory state: …". */
  signs: {
    pinChanged: 'its PIN has been changed',
    pukChanged: 'its PUK has been changed',
    managementKeyChanged: 'its management key has been changed',
    pinBlocked: 'its PIN is blocked',
    otherTries: 'its PIN does not have the 3 tries of a new key',
    adminData: 'another program has set it up',
    signedChuid: 'an issuer has given it an identity',
    slotInUse: (slot: string) => `the slot ${slot} is in use`,
    pinRefused: 'its PIN has been changed, which took one of its tries to find out',
    ownersSetup: 'its owner has begun to set it up',
    lastPukTry: 'its PUK is on its last try',
  },

  /** Keep the serial in the first line: by it, the command line knows an older sheet of the same key. */
  sheet: ({ serial, model, day, puk, managementKey }: Sheet) =>
    [
      `Recovery sheet for YubiKey ${serial ?? 'without a serial number'}\n${model}, ${day}`,
      puk
        ? `PUK: ${puk}\nThe PUK sets a new PIN if you forget yours, and keeps everything on the key.`
        : 'This key has no PUK. If you forget the PIN, the key has to be erased.',
      `Management key: ${managementKey}\nIt allows changes to the keys and certificates on the YubiKey.`,
      'Keep this sheet apart from the YubiKey: whoever has both can act as you.\nDo not write your PIN on it.\n',
    ].join('\n\n'),
};
