// Names for what the vault stores. The command line and the errors use them too.
import type { AuditAction, PukState, WayOut } from '../../../helpdesk';

export const pukStates: Record<PukState, string> = {
  kept: 'In the vault',
  imported: 'Imported, not yet tried',
  pending: 'Change not yet confirmed',
  disclosed: 'Disclosed',
  factory: 'Factory value',
  blocked: 'Blocked',
  unknown: 'Not known',
  none: 'Key has no PUK',
};

export const waysOut: Record<WayOut, string> = {
  unblock: 'The PUK can set a new PIN. Keys and certificates are kept.',
  'repair-puk':
    'With the PIN and the management key, setting the retry limits gives the key a new PUK. Keys and certificates are kept.',
  'use-as-is': 'The keys on it still work with the PIN. Changing them, or getting a new PUK, needs a reset.',
  erase: 'Reset the key, which erases it, then revoke its certificates and set it up again.',
};

export const auditActions: Record<AuditAction, string> = {
  'create-vault': 'Created the vault',
  unlock: 'Unlocked the vault',
  'add-operator': 'Added an operator',
  'remove-operator': 'Removed an operator',
  'change-passphrase': 'Changed a passphrase',
  'recover-access': 'Used the recovery file',
  setup: 'Set up a key',
  enrol: 'Enrolled a key',
  import: 'Imported PUKs',
  'set-holder': 'Changed the holder',
  'reset-pin': 'Reset the PIN',
  reveal: 'Revealed the PUK',
  'remote-reset': 'Answered a remote request',
  'remote-receipt': 'Confirmed a remote reset',
  settle: 'Settled a pending change',
  'replace-puk': 'Replaced the PUK',
  'repair-puk': 'Repaired the PUK',
  'use-management-key': 'Used the management key',
  'change-puk': 'Changed the PUK',
  'change-retry-limits': 'Set the retry limits',
  'block-puk': 'Blocked the PUK',
  'change-management-key': 'Changed the management key',
  'factory-reset': 'Erased the key',
};
