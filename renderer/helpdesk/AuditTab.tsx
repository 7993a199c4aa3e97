import type { ReactNode } from 'react';
import { count } from '../../shared/wording/en/grammar';
import { AUDIT_ACTIONS, type AuditEntry } from '../../shared/helpdesk';
import { call } from '../bridge';
import { Button } from '../ui/Button';
import { InfoDialog } from '../ui/Dialog';
import { formatMoment } from '../ui/format';
import { Badge, Facts } from '../ui/layout';
import { Notice } from '../ui/Notice';
import { useOverlays } from '../ui/overlays';
import { PagedTable, useExport } from './Table';

const ACTION_NAMES: Partial<Record<string, string>> = AUDIT_ACTIONS;
const SHOWN_FAULTS = 20;

export function AuditTab(): ReactNode {
  const { open, attempt } = useOverlays();
  const exportCsv = useExport('exportAudit', 'audit.csv');

  const check = async (): Promise<void> => {
    const { entries, head, faults } = await call('checkAudit', {});
    const listed = faults
      .slice(0, SHOWN_FAULTS)
      .map(({ sequence, fault }) => `Entry ${sequence} was ${fault}.`);
    open(
      <InfoDialog title="Check of the audit log">
        {faults.length === 0 ? (
          <Notice
            tone="good"
            title={`The chain of ${count(entries, 'entry', 'entries')} is intact.`}
            role="status"
          >
            Note the hash below somewhere else. It shows later whether the whole log was rewritten.
          </Notice>
        ) : (
          <Notice
            tone="urgent"
            title={`The log was tampered with or damaged, in ${count(faults.length, 'place')}.`}
            role="alert"
          >
            {listed.join(' ')} Compare it with a backup.
          </Notice>
        )}
        <Facts facts={{ 'Last hash': <code>{head}</code> }} />
      </InfoDialog>,
    );
  };

  return (
    <PagedTable<AuditEntry>
      label="Audit log"
      searchLabel="Find by serial, operator or reason"
      empty="The log is empty."
      load={(page) => call('listAudit', page)}
      actions={
        <>
          <Button onPress={() => attempt(check)}>Check the log</Button>
          <Button onPress={exportCsv}>Export CSV</Button>
        </>
      }
      columns={{
        When: (entry) => formatMoment(entry.time),
        Who: (entry) => (
          <span className="name">
            {entry.operator ?? 'No operator'}
            <span className="hint">{entry.station}</span>
          </span>
        ),
        What: (entry) => ACTION_NAMES[entry.action] ?? entry.action,
        Key: (entry) => entry.serial,
        Why: (entry) => <span className="name">{entry.reason}</span>,
        Outcome: ({ outcome }) => (
          <Badge tone={outcome === 'done' ? 'good' : outcome === 'started' ? 'plain' : 'urgent'}>
            {outcome.replaceAll('-', ' ')}
          </Badge>
        ),
      }}
    />
  );
}
