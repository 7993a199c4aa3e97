import type { ReactNode } from 'react';
import { PivDeskError } from '../../shared/errors';
import { InfoDialog } from '../ui/Dialog';
import { KeyName, type KeyProps } from '../ui/KeyDialog';
import { ProblemNotice } from '../ui/Notice';

interface Props extends KeyProps {
  title: string;
  code: 'reset-blocked' | 'retry-limits-too-late';
}

/** Stands in for a form that this key would refuse, whatever was entered. */
export function RefusalDialog({ yubiKey, title, code }: Props): ReactNode {
  return (
    <InfoDialog title={title} subtitle={<KeyName yubiKey={yubiKey} />}>
      <ProblemNotice problem={new PivDeskError(code).problem} />
    </InfoDialog>
  );
}
