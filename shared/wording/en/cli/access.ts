// The commands for the PIN, the PUK and the management key, and the reset.

interface Loss {
  algorithm: string | null;
  certificate: string | null;
  damaged: boolean;
}

export const access = {
  access: {
    help: 'manage the PIN, the PUK and the management key',
    changePin: 'change the PIN',
    changePuk: 'change the PUK, the recovery code for the PIN',
    unblockPin: 'set a new PIN with the PUK, whether the PIN is blocked or only forgotten',
    verifyPin: 'check the PIN, which refills its tries',
    setRetries: 'set the retry limits, which also resets the PIN and PUK and repairs a blocked PUK',
    blockPuk: 'give up the PUK, so that nobody can set a new PIN with it',

    newPin: 'the new PIN',
    currentPuk: 'the current PUK',
    newPuk: 'the new PUK',
    puk: 'the PUK',
    oldPin: 'the old PIN, to keep a management key that is derived from it',
    force: 'go ahead even if that management key is lost',
    retries: '1 to 255',
    pinAfterwards: 'the PIN afterwards, instead of the factory one',
    pukAfterwards: 'the PUK afterwards, instead of the factory one',
    askNew: 'prompt for those two',
    uncountedTries:
      'Note: This firmware cannot tell how many PUK tries are left, so this may be the last one.',
    pinChanged: 'The PIN is changed.',
    pukChanged: 'The PUK is changed.',
    pinSet: 'The new PIN is set.',
    pinRight: 'The PIN is right.',
    confirmRetries: 'Set the limits, and replace the PIN and the PUK?',
    retriesSet: (pinTries: number, pukTries: number) =>
      `The retry limits are now ${pinTries} for the PIN and ${pukTries} for the PUK.`,
    factoryPin: 'The PIN is the factory one, 123456. Change it now.',
    factoryPuk: 'The PUK is the factory one, 12345678. Change it now.',
    pukBlocked: 'The PUK is blocked.',
  },

  managementKey: {
    help: 'change the key that guards changes to keys, certificates and objects',
    newKey: 'the new key',
    generate: 'make a random key and print it',
    protect: 'keep the key on the YubiKey behind the PIN; random unless -n is given',
    touch: 'require a touch whenever the key is used',
    algorithm: 'the present one if left out',
    forceNeedsKey: 'error: --force needs --new-management-key, --generate or --protect',
    changed: 'The management key is changed.',
    protected: 'The management key is changed, and protected by the PIN.',
    generated: (key: string) => `Generated management key: ${key}`,
  },

  reset: {
    help: 'erase all PIV keys and certificates, and restore the factory PIN, PUK and management key',
    warning: (device: string) => `Warning: This erases every PIV key, certificate and object on ${device}.`,
    confirm: 'Erase them for good?',
    unlisted: 'Any keys that this firmware cannot list',
    unreadable: 'Its slots could not be read',
    done: 'PIV is reset. The PIN is 123456, the PUK is 12345678, and the management key is the factory one.',
    slot: (slot: string, { algorithm, certificate, damaged }: Loss) => {
      const parts = [
        algorithm && `${algorithm} key`,
        certificate && `certificate for "${certificate}"`,
        damaged && 'damaged certificate',
      ];
      return `${slot}: ${parts.filter(Boolean).join(', ')}`;
    },
  },
};
