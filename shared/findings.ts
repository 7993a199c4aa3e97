// What needs attention on a key, most urgent first, each with the action that fixes it.
import { validityOf, type KeyContents, type SlotContents } from './key-contents';
import type { KeyStatus } from './key-status';
import { isRsa } from './keys';
import { FACTORY_TRIES } from './pin-rules';
import { isRetired, slotLabel, type Slot } from './slots';
import { words } from './wording';

const text = words.findings;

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
      ...(stuck ? text.pinAndPukBlocked : text.pinBlocked),
      fix: stuck ? 'reset' : 'unblock-pin',
    };
    return;
  }
  if (runningLow(pin)) {
    yield {
      id: 'pin-low',
      severity: pin.triesLeft === 1 ? 'urgent' : 'warning',
      ...text.pinLow(pin.triesLeft ?? 0),
      fix: 'verify-pin',
    };
  }
  if (pin.isFactory) {
    yield { id: 'pin-factory', severity: 'warning', ...text.pinFactory, fix: 'change-pin' };
  }
}

function* pukFindings(status: KeyStatus): Generator<Finding> {
  const { pin, puk, capabilities } = status;
  if (!capabilities.puk || (puk.triesLeft === 0 && pin.triesLeft === 0)) return;
  if (puk.triesLeft === 0 || puk.markedBlocked) {
    const repairable = canRepairPuk(status);
    yield {
      id: 'puk-blocked',
      severity: 'warning',
      ...text.pukBlocked({ onlyNoted: puk.markedBlocked, repairable }),
      fix: repairable ? 'repair-puk' : undefined,
    };
    return;
  }
  if (runningLow(puk)) {
    yield {
      id: 'puk-low',
      severity: puk.triesLeft === 1 ? 'warning' : 'note',
      ...text.pukLow(puk.triesLeft ?? 0),
      fix: 'change-puk',
    };
  }
  if (puk.isFactory) {
    yield { id: 'puk-factory', severity: 'warning', ...text.pukFactory, fix: 'change-puk' };
  }
}

function* managementKeyFindings({ managementKey }: KeyStatus): Generator<Finding> {
  if (managementKey.isFactory) {
    yield {
      id: 'management-key-factory',
      severity: 'warning',
      ...text.managementKeyFactory,
      fix: 'change-management-key',
    };
  }
  if (managementKey.protection === 'pin-derived') {
    yield {
      id: 'management-key-derived',
      severity: 'warning',
      ...text.managementKeyDerived,
      fix: 'change-management-key',
    };
  }
}

function* slotFindings({ capabilities }: KeyStatus, contents: SlotContents, now: Date): Generator<Finding> {
  const { slot, key, certificate } = contents;
  const label = slotLabel(slot);
  const finding = (id: string, wording: Pick<Finding, 'title' | 'detail'>, fix: Fix): Finding => ({
    id: `${id}-${slot}`,
    severity: 'warning',
    ...wording,
    fix,
    slot,
  });

  if (contents.certificateState === 'damaged') yield finding('damaged', text.damaged(label), 'import');
  if (contents.matches === false) yield finding('mismatch', text.mismatch(label), 'import');
  // A retired slot is where expired certificates belong, so that old mail can still be read.
  const validity = certificate && !isRetired(slot) ? validityOf(certificate, now) : undefined;
  const renewal = contents.keyState === 'absent' ? 'generate' : 'renew';
  if (validity?.state === 'expired') yield finding('expired', text.expired(label), renewal);
  if (validity?.state === 'expiring') {
    yield finding('expiring', text.expiring(label, validity.daysLeft, renewal === 'renew'), renewal);
  }
  const algorithm = key?.algorithm ?? certificate?.keyAlgorithm;
  if (capabilities.roca && algorithm && isRsa(algorithm) && key?.origin !== 'imported') {
    yield { ...finding('roca', text.rocaKey(label), 'generate'), severity: 'urgent' };
  }
}

function* objectFindings({ chuid, ccc }: KeyContents): Generator<Finding> {
  if (!chuid) {
    yield { id: 'chuid-missing', severity: 'note', ...text.chuidMissing, fix: 'generate-chuid' };
  }
  if (!ccc) {
    yield { id: 'ccc-missing', severity: 'note', ...text.cccMissing, fix: 'generate-ccc' };
  }
}

function* firmwareFindings({ capabilities }: KeyStatus): Generator<Finding> {
  if (capabilities.roca) {
    yield { id: 'roca', severity: 'warning', ...text.roca };
  }
  if (capabilities.eucleak) {
    yield { id: 'eucleak', severity: 'note', ...text.eucleak };
  }
}
