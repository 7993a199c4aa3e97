// Copies a vault byte for byte, so it needs no passphrase. It never writes to the source, which may be in use.
import { hasCode, PivDeskError } from '../../../shared/errors';
import type { CopyReport } from '../../../shared/helpdesk';
import { words } from '../../../shared/wording';
import { UNREADABLE, type VaultStore } from '../store/store';
import { AuditLog } from './audit';
import { inBatches, type Progress } from './in-batches';
import { readChain } from './keyring';

const text = words.vault.copy;

const AGE_INTRO = 'age-encryption.org/v1\n-> X25519 ';
const TAG_BYTES = 16;
/** A name becomes a file's, and anyone who can add to a database can choose it. */
const PLAIN_NAME = /^\w[^\p{Cc}/\\:]{0,199}$/u;

const same = (a: Uint8Array, b: Uint8Array | undefined): boolean => !!b && Buffer.compare(a, b) === 0;

/** Re-encryption keeps the length and changes both ends. Damage, which must not reach a backup, does not. */
function isResealed(now: Uint8Array, before: Uint8Array): boolean {
  const start = (bytes: Uint8Array): Uint8Array => bytes.subarray(0, AGE_INTRO.length + TAG_BYTES);
  return (
    now.length === before.length &&
    Buffer.from(start(now)).toString('latin1').startsWith(AGE_INTRO) &&
    !same(start(now), start(before)) &&
    !same(now.subarray(-TAG_BYTES), before.subarray(-TAG_BYTES))
  );
}

/** Adds what an earlier copy lacks, and reads all of it back. One that was cut short is finished by the next. */
export async function copyVault(
  from: VaultStore,
  to: VaultStore,
  onProgress?: Progress,
): Promise<CopyReport> {
  const copy = new Copy(from, to);
  await copy.requireFit();
  // In this order, each logged deed has its records and each record has its key.
  await copy.keyrings();
  await copy.audit();
  const serials = [...new Set([...(await from.serials()), ...(await to.serials())])];
  await inBatches(serials, (serial) => copy.records(serial), onProgress);
  await copy.keyrings();

  const [first] = copy.differences;
  if (first) throw new PivDeskError('copy-differs', { differences: copy.differences.length, first });
  const { entries, faults } = await new AuditLog(to).check();
  return { keys: serials.length, ...copy.counts, auditEntries: entries, auditFaults: faults.length };
}

class Copy {
  readonly differences: string[] = [];
  readonly counts = { records: 0, written: 0 };
  private rekeyed = false;
  private copiedEntries = 0;

  constructor(
    private readonly from: VaultStore,
    private readonly to: VaultStore,
  ) {}

  async requireFit(): Promise<void> {
    const revisions = await this.from.keyrings();
    readChain(revisions);
    // A login that may not read fails here, before there is half a copy.
    await this.from.records(0);
    const present = await this.to.keyrings().catch((error: unknown) => {
      if (hasCode(error, 'vault-unreachable')) return [];
      throw error;
    });
    if (present.length === 0) return;
    const strange = present.findIndex((bytes, index) => !same(bytes, revisions[index]));
    if (strange === 0) throw new PivDeskError('copy-refused', { why: text.otherVault });
    const last = await this.to.lastAuditEntry();
    // One that the source has lost altogether is a difference, and no reason to stop backing up.
    const original = last && (await this.from.ownAuditEntry(last.sequence));
    const ahead = (last?.sequence ?? 0) > ((await this.from.lastAuditEntry())?.sequence ?? 0);
    if (strange > 0 || ahead || (original && !same(original.bytes, last.bytes)))
      throw new PivDeskError('copy-refused', { why: text.destinationAhead });
    this.copiedEntries = last?.sequence ?? 0;
  }

  async keyrings(): Promise<void> {
    const revisions = await this.from.keyrings();
    this.rekeyed = new Set(readChain(revisions).publicKeys).size > 1;
    const present = await this.to.keyrings().catch(() => []);
    for (const [index, bytes] of revisions.entries()) {
      if (index >= present.length) await this.to.addKeyring(index + 1, bytes);
    }
    const copied = await this.to.keyrings();
    if (revisions.some((bytes, index) => !same(bytes, copied[index]))) this.differences.push(text.operators);
  }

  /** In order, so that a copy that is cut short still has a whole chain. */
  async audit(): Promise<void> {
    let end = this.copiedEntries;
    for await (const entry of this.from.auditEntries(end + 1)) {
      await this.to.addAuditEntry(entry);
      end = entry.sequence;
    }

    const copies = this.to.auditEntries(1)[Symbol.asyncIterator]();
    let copied = await copies.next();
    const differs = (sequence: number): number => this.differences.push(text.auditEntry(sequence));
    for await (const { sequence, bytes } of this.from.auditEntries(1)) {
      for (; !copied.done && copied.value.sequence < sequence; copied = await copies.next())
        differs(copied.value.sequence);
      // What desks have logged since is for the next copy.
      if (sequence > end) return;
      const match = !copied.done && copied.value.sequence === sequence ? copied.value : undefined;
      if (!same(bytes, match?.bytes)) differs(sequence);
      if (match) copied = await copies.next();
    }
  }

  async records(serial: number): Promise<void> {
    const read = async (store: VaultStore): Promise<Map<string, Uint8Array>> =>
      new Map((await store.records(serial)).map(({ name, bytes }) => [name, bytes]));
    const [originals, before] = await Promise.all([read(this.from), read(this.to)]);
    let written = 0;
    for (const [name, bytes] of originals) {
      if (bytes === UNREADABLE) continue;
      const old = before.get(name);
      if (!old && PLAIN_NAME.test(name)) await this.to.addRecord(serial, { name, bytes });
      else if (old && this.rekeyed && isResealed(bytes, old))
        await this.to.resealRecord(serial, { name, bytes });
      else continue;
      written++;
    }
    const after = written > 0 ? await read(this.to) : before;
    for (const name of new Set([...originals.keys(), ...after.keys()])) {
      const original = originals.get(name);
      if (original === UNREADABLE) this.differences.push(text.unreadableRecord(serial));
      else if (!original || !same(original, after.get(name))) this.differences.push(text.record(serial));
    }
    this.counts.records += originals.size;
    this.counts.written += written;
  }
}
