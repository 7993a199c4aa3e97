// The audit log as people read it.
import type { AuditEntry } from '../../../../shared/helpdesk';
import { words } from '../../../../shared/wording';
import { matcherFor, searchable, toCsv, type Vault } from '../../../helpdesk';

const ACTION_NAMES: Partial<Record<string, string>> = words.helpdesk.auditActions;

/** Reads only what has been added since the last time. */
export class AuditView {
  private entries: { entry: AuditEntry; text: string }[] = [];

  constructor(readonly vault: Vault) {}

  /** Newest first. */
  async search(search: string): Promise<AuditEntry[]> {
    const known = this.entries;
    const added = await this.vault.audit.entries((known.at(-1)?.entry.sequence ?? 0) + 1);
    const textOf = (entry: AuditEntry): string =>
      searchable([Object.values(entry).join(' '), ACTION_NAMES[entry.action]].join(' '));
    this.entries = known.concat(added.map((entry) => ({ entry, text: textOf(entry) })));
    const matches = matcherFor(search);
    return this.entries.flatMap(({ entry, text }) => (matches(text) ? entry : [])).reverse();
  }
}

export function auditCsv(entries: readonly AuditEntry[]): Uint8Array {
  const columns = [
    'sequence',
    'time',
    'operator',
    'station',
    'action',
    'serial',
    'reason',
    'outcome',
  ] as const;
  return toCsv(
    columns,
    entries.map((entry) => columns.map((column) => entry[column])),
  );
}
