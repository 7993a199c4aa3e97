// What needs attention on a key, most urgent first, each with the action that fixes it.
import { count } from './wording/en/grammar';
import { validityOf, type KeyContents, type SlotContents } from './key-contents';
import type { KeyStatus } from './key-status';
import { isRsa } from './keys';
import { FACTORY_TRIES } from './pin-rules';
import { isRetired, slotLabel, type Slot } from './slots';

export type Fix =
  | 'change-pin'
  | 'unblock-pin'
  | 'verify-pin'
  | 'change-puk'
  | 'repair-puk'
  | 'change-management-key'
  | 'reset'
  | 'generate-chuid'
  | 'generate-ccc'
  | 'renew'
  | 'import'
  | 'generate';

export interface Finding {
  id: string;
  severity: (typeof SEVERITIES)[number];
  title: string;
  detail: string;
  fix?: Fix;
  slot?: Slot;
}

const SEVERITIES = ['urgent', 'warning', 'note'] as const;

/** `contents` is left out until the slots have been read. */
export function findingsOf(status: KeyStatus, contents?: KeyContents, now = new Date()): Finding[] {
  const findings = [
    ...pinFindings(status),
    ...pukFindings(status),
    ...managementKeyFindings(status),
    ...(contents?.slots.flatMap((slot) => [...slotFindings(status, slot, now)]) ?? []),
    ...(contents ? objectFindings(contents) : []),
    ...firmwareFindings(status),
  ];
  return findings.sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}

export function canRepairPuk({ capabilities, pin }: KeyStatus): boolean {
  return capabilities.retryLimits === 'any-time' && pin.triesLeft !== 0;
}

/** Some tries are used and at most two remain. Without metadata the limit is taken to be the usual 3. */
const runningLow = ({ triesLeft, triesTotal }: KeyStatus['pin' | 'puk']): boolean =>
  triesLeft !== null && triesLeft > 0 && triesLeft <= 2 && triesLeft < (triesTotal ?? FACTORY_TRIES);

function* pinFindings({ pin, puk }: KeyStatus): Generator<Finding> {
  if (pin.triesLeft === 0) {
    const stuck = puk.triesLeft === 0;
    yield {
      id: 'pin-blocked',
      severity: 'urgent',
      title: stuck ? 'The PIN is blocked, and there is no PUK to unblock it' : 'The PIN is blocked',
      detail: stuck
        ? 'Only a reset makes PIV usable again. It erases the keys and certificates, so you will need new ones.'
        : 'Your keys and certificates are safe. The PUK, a recovery code, sets a new PIN.',
      fix: stuck ? 'reset' : 'unblock-pin',
    };
    return;
  }
  if (runningLow(pin)) {
    yield {
      id: 'pin-low',
      severity: pin.triesLeft === 1 ? 'urgent' : 'warning',
      title: `The PIN has ${count(pin.triesLeft ?? 0, 'try', 'tries')} left`,
      detail: 'Entering the right PIN once restores them all. If you are unsure of it, do not guess.',
      fix: 'verify-pin',
    };
  }
  if (pin.isFactory) {
    yield {
      id: 'pin-factory',
      severity: 'warning',
      title: 'The PIN is still the factory one',
      detail: 'Anyone who finds this key can use it with 123456.',
      fix: 'change-pin',
    };
  }
}

function* pukFindings(status: KeyStatus): Generator<Finding> {
  const { pin, puk, capabilities } = status;
  if (!capabilities.puk || (puk.triesLeft === 0 && pin.triesLeft === 0)) return;
  if (puk.triesLeft === 0 || puk.markedBlocked) {
    yield {
      id: 'puk-blocked',
      severity: 'warning',
      title: puk.markedBlocked ? 'Another program noted that the PUK is blocked' : 'The PUK is blocked',
      detail: `Without a PUK, forgetting the PIN means erasing the key. ${
        canRepairPuk(status) ? 'A repair keeps your keys and certificates.' : 'Only a reset brings it back.'
      }`,
      fix: canRepairPuk(status) ? 'repair-puk' : undefined,
    };
    return;
  }
  if (runningLow(puk)) {
    yield {
      id: 'puk-low',
      severity: puk.triesLeft === 1 ? 'warning' : 'note',
      title: `The PUK has ${count(puk.triesLeft ?? 0, 'try', 'tries')} left`,
      detail:
        "Changing the PUK restores them all. Yubico's Windows driver uses up one when it first meets a key.",
      fix: 'change-puk',
    };
  }
  if (puk.isFactory) {
    yield {
      id: 'puk-factory',
      severity: 'warning',
      title: 'The PUK is still the factory one',
      detail: 'The PUK is the recovery code that sets a new PIN. Anyone can do that with 12345678.',
      fix: 'change-puk',
    };
  }
}

