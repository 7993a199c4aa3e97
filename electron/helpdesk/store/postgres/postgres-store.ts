// A vault in PostgreSQL. docs/team-vault.md gives the roles. Each write is one statement, committed on its own.
import type { QueryResult, QueryResultRow } from 'pg';
import { PivDeskError } from '../../../../shared/errors';
import { words } from '../../../../shared/wording';
import type { StoredAuditEntry, StoredRecord, VaultStore } from '../store';
import { nameOf, type DatabaseAddress } from './address';
import { Connection, type ConnectionChoices } from './connection';
import { unreachable } from './failures';
import { migrate, MIGRATIONS, READ_VERSION } from './migrations';

const text = words.vault.database.deeds;

/** Long lists come in pages, so that no reply holds up the event loop. */
const SERIALS_PER_PAGE = 5000;
const ENTRIES_PER_PAGE = 500;

type RecordRow = StoredRecord & { serial: string };

export class PostgresStore implements VaultStore {
  readonly name: string;
  private readonly connection: Connection;
  private checked?: Promise<void>;
  private gathering?: { serials: number[]; rows: Promise<RecordRow[]> };

  constructor(address: DatabaseAddress, choices: ConnectionChoices = {}) {
    this.name = nameOf(address);
    this.connection = new Connection(address, choices);
  }

  async prepare(): Promise<void> {
    await this.connection.transaction(text.create, migrate);
    await this.requireVersion();
  }

  async keyrings(): Promise<Uint8Array[]> {
    const sql = 'SELECT content FROM pivdesk.keyrings ORDER BY revision';
    const { rows } = await this.query<{ content: Uint8Array }>(text.open, sql);
    if (rows.length === 0) throw unreachable(this.connection.address, words.vault.database.server.noVault);
    return rows.map(({ content }) => content);
  }

  async addKeyring(revision: number, bytes: Uint8Array): Promise<boolean> {
    await (revision === 1 ? this.prepare() : this.requireVault());
    const sql = 'INSERT INTO pivdesk.keyrings (revision, content) VALUES ($1, $2) ON CONFLICT DO NOTHING';
    return (await this.connection.query(text.changeOperators, sql, [revision, bytes])).rowCount === 1;
  }

  async serials(): Promise<number[]> {
    const sql = 'SELECT DISTINCT serial FROM pivdesk.records WHERE serial > $1 ORDER BY serial LIMIT $2';
    const serials: number[] = [];
    for (;;) {
      const page = [serials.at(-1) ?? -1, SERIALS_PER_PAGE];
      const { rows } = await this.query<{ serial: string }>(text.listKeys, sql, page);
      for (const { serial } of rows) serials.push(Number(serial));
      if (rows.length < SERIALS_PER_PAGE) return serials;
    }
  }

  /** Calls that are made together share one round trip. */
  async records(serial: number): Promise<StoredRecord[]> {
    if (!this.gathering) {
      const sql =
        'SELECT serial, name, content AS bytes FROM pivdesk.records WHERE serial = ANY ($1) ORDER BY name';
      const serials: number[] = [];
      const rows = Promise.resolve().then(async () => {
        this.gathering = undefined;
        return (await this.query<RecordRow>(text.readRecords, sql, [serials])).rows;
      });
      this.gathering = { serials, rows };
    }
    this.gathering.serials.push(serial);
    const own = (await this.gathering.rows).filter((row) => Number(row.serial) === serial);
    return own.map(({ name, bytes }) => ({ name, bytes }));
  }

  async recordNames(serial: number): Promise<string[]> {
    const sql = 'SELECT name FROM pivdesk.records WHERE serial = $1 ORDER BY name';
    const { rows } = await this.query<{ name: string }>(text.lookUp, sql, [serial]);
    return rows.map(({ name }) => name);
  }

  async addRecord(serial: number, { name, bytes }: StoredRecord, keyringRevision?: number): Promise<boolean> {
    const sql = `INSERT INTO pivdesk.records (serial, name, content, keyring_revision)
      VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING`;
    return (await this.query(text.addRecords, sql, [serial, name, bytes, keyringRevision])).rowCount === 1;
  }

  async resealRecord(serial: number, { name, bytes }: StoredRecord): Promise<void> {
    const sql = 'UPDATE pivdesk.records SET content = $3 WHERE serial = $1 AND name = $2';
    await this.query(text.reencrypt, sql, [serial, name, bytes]);
  }

  async resealRefusal(): Promise<PivDeskError | undefined> {
    const sql = "SELECT WHERE has_column_privilege('pivdesk.records', 'content', 'UPDATE')";
    if ((await this.query(text.open, sql)).rowCount === 1) return undefined;
    const { user } = this.connection.address;
    return new PivDeskError('database-not-allowed', { user, what: text.reencrypt });
  }

  async *auditEntries(from: number): AsyncGenerator<StoredAuditEntry> {
    const sql =
      'SELECT sequence, content AS bytes FROM pivdesk.audit WHERE sequence >= $1::bigint ORDER BY sequence LIMIT $2';
    for (let next = from; ;) {
      const { rows } = await this.query<StoredAuditEntry>(text.readLog, sql, [next, ENTRIES_PER_PAGE]);
      yield* rows;
      const last = rows[ENTRIES_PER_PAGE - 1];
      if (!last) return;
      next = last.sequence + 1;
    }
  }

  async ownAuditEntry(sequence: number): Promise<StoredAuditEntry | undefined> {
    const sql = 'SELECT sequence, content AS bytes FROM pivdesk.audit_for_adding WHERE sequence = $1';
    return (await this.query<StoredAuditEntry>(text.addToLog, sql, [sequence])).rows[0];
  }

  async lastAuditEntry(): Promise<StoredAuditEntry | undefined> {
    const sql = 'SELECT sequence, content AS bytes FROM pivdesk.last_audit_entry';
    return (await this.query<StoredAuditEntry>(text.addToLog, sql)).rows[0];
  }

  async addAuditEntry({ sequence, bytes }: StoredAuditEntry): Promise<boolean> {
    const sql = 'INSERT INTO pivdesk.audit (sequence, content) VALUES ($1, $2) ON CONFLICT DO NOTHING';
    return (await this.query(text.addToLog, sql, [sequence, bytes])).rowCount === 1;
  }

  close(): Promise<void> {
    return this.connection.close();
  }

  private async query<Row extends QueryResultRow>(
    what: string,
    sql: string,
    values?: unknown[],
  ): Promise<QueryResult<Row>> {
    await this.requireVault();
    return this.connection.query<Row>(what, sql, values);
  }

  /** Checked until it has once been true. */
  private requireVault(): Promise<void> {
    const check = async (): Promise<void> => {
      await this.requireVersion();
      const { rowCount } = await this.connection.query(text.open, 'SELECT FROM pivdesk.keyrings LIMIT 1');
      if (rowCount === 0) throw unreachable(this.connection.address, words.vault.database.server.noVault);
    };
    return (this.checked ??= check().catch((error: unknown) => {
      this.checked = undefined;
      throw error;
    }));
  }

  private async requireVersion(): Promise<void> {
    const { rows } = await this.connection.query<{ version: number }>(text.open, READ_VERSION);
    const version = rows[0]?.version ?? 0;
    if (version > MIGRATIONS.length) throw new PivDeskError('database-too-new', { name: this.name });
    if (version < MIGRATIONS.length) await this.connection.transaction(text.upgrade, migrate);
  }
}
