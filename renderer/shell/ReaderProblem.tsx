import type { ReactNode } from 'react';
import { PivDeskError, type Problem } from '../../shared/errors';
import { words } from '../../shared/wording';
import { call } from '../bridge';
import { Button } from '../ui/Button';
import { FormDialog } from '../ui/FormDialog';
import { ProblemNotice } from '../ui/Notice';
import { useOverlays } from '../ui/overlays';

const text = words.shell.release;

export function ReaderProblem({ problem }: { problem: Problem }): ReactNode {
  const { open } = useOverlays();
  const release = problem.code === 'key-busy' && (
    <Button onPress={() => open(<ReleaseDialog />)}>{text.open}</Button>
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
