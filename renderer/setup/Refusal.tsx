import type { ReactNode } from 'react';
import type { Problem } from '../../shared/errors';
import { words } from '../../shared/wording';
import { VaultProblem } from '../helpdesk/database-dialogs';
import { useAllowed, useLiveKey } from '../queries';
import type { KeyProps } from '../ui/KeyDialog';
import { Notice } from '../ui/Notice';

const text = words.setup.dialog.inUse;

/** Why a key cannot be set up, with only those ways forward that this computer's policy leaves open. */
export function Refusal({ yubiKey, problem }: KeyProps & { problem: Problem }): ReactNode {
  const { puk } = useLiveKey(yubiKey).status;
  const mayEnrol = useAllowed('helpdesk');
  const mayReset = useAllowed('reset');
  if (problem.code !== 'not-factory') return <VaultProblem problem={problem} />;
  return (
    <Notice tone="urgent" title={problem.cause} role="alert">
      <ul>
        {puk.isFactory && <li>{text.changePuk}</li>}
        {mayEnrol && <li>{text.enrol}</li>}
        <li>{mayReset ? text.reset : text.noReset}</li>
        <li>{text.resume}</li>
      </ul>
    </Notice>
  );
}
