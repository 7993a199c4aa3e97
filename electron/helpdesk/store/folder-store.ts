// A vault in a folder. docs/helpdesk-formats.md gives the layout. It takes no locks, which shares do not keep well.
import fs from 'node:fs/promises';
import path from 'node:path';
import { EMPTY } from '../../../shared/bytes';
import { PivDeskError } from '../../../shared/errors';
import { words } from '../../../shared/wording';
import { codeOf, createFile, makeFolders, replaceFile } from './durable-files';
import {
  MAX_ITEM_BYTES,
  UNREADABLE,
  type StoredAuditEntry,
  type StoredRecord,
  type VaultStore,
} from './store';

const FAN_OUT = 1000;
const NUMBERED_FOLDER = /^\d+$/;
const NUMBERED_FILE = /^\d{9}\.json$/;
const RECORD_FILE = /^[^.].*\.age$/;
/** Windows denies access with EPERM. */
const ONE_FILE_LOST = ['EACCES', 'EPERM', 'EIO'];

const digits = (value: number, width: number): string => String(value).padStart(width, '0');
const numberedFile = (value: number): string => `${digits(value, 9)}.json`;
const auditFolder = (group: number): string[] => ['audit', digits(group, 6)];
const recordFolder = (serial: number): string[] => ['records', digits(serial % FAN_OUT, 3), String(serial)];

export class FolderStore implements VaultStore {
  readonly name: string;

  constructor(private readonly root: string) {
    this.name = path.basename(root) || root;
  }

  async keyrings(): Promise<Uint8Array[]> {
    const revisions = await this.numbers(['keyring'], NUMBERED_FILE);
    return Promise.all(revisions.map((revision) => this.read(['keyring', numberedFile(revision)])));
  }

  async addKeyring(revision: number, bytes: Uint8Array): Promise<boolean> {
    if (revision === 1)
      await this.writing(() => fs.mkdir(path.join(this.root, 'keyring'), { recursive: true }));
    return this.create(['keyring'], numberedFile(revision), bytes);
  }

  async serials(): Promise<number[]> {
    const serials: number[] = [];
    for (const group of await this.numbers(['records'], NUMBERED_FOLDER)) {
      for (const serial of await this.numbers(['records', digits(group, 3)], NUMBERED_FOLDER))
        serials.push(serial);
    }
    // A typed array sorts without calling back, which spares a large vault a stall.
    return Array.from(new Float64Array(serials).sort());
  }

  async records(serial: number): Promise<StoredRecord[]> {
    const folder = recordFolder(serial);
    const names = await this.recordNames(serial);
    return Promise.all(
      names.map(async (name) => ({ name, bytes: await this.read([...folder, `${name}.age`]) })),
    );
  }

  async recordNames(serial: number): Promise<string[]> {
    const files = (await this.list(recordFolder(serial))).filter((file) => RECORD_FILE.test(file));
    return files.sort().map((file) => path.parse(file).name);
  }

  addRecord(serial: number, { name, bytes }: StoredRecord): Promise<boolean> {
    return this.create(recordFolder(serial), `${name}.age`, bytes);
  }

  resealRecord(serial: number, { name, bytes }: StoredRecord): Promise<void> {
    return this.writing(() =>
      replaceFile(path.join(this.root, ...recordFolder(serial), `${name}.age`), bytes),
    );
  }

  async *auditEntries(from: number): AsyncGenerator<StoredAuditEntry> {
    for (const group of await this.numbers(['audit'], NUMBERED_FOLDER)) {
      if (group < Math.floor(from / FAN_OUT)) continue;
      for (const sequence of await this.sequencesIn(group)) {
        if (sequence >= from) yield await this.auditEntry(group, sequence);
      }
    }
  }

  async ownAuditEntry(sequence: number): Promise<StoredAuditEntry | undefined> {
    const group = Math.floor(sequence / FAN_OUT);
    const present = (await this.list(auditFolder(group))).includes(numberedFile(sequence));
    return present ? this.auditEntry(group, sequence) : undefined;
  }

  async lastAuditEntry(): Promise<StoredAuditEntry | undefined> {
    for (const group of (await this.numbers(['audit'], NUMBERED_FOLDER)).reverse()) {
      const sequence = (await this.sequencesIn(group)).at(-1);
      if (sequence !== undefined) return this.auditEntry(group, sequence);
    }
    return undefined;
  }

  addAuditEntry({ sequence, bytes }: StoredAuditEntry): Promise<boolean> {
    return this.create(auditFolder(Math.floor(sequence / FAN_OUT)), numberedFile(sequence), bytes);
  }

  close(): Promise<void> {
    return Promise.resolve();
  }

  /** A misplaced file must not count as the last entry, whose successor's number would be taken for ever. */
  private async sequencesIn(group: number): Promise<number[]> {
    const sequences = await this.numbers(auditFolder(group), NUMBERED_FILE);
    return sequences.filter((sequence) => Math.floor(sequence / FAN_OUT) === group);
  }

  private async auditEntry(group: number, sequence: number): Promise<StoredAuditEntry> {
    return { sequence, bytes: await this.read([...auditFolder(group), numberedFile(sequence)]) };
  }

  private async numbers(folder: string[], pattern: RegExp): Promise<number[]> {
    const names = (await this.list(folder)).filter((name) => pattern.test(name));
    return names.map((name) => parseInt(name, 10)).sort((a, b) => a - b);
  }

  private async list(folder: string[]): Promise<string[]> {
    try {
      return await fs.readdir(path.join(this.root, ...folder));
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') throw this.failure('vault-unreachable', error);
      await this.requirePresent();
      return [];
    }
  }

  private async read(file: string[]): Promise<Uint8Array> {
    const place = path.join(this.root, ...file);
    try {
      const found = await fs.stat(place);
      return found.isFile() && found.size <= MAX_ITEM_BYTES ? await fs.readFile(place) : EMPTY;
    } catch (error) {
      // One file that another account made private, or that the disk lost, must not close the whole vault.
      if (ONE_FILE_LOST.includes(codeOf(error)) && file[0] !== 'keyring') return UNREADABLE;
      throw this.failure('vault-unreachable', error);
    }
  }

  private async create(folder: string[], file: string, bytes: Uint8Array): Promise<boolean> {
    await this.requirePresent();
    return this.writing(async () => createFile(path.join(await makeFolders(this.root, folder), file), bytes));
  }

  private async requirePresent(): Promise<void> {
    await fs.access(path.join(this.root, 'keyring')).catch((error: unknown) => {
      throw this.failure('vault-unreachable', error);
    });
  }

  private writing<T>(write: () => Promise<T>): Promise<T> {
    return write().catch((error: unknown) => {
      throw this.failure('vault-not-writable', error);
    });
  }

  private failure(code: 'vault-unreachable' | 'vault-not-writable', error: unknown): PivDeskError {
    const reason = words.vault.folderReason(codeOf(error));
    return new PivDeskError(code, { name: this.name, reason });
  }
}