function* managementKeyFindings({ managementKey }: KeyStatus): Generator<Finding> {
  if (managementKey.isFactory) {
    yield {
      id: 'management-key-factory',
      severity: 'warning',
      title: 'The management key is still the factory one',
      detail: 'Any program can replace the keys and certificates on this YubiKey without asking for the PIN.',
      fix: 'change-management-key',
    };
  }
  if (managementKey.protection === 'pin-derived') {
    yield {
      id: 'management-key-derived',
      severity: 'warning',
      title: 'The management key is computed from the PIN',
      detail:
        'This old scheme lets the PIN be guessed without limit. Store a random key behind the PIN instead.',
      fix: 'change-management-key',
    };
  }
}

function* slotFindings({ capabilities }: KeyStatus, contents: SlotContents, now: Date): Generator<Finding> {
  const { slot, key, certificate } = contents;
  const finding = (id: string, title: string, detail: string, fix: Fix): Finding => ({
    id: `${id}-${slot}`,
    severity: 'warning',
    title: `${slotLabel(slot)}: ${title}`,
    detail,
    fix,
    slot,
  });

  if (contents.certificateState === 'damaged') {
    yield finding(
      'damaged',
      'the certificate is damaged',
      'Programs cannot read it. Import it again.',
      'import',
    );
  }
  if (contents.matches === false) {
    const detail = 'Logging in or signing with this slot fails until the right certificate is imported.';
    yield finding('mismatch', 'the certificate is for another key', detail, 'import');
  }
  // A retired slot is where expired certificates belong, so that old mail can still be read.
  const validity = certificate && !isRetired(slot) ? validityOf(certificate, now) : undefined;
  const renewal = contents.keyState === 'absent' ? 'generate' : 'renew';
  if (validity?.state === 'expired') {
    yield finding('expired', 'the certificate has expired', 'Systems that check it will refuse it.', renewal);
  }
  if (validity?.state === 'expiring') {
    const title = `the certificate expires in ${count(validity.daysLeft, 'day')}`;
    yield finding('expiring', title, 'Renewing keeps the key and replaces only the certificate.', renewal);
  }
  const algorithm = key?.algorithm ?? certificate?.keyAlgorithm;
  if (capabilities.roca && algorithm && isRsa(algorithm) && key?.origin !== 'imported') {
    const detail =
      'If this RSA key was generated on this YubiKey, it can be broken. Replace it with an ECC key.';
    yield { ...finding('roca', 'the key may be weak (ROCA)', detail, 'generate'), severity: 'urgent' };
  }
}

function* objectFindings({ chuid, ccc }: KeyContents): Generator<Finding> {
  if (!chuid) {
    yield {
      id: 'chuid-missing',
      severity: 'note',
      title: 'There is no card identifier (CHUID)',
      detail: 'Windows and macOS need one before they use the key as a smart card.',
      fix: 'generate-chuid',
    };
  }
  if (!ccc) {
    yield {
      id: 'ccc-missing',
      severity: 'note',
      title: 'There is no capability container (CCC)',
      detail: 'Some smart card software looks for one before it accepts the key.',
      fix: 'generate-ccc',
    };
  }
}

function* firmwareFindings({ capabilities }: KeyStatus): Generator<Finding> {
  if (capabilities.roca) {
    yield {
      id: 'roca',
      severity: 'warning',
      title: 'This firmware generates weak RSA keys (ROCA)',
      detail: 'PivDesk does not generate them here. ECC keys and imported RSA keys are not affected.',
    };
  }
  if (capabilities.eucleak) {
    yield {
      id: 'eucleak',
      severity: 'note',
      title: 'This firmware has a known weakness (EUCLEAK)',
      detail:
        'Someone with the key in hand, laboratory equipment and usually the PIN could copy an ECC key. ' +
        'Firmware cannot be upgraded, so revoke the certificates if you lose the key.',
    };
  }
}
