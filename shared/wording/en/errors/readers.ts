import type { Catalogue } from '../../../errors/explanation';

/** `platform` is Node's name for the operating system. */
interface OnPlatform {
  platform: string;
}

function remedyFor(platform: string, remedies: { windows: string; mac: string; linux: string }): string {
  if (platform === 'win32') return remedies.windows;
  return platform === 'darwin' ? remedies.mac : remedies.linux;
}

export const READER_ERRORS = {
  'pcsc-library-missing': ({ platform }: OnPlatform) => ({
    cause: 'The smart card software that PivDesk uses to reach keys is missing or could not be loaded.',
    nextStep: remedyFor(platform, {
      windows: 'Reinstall PivDesk. If that does not help, ask your administrator to repair Windows.',
      mac: 'Reinstall PivDesk, choosing the download that matches your Mac (Apple silicon or Intel).',
      linux:
        'Install it with "sudo apt install pcscd libpcsclite1" on Debian or Ubuntu, or "sudo dnf install pcsc-lite" on Fedora.',
    }),
  }),
  'pcsc-service-stopped': ({ platform }: OnPlatform) => ({
    cause: "This computer's smart card service is not running, or has stopped answering.",
    nextStep: remedyFor(platform, {
      windows: 'Unplug the key and plug it in again. If that does not help, start "Smart Card" in Services.',
      mac: 'Unplug the key and plug it in again. If that does not help, restart your Mac.',
      linux:
        'Start it with "sudo systemctl restart pcscd.socket pcscd". If it is not found, install the pcscd package.',
    }),
  }),
  'pcsc-permission-denied': ({ platform }: OnPlatform) => ({
    cause: 'This computer does not allow your account to use smart cards.',
    nextStep: remedyFor(platform, {
      windows: 'Ask your administrator to allow smart cards, including in remote sessions if you are in one.',
      mac: "Ask your administrator whether this Mac's settings restrict smart cards.",
      linux:
        'Sign in at the computer itself rather than remotely, or ask your administrator for a polkit rule that grants you org.debian.pcsc-lite.access_pcsc and org.debian.pcsc-lite.access_card.',
    }),
  }),
  'key-busy': () => ({
    cause: 'Another program is using the key. Often that is GnuPG, which keeps hold of it in the background.',
    nextStep: 'Close that program and try again. To make GnuPG let go, run "gpgconf --kill scdaemon".',
  }),
  'key-removed': () => ({
    cause: 'The key was unplugged.',
    nextStep: 'Plug it in again and repeat the step.',
  }),
  'key-was-reset': () => ({
    cause:
      'Another program or the computer restarted the key in the middle of this step. A restart erases nothing.',
    nextStep: 'Close other programs that use the key, and repeat the step.',
  }),
  'card-unresponsive': () => ({
    cause: 'The key is not answering.',
    nextStep: 'Unplug it and plug it in again. On an NFC reader, lay it flat and keep it still.',
  }),
  'pcsc-closed': () => ({
    cause: 'PivDesk was closing, so the step was not finished.',
    nextStep: 'Open PivDesk again, check the state of the key and repeat the step.',
  }),
  'pcsc-failed': ({ reason }: { reason: string }) => ({
    cause: `This computer's smart card service reported an unexpected fault (${reason}).`,
    nextStep: 'Unplug the key, plug it in again and repeat the step. If it comes back, restart the computer.',
  }),
} satisfies Catalogue;
