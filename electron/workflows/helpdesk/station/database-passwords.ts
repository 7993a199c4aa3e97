// Database passwords: in memory until PivDesk quits, and on the disk only as the system's keychain sealed them.
import path from 'node:path';
import { z } from 'zod';
import { PivDeskError } from '../../../../shared/errors';
import { sha256 } from '../../../helpdesk';
import { discardSaved, readSaved, writeSaved } from '../../saved-json';

export interface Keychain {
  /** False where sealing would only disguise the text. */
  isAvailable(): Promise<boolean>;
  seal(text: string): Promise<Buffer>;
  open(sealed: Buffer): Promise<string>;
}

const SAVED = { version: 1, schema: z.object({ sealed: z.base64() }) };

/** Each belongs to a whole address, so it never goes to another server, user or authority. */
export class DatabasePasswords {
  constructor(
    private readonly folder: string,
    private readonly keychain?: Keychain,
    private readonly held = new Map<string, string>(),
  ) {}

  async canRemember(): Promise<boolean> {
    return (await this.keychain?.isAvailable()) ?? false;
  }

  /** One that the keychain no longer opens is asked for again. */
  async find(place: string): Promise<string | undefined> {
    if (this.held.has(place) || !this.keychain) return this.held.get(place);
    try {
      const saved = await readSaved(this.fileFor(place), SAVED);
      return saved && (await this.keychain.open(Buffer.from(saved.sealed, 'base64')));
    } catch {
      return undefined;
    }
  }

  hold(place: string, password: string): void {
    this.held.set(place, password);
  }

  /** Keeps the password only if `work` succeeds with it. */
  async trying<T>(
    place: string,
    { password, remember = false }: { password?: string; remember?: boolean },
    work: () => Promise<T>,
  ): Promise<T> {
    if (!password) return work();
    if (remember && !(await this.canRemember())) throw new PivDeskError('keychain-unavailable');
    const before = this.held.get(place);
    this.hold(place, password);
    const result = await work().catch((error: unknown) => {
      if (before === undefined) this.held.delete(place);
      else this.hold(place, before);
      throw error;
    });
    if (remember && this.keychain) {
      const sealed = (await this.keychain.seal(password)).toString('base64');
      await writeSaved(this.fileFor(place), SAVED, { sealed });
    } else if (this.keychain) await discardSaved(this.fileFor(place));
    return result;
  }

  async forget(place: string): Promise<void> {
    this.held.delete(place);
    await discardSaved(this.fileFor(place));
  }

  private fileFor(place: string): string {
    return path.join(this.folder, 'database-passwords', `${sha256(place)}.json`);
  }
}
