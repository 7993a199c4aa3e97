// The Settings page.
import { count } from './grammar';

export const settings = {
  title: 'Settings',
  practice: {
    title: 'Practice keys',
    add: 'New practice key',
    none: 'Simulated YubiKeys, for trying things out without risk.',
    name: (serial: number): string => `Practice key ${serial}`,
    firmware: (version: string): string => `Firmware ${version}`,
    pluggedIn: 'Plugged in',
    plug: 'Plug in',
    unplug: 'Unplug',
    discard: 'Discard',
  },
  addPracticeKey: {
    title: 'Add a practice key',
    action: 'Add practice key',
    intro: 'A practice key is a simulated YubiKey in an unprotected file. Never put a real secret on one.',
    model: 'Model',
    models: {
      '5.7.4': 'YubiKey 5, firmware 5.7.4',
      '5.4.3': 'YubiKey 5, firmware 5.4.3',
      '5.2.7': 'YubiKey 5, firmware 5.2.7',
      '4.3.7': 'YubiKey 4, firmware 4.3.7',
      '3.4.1': 'YubiKey NEO, firmware 3.4.1',
      fips: 'YubiKey 5 FIPS',
      bio: 'YubiKey Bio Multi-protocol',
    },
    done: 'The practice key is plugged in.',
  },
  discardPracticeKey: {
    title: 'Discard the practice key',
    action: 'Discard practice key',
    warning: (serial: number): string =>
      `This deletes practice key ${serial}, with its keys and certificates.`,
    done: 'The practice key is discarded.',
  },
  profile: {
    title: 'House rules',
    none: 'No profile',
    about: 'A profile from your IT department says how new keys are set up.',
    machineWide: 'Set for this computer',
    install: 'Install a profile',
    remove: 'Remove profile',
    installed: 'The profile is installed.',
    removed: 'The profile is removed.',
  },
  policy: {
    title: 'Turned off by your IT department',
    features: { reset: 'Resetting a key', 'key-import': 'Importing private keys', helpdesk: 'The Helpdesk' },
    list: (features: readonly string[]): string => features.join(' · '),
  },
  vault: {
    title: 'Helpdesk vault',
    none: 'No vault',
    notConnected: 'Not connected',
    inUse: 'In use',
    about: "Keeps each key's PUK, in a folder or a team's database.",
    connect: 'Connect to a team vault',
    disconnect: 'Disconnect',
    create: 'Create a vault',
  },
  authorities: {
    title: 'Attestation',
    yubico: "Yubico's CA certificates",
    complete: 'Complete',
    missing: (amount: number): string => `${count(amount, 'is', 'are')} missing`,
    about: (missingFiles: readonly string[]): string =>
      missingFiles.length === 0
        ? 'Needed only to check that a YubiKey is genuine.'
        : `Needed only to check that a YubiKey is genuine. Download and add ${missingFiles.join(', ')}. PivDesk knows them by their fingerprints.`,
    openPage: "Open Yubico's page",
    add: 'Add from file',
    chooseFile: 'Add CA certificates',
    added: 'The CA certificates are added.',
    custom: "Custom, not Yubico's",
    remove: 'Remove',
    removed: 'The CA certificate is removed.',
    othersTitle: "Someone else's attestation",
    others: 'Check a certificate request or a pair of certificates, with no key plugged in.',
    checkFiles: 'Check files',
  },
  about: {
    title: 'About',
    version: (version: string): string => `PivDesk ${version}`,
    licence: (electron: string): string =>
      `Free software under the MIT licence, on Electron ${electron}. Not affiliated with Yubico.`,
    diagnosticsTitle: 'Diagnostics',
    diagnostics: 'Versions, key models and recent error codes, for support. No secret, serial or name.',
    copy: 'Copy diagnostics',
    copied: 'The diagnostics are on the clipboard.',
  },
};
