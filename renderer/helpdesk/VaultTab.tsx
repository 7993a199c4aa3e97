import type { ReactNode } from 'react';
import { count } from '../../shared/wording/en/grammar';
import { call } from '../bridge';
import { Button } from '../ui/Button';
import { optionsOf, SelectField } from '../ui/choices';
import { FormDialog } from '../ui/FormDialog';
import { Badge, Row, Section } from '../ui/layout';
import { Notice } from '../ui/Notice';
import { useOverlays } from '../ui/overlays';
import { useExport } from './Table';
import type { OpenHelpdesk } from './HelpdeskPage';
import {
  AddOperatorDialog,
  ChangePassphraseDialog,
  FinishReencryptionDialog,
  QuickPinDialog,
  RemoveOperatorDialog,
} from './operator-dialogs';
import { changingVault } from './queries';
import { UnlockDialog } from './vault-dialogs';

const IDLE_MINUTES = [1, 5, 10, 15, 30, 60];

export function VaultTab({ helpdesk }: { helpdesk: OpenHelpdesk }): ReactNode {
  const { open, attempt } = useOverlays();
  const saveProfile = useExport('exportProfile', 'pivdesk-profile.json');
  const { vault, operator, idleMinutes } = helpdesk;
  const unlocked = helpdesk.lock === 'unlocked';
  const opens = (label: string, dialog: ReactNode): ReactNode =>
    unlocked && <Button onPress={() => open(dialog)}>{label}</Button>;
  const minutes = [...new Set([...IDLE_MINUTES, idleMinutes])].sort((a, b) => a - b).map(String);

  return (
    <>
      {vault.reencrypting && (
        <Notice
          tone="warning"
          title="A change of operators or passphrases is not finished."
          action={opens('Finish', <FinishReencryptionDialog />)}
        >
          Some records are not yet encrypted again. In a database, that takes its owner's login.
        </Notice>
      )}
      <Section
        title="Operators"
        action={
          opens('Add an operator', <AddOperatorDialog />) || (
            <Button onPress={() => open(<UnlockDialog helpdesk={helpdesk} />)}>Unlock</Button>
          )
        }
      >
        <div className="card">
          {vault.operators.map((name) => (
            <Row
              key={name}
              title={name}
              state={name === operator && <Badge>You</Badge>}
              actions={
                name === operator
                  ? opens('Change passphrase', <ChangePassphraseDialog />)
                  : opens('Remove', <RemoveOperatorDialog operator={name} />)
              }
            />
          ))}
        </div>
      </Section>
      <Section title="On this computer">
        <div className="card">
          <Row
            title="Automatic lock"
            actions={
              <SelectField
                name="idleMinutes"
                label="Lock when idle for"
                value={String(idleMinutes)}
                options={optionsOf(minutes, (each) => count(Number(each), 'minute'))}
                onChange={(value) =>
                  attempt(() => changingVault(call('setIdleMinutes', { minutes: Number(value) })))
                }
              />
            }
          >
            The vault also locks with the screen.
          </Row>
          <Row
            title="Quick unlock"
            state={helpdesk.quickUnlock && <Badge tone="good">On</Badge>}
            actions={opens('Set a quick-unlock PIN', <QuickPinDialog />)}
          >
            A short PIN in place of the passphrase, until PivDesk quits.
          </Row>
          <Row
            title="Profile for other computers"
            actions={<Button onPress={saveProfile}>Save a profile</Button>}
          >
            House rules with this vault's public key. It holds no secret, so edit it and hand it out.
          </Row>
          <Row
            title="Leave this vault"
            actions={<Button onPress={() => open(<DisconnectDialog />)}>Disconnect</Button>}
          >
            This computer forgets where the vault is. Nothing in it changes.
          </Row>
        </div>
      </Section>
    </>
  );
}

export function DisconnectDialog(): ReactNode {
  return (
    <FormDialog
      title="Disconnect from the vault"
      action="Disconnect"
      submit={() => changingVault(call('disconnectVault', {})).then(() => 'Disconnected.')}
    >
      <p>Afterwards, a PUK or management key that is changed on this computer no longer reaches the vault.</p>
    </FormDialog>
  );
}
