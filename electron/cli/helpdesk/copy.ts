import type { Command } from 'commander';
import { PivDeskError } from '../../../shared/errors';
import { count } from '../../../shared/wording/en/grammar';
import { jsonOption } from '../options';
import { printJson, say } from '../terminal/output';
import { withHelpdesk } from './open-helpdesk';
import { failWith } from './reports';

export function addCopy(helpdesk: Command): void {
  helpdesk
    .command('copy <destination>')
    .description('copy the vault to a folder or a database and check it; repeat it to keep a backup')
    .addOption(jsonOption())
    .action(async (destination: string, { json }: { json?: boolean }, command: Command) => {
      const report = await withHelpdesk(command, (desk) => desk.copyVault(destination));
      const { keys, records, written, auditEntries, auditFaults } = report;
      if (json) printJson(report);
      say(
        `The copy matches the vault: ${count(keys, 'key')}, ${count(records, 'record')} (${written} written now) ` +
          `and ${count(auditEntries, 'audit entry', 'audit entries')}.`,
      );
      if (auditFaults > 0) failWith(new PivDeskError('audit-broken', { faults: auditFaults }));
    });
}
