// The machine-wide policy.
import type { Catalogue } from '../../../errors/explanation';
import type { Feature, PolicyFault } from '../../../policy';

const FEATURES: Record<Feature, string> = {
  reset: 'Resetting a key',
  'key-import': 'Importing a private key',
  helpdesk: 'The Helpdesk',
};

const FAULTS: Record<PolicyFault, string> = {
  'no-access': 'This account cannot read it.',
  'not-json': 'It is not valid JSON, which allows no comment and no comma after the last item.',
  version: 'Its "version" is not the number 1. A higher one needs a newer PivDesk.',
  fields: 'Beside "version" it takes just one field, the list "hide".',
  names: 'Its list "hide" takes only "reset", "key-import" and "helpdesk".',
};

export const POLICY_ERRORS = {
  'turned-off': ({ feature }: { feature: Feature }) => ({
    cause: `${FEATURES[feature]} is turned off on this computer. Nothing was changed.`,
    nextStep: 'Ask your IT department.',
  }),
  'policy-unreadable': ({ file, fault }: { file: string; fault: PolicyFault }) => ({
    cause: `The policy in "${file}" cannot be used, so reset, key import and the Helpdesk are turned off.`,
    nextStep: `Ask your IT department to correct it. ${FAULTS[fault]}`,
  }),
} satisfies Catalogue;
