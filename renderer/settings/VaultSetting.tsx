import type { ReactNode } from 'react';
import { words } from '../../shared/wording';
import { ConnectDatabaseDialog, VaultProblem } from '../helpdesk/database-dialogs';
import { useHelpdesk } from '../helpdesk/queries';
import { CreateVaultDialog, DisconnectDialog } from '../helpdesk/vault-dialogs';
import { Badge, Row, Section } from '../ui/layout';
import { OpenButton } from '../ui/OpenButton';

const text = words.settings.vault;

export function VaultSetting(): ReactNode {
  const { vault, vaultProblem } = useHelpdesk() ?? {};
  const chosen = !!vault || !!vaultProblem;
  return (
    <Section title={text.title}>
      {vaultProblem && <VaultProblem problem={vaultProblem} />}
      <div className="card">
        <Row
          title={vault?.name ?? (chosen ? text.notConnected : text.none)}
          state={vault && <Badge tone="good">{text.inUse}</Badge>}
          actions={
            <>
              <OpenButton dialog={<ConnectDatabaseDialog />}>{text.connect}</OpenButton>
              {chosen ? (
                <OpenButton dialog={<DisconnectDialog />}>{text.disconnect}</OpenButton>
              ) : (
                <OpenButton dialog={<CreateVaultDialog />}>{text.create}</OpenButton>
              )}
            </>
          }
        >
          {text.about}
        </Row>
      </div>
    </Section>
  );
}
