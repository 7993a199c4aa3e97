import type { ReactNode } from 'react';
import { PivDeskError, type Problem } from '../../shared/errors';
import { words } from '../../shared/wording';
import { call } from '../bridge';
import { FormDialog } from '../ui/FormDialog';
import { ProblemNotice } from '../ui/Notice';
import { OpenButton } from '../ui/OpenButton';

const text = words.shell.release;

export function ReaderProblem({ problem }: { problem: Problem }): ReactNode {
  const release = problem.code === 'key-busy' && (
    <OpenButton dialog={<ReleaseDialog />}>{text.open}</OpenButton>
  );
  return <ProblemNotice problem={problem} action={release} />;
}

function ReleaseDialog(): ReactNode {
  return (
    <FormDialog
      title={text.title}
      action={text.action}
      warnings={[new PivDeskError('would-stop-gnupg').problem]}
      submit={async (consents) => {
        await call('releaseFromGnuPG', { consents });
        return text.done;
      }}
    >
      <p>{text.intro}</p>
    </FormDialog>
  );
}
