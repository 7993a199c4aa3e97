import type { ReactNode } from 'react';
import { words } from '../../shared/wording';
import { call } from '../bridge';
import { Button } from '../ui/Button';
import { optionsOf, SelectField } from '../ui/choices';
import { Badge, Row, Section } from '../ui/layout';
import { Notice } from '../ui/Notice';
import { OpenButton } from '../ui/OpenButton';
import { useOverlays } from '../ui/overlays';
import {
  AddOperatorDialog,
  ChangePassphraseDialog,
  FinishReencryptionDialog,
  RemoveOperatorDialog,
} from './operator-dialogs';
import { useLock } from './parts';
import { changingVault, type HelpdeskProps } from './queries';
import { QuickPinDialog } from './unlock-dialogs';
import { useExport } from './use-export';
import { DisconnectDialog } from './vault-dialogs';

const IDLE_MINUTES = [1, 5, 10, 15, 30, 60];

export function VaultTab({ helpdesk }: HelpdeskProps): ReactNode {
  return (
    <>
      <Operators helpdesk={helpdesk} />
      <ThisComputer helpdesk={helpdesk} />
    </>
  );
}

function Operators({ helpdesk: { vault, operator, lock } }: HelpdeskProps): ReactNode {
  const text = words.helpdesk.operators;
  const unlocked = lock === 'unlocked';
  const opens = (label: string, dialog: ReactNode, name?: string): ReactNode =>
    unlocked && (
      <OpenButton aria-label={name} dialog={dialog}>
        {label}
      </OpenButton>
    );
  return (
    <Section title={text.title} action={opens(text.add.title, <AddOperatorDialog />)}>
      {vault.reencrypting && (
        <Notice
          tone="warning"
          title={text.unfinished.notice}
          action={opens(text.unfinished.action, <FinishReencryptionDialog />)}
        >
          {text.unfinished.detail}
        </Notice>
      )}
      <div className="card">
        {vault.operators.map((name) => (
          <Row
            key={name}
            title={name}
            state={name === operator && <Badge>{text.you}</Badge>}
            actions={
              name === operator
                ? opens(text.changePassphrase.action, <ChangePassphraseDialog />)
                : opens(text.remove.button, <RemoveOperatorDialog operator={name} />, text.remove.named(name))
            }
          />
        ))}
      </div>
      {!unlocked && <p className="hint">{text.unlockToChange}</p>}
    </Section>
  );
}

function ThisComputer({ helpdesk: { idleMinutes, quickUnlock, lock } }: HelpdeskProps): ReactNode {
  const { thisComputer, autoLock, profile, disconnect } = words.helpdesk.vault;
  const { quick } = words.helpdesk.unlock;
  const { attempt } = useOverlays();
  const saveProfile = useExport('exportProfile', profile.action, 'pivdesk-profile.json');
  const minutes = [...new Set([...IDLE_MINUTES, idleMinutes])].sort((a, b) => a - b).map(String);
  const signOut = useLock({ signOut: true });

  return (
    <Section title={thisComputer}>
      <div className="card">
        <Row
          title={autoLock.title}
          actions={
            <SelectField
              name="idleMinutes"
              label={autoLock.label}
              value={String(idleMinutes)}
              options={optionsOf(minutes, (each) => autoLock.minutes(Number(each)))}
              onChange={(value) =>
                attempt(() => changingVault(call('setIdleMinutes', { minutes: Number(value) })))
              }
            />
          }
        >
          {autoLock.detail}
        </Row>
        <Row
          title={quick.rowTitle}
          state={quickUnlock && <Badge tone="good">{quick.on}</Badge>}
          actions={
            quickUnlock ? (
              <Button onPress={signOut}>{quick.turnOff}</Button>
            ) : (
              lock === 'unlocked' && <OpenButton dialog={<QuickPinDialog />}>{quick.title}</OpenButton>
            )
          }
        >
          {quick.detail}
        </Row>
        <Row title={profile.title} actions={<Button onPress={saveProfile}>{profile.action}</Button>}>
          {profile.detail}
        </Row>
        <Row
          title={disconnect.rowTitle}
          actions={<OpenButton dialog={<DisconnectDialog />}>{disconnect.action}</OpenButton>}
        >
          {disconnect.detail}
        </Row>
      </div>
    </Section>
  );
}
