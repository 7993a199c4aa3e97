// The JSON here is a promise to scripts, so every field is named instead of spread from an internal type.
import { findingsOf, type Finding, type Fix } from '../../../shared/findings';
import { isOccupied, type KeyContents } from '../../../shared/key-contents';
import type { Device, KeyStatus, SecretStatus } from '../../../shared/key-status';
import { MANAGEMENT_KEY_TYPES } from '../../../shared/management-keys';
import { words } from '../../../shared/wording';
import { alignRows } from '../terminal/output';
import { slotJson, slotLines } from './slot';

const text = words.cli.reports.key;

/* eslint-disable no-restricted-syntax -- Commands are the same in every language. */
const FIX_COMMANDS: Record<Fix, string> = {
  'change-pin': 'access change-pin',
  'unblock-pin': 'access unblock-pin',
  'verify-pin': 'access verify-pin',
  'change-puk': 'access change-puk',
  'repair-puk': 'access set-retries --ask-new 3 3',
  'change-management-key': 'access change-management-key --protect',
  reset: 'reset',
  'generate-chuid': 'objects generate chuid',
  'generate-ccc': 'objects generate ccc',
  renew: 'certificates request --subject NAME SLOT request.csr',
  import: 'certificates import SLOT FILE',
  generate: 'keys generate --algorithm ECCP256 SLOT public.pem',
};
/* eslint-enable no-restricted-syntax */

export function deviceJson({ serial, firmware, model, formFactor, fips }: Device): object {
  return { serial, firmware, model, formFactor, fips };
}

export function deviceName({ model, firmware, serial }: Device): string {
  return text.device(model, firmware, serial);
}

export function keyJson(status: KeyStatus, contents: KeyContents): object {
  const { pin, puk, managementKey } = status;
  return {
    ...deviceJson(status),
    fipsApproved: status.fipsApproved,
    pinComplexity: status.pinComplexity,
    pin: { ...secretJson(pin), lastChanged: pin.lastChanged },
    puk: { ...secretJson(puk), supported: status.capabilities.puk, markedBlocked: puk.markedBlocked },
    managementKey: {
      algorithm: managementKey.algorithm,
      isFactory: managementKey.isFactory,
      touch: managementKey.touch,
      protection: managementKey.protection,
    },
    hasChuid: contents.chuid,
    hasCcc: contents.ccc,
    slots: contents.slots.filter(isOccupied).map(slotJson),
    findings: findingsOf(status, contents).map(({ id, severity, title, detail, slot }) => {
      return { id, severity, slot: slot ?? null, title, detail };
    }),
  };
}

function secretJson({ triesLeft, triesTotal, isFactory }: SecretStatus): object {
  return { triesLeft, triesTotal, isFactory };
}

export function keyLines(status: KeyStatus, contents: KeyContents): string[] {
  const { fipsApproved } = status;
  const summary = alignRows([
    [text.model, status.model],
    [text.firmware, status.firmware],
    [text.serial, status.serial ?? text.hidden],
    [text.fipsApproved, fipsApproved === null ? null : fipsApproved ? text.approved : text.notApproved],
    [text.pinTries, triesText(status.pin)],
    [text.pinChanged, status.pin.lastChanged],
    [text.pukTries, status.capabilities.puk ? triesText(status.puk) : text.noPuk],
    [text.managementKey, managementKeyText(status)],
  ]);
  const findings = findingsOf(status, contents).flatMap(findingLines);
  const sections = [...contents.slots.filter(isOccupied).map(slotLines), findings];
  return [...summary, ...sections.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : []))];
}

function triesText({ triesLeft, triesTotal }: SecretStatus): string {
  if (triesLeft === null) return text.untold;
  if (triesTotal !== null) return text.triesOf(triesLeft, triesTotal);
  return triesLeft === 15 ? text.manyTries : String(triesLeft);
}

function managementKeyText({
  managementKey: { algorithm, isFactory, protection, touch },
}: KeyStatus): string {
  return text.managementKeyTraits(MANAGEMENT_KEY_TYPES[algorithm].name, { isFactory, protection, touch });
}

function findingLines({ severity, title, detail, fix, slot }: Finding): string[] {
  const command = fix && FIX_COMMANDS[fix].replace('SLOT', slot ?? 'SLOT');
  return [
    `[${text.severities[severity]}] ${title}`,
    `  ${detail}`,
    ...(command ? [`  ${text.fix(`pivdesk ${command}`)}`] : []),
  ];
}
