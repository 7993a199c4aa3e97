// What the overview says needs attention.
import { count } from './grammar';

export const findings = {
  pinBlocked: {
    title: 'The PIN is blocked',
    detail: 'Your keys and certificates are safe. The PUK, a recovery code, sets a new PIN.',
  },
  pinAndPukBlocked: {
    title: 'The PIN is blocked, and there is no PUK to unblock it',
    detail:
      'Only a reset makes PIV usable again. It erases the keys and certificates, so you will need new ones.',
  },
  pinLow: (triesLeft: number) => ({
    title: `The PIN has ${count(triesLeft, 'try', 'tries')} left`,
    detail: 'Entering the right PIN once restores them all. If you are unsure of it, do not guess.',
  }),
  pinFactory: {
    title: 'The PIN is still the factory one',
    detail: 'Anyone who finds this key can use it with 123456.',
  },

  pukBlocked: ({ onlyNoted, repairable }: { onlyNoted: boolean; repairable: boolean }) => ({
    title: onlyNoted ? 'Another program noted that the PUK is blocked' : 'The PUK is blocked',
    detail:
      'Without a PUK, forgetting the PIN means erasing the key. ' +
      (repairable ? 'A repair keeps your keys and certificates.' : 'Only a reset brings it back.'),
  }),
  pukLow: (triesLeft: number) => ({
    title: `The PUK has ${count(triesLeft, 'try', 'tries')} left`,
    detail:
      "Changing the PUK restores them all. Yubico's Windows driver uses up one when it first meets a key.",
  }),
  pukFactory: {
    title: 'The PUK is still the factory one',
    detail: 'The PUK is the recovery code that sets a new PIN. Anyone can do that with 12345678.',
  },

  managementKeyFactory: {
    title: 'The management key is still the factory one',
    detail: 'Any program can replace the keys and certificates on this YubiKey without asking for the PIN.',
  },
  managementKeyDerived: {
    title: 'The management key is computed from the PIN',
    detail:
      'This old scheme lets the PIN be guessed without limit. Store a random key behind the PIN instead.',
  },

  damaged: (slot: string) => ({
    title: `${slot}: the certificate is damaged`,
    detail: 'Programs cannot read it. Import it again.',
  }),
  mismatch: (slot: string) => ({
    title: `${slot}: the certificate is for another key`,
    detail: 'Logging in or signing with this slot fails until the right certificate is imported.',
  }),
  expired: (slot: string) => ({
    title: `${slot}: the certificate has expired`,
    detail: 'Systems that check it will refuse it.',
  }),
  expiring: (slot: string, daysLeft: number, hasKey: boolean) => ({
    title: `${slot}: the certificate expires in ${count(daysLeft, 'day')}`,
    detail: hasKey
      ? 'Renewing keeps the key and replaces only the certificate.'
      : 'Its key is not on this YubiKey, so a new certificate needs a new key.',
  }),
  rocaKey: (slot: string) => ({
    title: `${slot}: the key may be weak (ROCA)`,
    detail: 'If this RSA key was generated on this YubiKey, it can be broken. Replace it with an ECC key.',
  }),

  chuidMissing: {
    title: 'There is no card identifier (CHUID)',
    detail: 'Windows and macOS need one before they use the key as a smart card.',
  },
  cccMissing: {
    title: 'There is no capability container (CCC)',
    detail: 'Some smart card software looks for one before it accepts the key.',
  },

  roca: {
    title: 'This firmware generates weak RSA keys (ROCA)',
    detail: 'PivDesk does not generate them here. ECC keys and imported RSA keys are not affected.',
  },
  eucleak: {
    title: 'This firmware has a known weakness (EUCLEAK)',
    detail:
      'Someone with the key in hand, laboratory equipment and usually the PIN could copy an ECC key. ' +
      'Firmware cannot be upgraded, so revoke the certificates if you lose the key.',
  },
};
