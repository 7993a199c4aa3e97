// The sidebar, and the pages that stand in for a key's.

export const shell = {
  testRun: 'Test run on the offline runtime.',
  realKeysOff:
    'Running on an old, unofficial Electron, so real YubiKeys are switched off. Practice keys work.',
  noSerial: 'No serial',
  pluggedIn: (model: string, serial: number | null): string =>
    `${[model, serial].join(' ').trim()} is plugged in.`,
  unplugged: (model: string, serial: number | null): string =>
    `${[model, serial].join(' ').trim()} is unplugged.`,
  sidebar: {
    label: 'Keys and places',
    noKey: 'No key plugged in',
    addPracticeKey: 'Add a practice key',
    helpdesk: 'Helpdesk',
    settings: 'Settings',
    busy: 'Key in use',
    unusable: 'Unusable card',
    needsAttention: 'Needs attention',
  },
  key: {
    identity: (serial: number | null, firmware: string): string =>
      `${serial === null ? 'No serial' : `Serial ${serial}`} · Firmware ${firmware}`,
    unplug: 'Unplug',
    refresh: 'Refresh',
    pagesLabel: 'Pages of this key',
    pages: { overview: 'Overview', access: 'PIN and access', slots: 'Keys and certificates', tools: 'Tools' },
  },
  noKey: {
    title: 'Insert your YubiKey',
    how: 'Plug it into a USB port, or lay it on an NFC reader. It appears here by itself.',
    blockedTitle: 'PivDesk cannot see your keys yet',
    practiceOnlyTitle: 'Practice keys only',
    practiceOnly: 'To use a real key, start PivDesk with the official Electron, or install a release.',
    looking: 'Looking for keys…',
    practice: 'Try with a practice key',
    practiceHint: 'A practice key is a simulated YubiKey. Nothing you do to it affects a real one.',
  },
  unreadable: {
    title: 'PivDesk cannot use this card now',
    busyTitle: 'This key is in use',
    checkAgain: 'Check again',
  },
  release: {
    open: 'Release from GnuPG',
    title: 'Release the key from GnuPG',
    action: 'Release the key',
    intro:
      'GnuPG keeps a YubiKey to itself once it has used it. If another program holds the key, this will not help.',
    done: 'GnuPG no longer holds a key.',
  },
  fault: { title: 'This screen could not be shown', again: 'Try again' },
};
