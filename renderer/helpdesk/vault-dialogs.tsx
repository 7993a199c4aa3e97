// Creating a vault, and leaving one.
import { useId, type ReactNode } from 'react';
import type { FileHandle } from '../../shared/contract/desk';
import { words } from '../../shared/wording';
import { call } from '../bridge';
import { RadioField } from '../ui/choices';
import { InfoDialog } from '../ui/Dialog';
import { chosen, FileField } from '../ui/files';
import { useFields } from '../ui/form-state';
import { FormDialog } from '../ui/FormDialog';
import { Busy, Notice } from '../ui/Notice';
import { DatabaseFields, databaseRequest, useDatabaseFields } from './database-dialogs';
import { NewPassphraseFields, OperatorNameField } from './fields';
import { changingVault, useHelpdesk } from './queries';

const { create, created, disconnect } = words.helpdesk.vault;

const PLACES = [
  { value: 'folder', label: create.folder },
  { value: 'database', label: create.database, hint: create.databaseHint },
] as const;

export function CreateVaultDialog(): ReactNode {
  const database = useDatabaseFields();
  const { values, bind } = useFields({
    place: 'folder' as (typeof PLACES)[number]['value'],
    folder: undefined as FileHandle | undefined,
    operator: '',
    passphrase: '',
  });
  return (
    <FormDialog
      title={create.title}
      action={create.action}
      busy={<Busy>{create.busy}</Busy>}
      submit={async () => {
        const file = await call('chooseDestination', {
          title: create.saveTitle,
          fileName: 'pivdesk-recovery.txt',
        });
        const { place, folder, ...login } = values;
        const where = place === 'folder' ? { folder: chosen(folder) } : databaseRequest(database);
        await changingVault(call('createVault', { ...where, ...login, destination: file.id }));
        return { next: <FirstStepsDialog recoveryFile={file.name} /> };
      }}
    >
      <RadioField {...bind('place')} compact label={create.place} options={PLACES} />
      {values.place === 'database' ? (
        <DatabaseFields {...database} />
      ) : (
        <FileField {...bind('folder')} folder label={create.folderField} hint={create.folderHint} />
      )}
      <OperatorNameField {...bind('operator')} hint={create.operatorHint} />
      <NewPassphraseFields {...bind('passphrase')} />
      <Notice tone="note" title={create.recoveryTitle}>
        {create.recoveryDetail}
      </Notice>
    </FormDialog>
  );
}

/** A message that fades would be too easy to miss, with the recovery file still lying about. */
function FirstStepsDialog({ recoveryFile }: { recoveryFile: string }): ReactNode {
  const id = useId();
  return (
    <InfoDialog title={created.title} describedBy={id}>
      <div id={id}>
        <Notice tone="warning" title={created.moveFile(recoveryFile)}>
          {created.whyMove}
        </Notice>
      </div>
      <h3>{created.next}</h3>
      <ol className="steps">
        {created.steps.map((step) => (
          <li key={step}>{step}</li>
        ))}
      </ol>
    </InfoDialog>
  );
}

export function DisconnectDialog(): ReactNode {
  const batchRuns = useHelpdesk()?.batch?.running;
  const leave = async (): Promise<string> => {
    // Without a vault there is no Batch tab to stop it from.
    if (batchRuns) await changingVault(call('stopBatch', {}));
    await call('disconnectVault', {});
    const { vault, vaultProblem } = await call('helpdeskStatus', {});
    return (vault ?? vaultProblem) ? disconnect.anotherApplies : disconnect.done;
  };
  return (
    <FormDialog title={disconnect.title} action={disconnect.action} submit={() => changingVault(leave())}>
      <p>{disconnect.detail}</p>
      <p>{disconnect.afterwards}</p>
      {batchRuns && <Notice tone="warning" title={disconnect.stopsBatch} />}
    </FormDialog>
  );
}
