import type { Command } from 'commander';
import { hasCode } from '../../../shared/errors';
import { certificateName, isOccupied, type SlotContents } from '../../../shared/key-contents';
import { resetConfirmation } from '../../../shared/key-status';
import { ALGORITHM_NAMES } from '../../../shared/keys';
import { slotLabel } from '../../../shared/slots';
import type { Key } from '../../workflows/connection/key';
import { requireAllowed } from '../../workflows/policy';
import { requireYes } from '../answers';
import { withDatabasePassword } from '../database-password';
import { withKey } from '../open-key';
import { forceOption } from '../options';
import { deviceName } from '../reports/key';
import { say } from '../terminal/output';

export function addReset(program: Command): void {
  program
    .command('reset')
    .description('erase all PIV keys and certificates, and restore the factory PIN, PUK and management key')
    .addOption(forceOption())
    .action(reset);
}

async function reset({ force }: { force?: boolean }, command: Command): Promise<void> {
  // The workflow checks too, but nobody should be asked to confirm what will be refused.
  requireAllowed('reset');
  const { resetKey } = await import('../../workflows/access/reset');
  await withKey(command, async (key) => {
    const device = await key.use((card) => Promise.resolve(card.device));
    if (!force) {
      say(`Warning: This erases every PIV key, certificate and object on ${deviceName(device)}.`);
      say(...(await losses(key)).map((line) => `  ${line}`));
      await requireYes('Erase them for good?');
    }
    await withDatabasePassword(() => resetKey(key, { confirmation: resetConfirmation(device) }));
  });
  say('PIV is reset. The PIN is 123456, the PUK is 12345678, and the management key is the factory one.');
}

async function losses(key: Key): Promise<string[]> {
  const { readContents } = await import('../../workflows/keys/read-slots');
  try {
    const { slots } = await key.use(readContents);
    const uncertain = slots.some(({ keyState }) => keyState === 'unknown');
    return [
      ...slots.filter(isOccupied).map(describeSlot),
      ...(uncertain ? ['Any keys that this firmware cannot list'] : []),
    ];
  } catch (error) {
    // A reset is the way out for a key whose contents are broken.
    if (hasCode(error, 'card-refused', 'card-reply-invalid')) return ['Its slots could not be read'];
    throw error;
  }
}

function describeSlot({ slot, key, certificate, certificateState }: SlotContents): string {
  const parts = [
    key && `${ALGORITHM_NAMES[key.algorithm]} key`,
    certificate && `certificate for "${certificateName(certificate)}"`,
    certificateState === 'damaged' && 'damaged certificate',
  ];
  return `${slotLabel(slot)}: ${parts.filter(Boolean).join(', ')}`;
}
