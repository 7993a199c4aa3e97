// The machine-wide policy.
import type { Catalogue } from '../../../errors/explanation';
import type { Feature } from '../../../policy';

const FEATURES: Record<Feature, string> = {
  reset: 'Resetting a key',
  'key-import': 'Importing a private key',
  helpdesk: 'The Helpdesk',
};

export const POLICY_ERRORS = {
  'turned-off': ({ feature }: { feature: Feature }) => ({
    cause: `${FEATURES[feature]} is turned off on this computer. Nothing was changed.`,
    nextStep: 'Ask your IT department.',
  }),
  'policy-unreadable': ({ file }: { file: string }) => ({
    cause: `The policy in "${file}" cannot be understood, so reset, key import and the Helpdesk are turned off.`,
    nextStep: 'Ask your IT department to correct it, or to update PivDesk.',
  }),
} satisfies Catalogue;
