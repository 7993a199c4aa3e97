// The "Overview" page.
import type { Fix } from '../../findings';
import { count } from './grammar';

export const overview = {
  atHelpdesk: 'At the helpdesk',
  noPuk: 'None on this model',
  pukIs: 'Recovery code for the PIN',
  managementKeyIs: 'Needed to replace keys',

  checkUp: 'Check-up',
  allWell: 'Nothing needs your attention.',
  factoryUnknown:
    'This firmware does not tell whether the PIN and PUK are still the factory ones. If you never changed them, do so under "PIN and access".',
  fixes: {
    'change-pin': 'Change PIN',
    'unblock-pin': 'Unblock PIN',
    'verify-pin': 'Enter PIN',
    'change-puk': 'Change PUK',
    'repair-puk': 'Repair PUK',
    'change-management-key': 'Change management key',
    reset: 'Reset PIV',
    'generate-chuid': 'Create CHUID',
    'generate-ccc': 'Create CCC',
    renew: 'Renew',
    import: 'Import certificate',
    generate: 'Generate a key',
  } satisfies Record<Fix, string>,
  protectWithPin: 'Protect with PIN',

  about: {
    title: 'About this key',
    shape: 'Shape',
    inUse: 'In use',
    slotsUsed: (used: number, all: number): string => `${used} of ${count(all, 'slot')}`,
    fips: 'FIPS',
    fipsApproved: 'Approved mode',
    fipsPending: 'Approved once PIN, PUK and management key are changed',
    complexity: 'PIN complexity',
    complexityOn: 'Simple PINs and PUKs are refused',
    reader: 'Reader',
  },
};
