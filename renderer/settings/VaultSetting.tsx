import type { ReactNode } from 'react';
import { words } from '../../shared/wording';
import { ConnectDatabaseDialog, VaultProblem } from '../helpdesk/database-dialogs';
import { useHelpdesk } from '../helpdesk/queries';
import { CreateVaultDialog, DisconnectDialog } from '../helpdesk/vault-dialogs';
import { Button } from '../ui/Button';
import { Badge, Row, Section } from '../ui/layout';
import { useOverlays } from '../ui/overlays';

const text = words.settings.vault;

export function VaultSetting(): ReactNode {
  const { open } = useOverlays();
  const { vault, vaultProblem } = useHelpdesk() ?? {};
  const chosen = !!vault || !!vaultProblem;
  const opens = (label: string, dialog: ReactNode): ReactNode => (
    <Button onPress={() => open(dialog)}>{label}</Button>
  );
  return (
    <Section title={text.title}>
      {vaultProblem && <VaultProblem problem={vaultProblem} />}
      <div className="card">
        <Row
          title={vault?.name ?? (chosen ? text.notConnected : text.none)}
          state={vault && <Badge tone="good">{text.inUse}</Badge>}
          actions={
            <>
              {opens(text.connect, <ConnectDatabaseDialog />)}
              {chosen
                ? opens(text.disconnect, <DisconnectDialog />)
                : opens(text.create, <CreateVaultDialog />)}
            </>
          }
        >
          {text.about}
        </Row>
      </div>
    </Section>
  );
}
