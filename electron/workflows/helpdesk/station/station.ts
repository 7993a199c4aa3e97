// This computer: its settings, its profile, and the vaults that it knows.
import { hasCode, PivDeskError, type ErrorCode } from '../../../../shared/errors';
import { FolderStore, isAddress, parseAddress, PostgresStore, Vault } from '../../../helpdesk';
import type { Profile, VaultOptions, VaultStore } from '../../../helpdesk';
import { dataFolder } from '../../data-folder';
import { ifPossible } from '../if-possible';
import { DatabasePasswords, type Keychain } from './database-passwords';
import { placeFrom } from './places';
import { Profiles } from './profiles';
import { auditWitness, SettingsFile } from './settings';

/** Why a vault that was used earlier is passed over. */
const OUT_OF_REACH: readonly ErrorCode[] = [
  'vault-unreachable',
  'vault-damaged',
  'vault-key-differs',
  'database-password-needed',
  'database-login-refused',
  'database-not-trusted',
  'database-not-allowed',
  'database-too-new',
];

export interface StationOptions {
  /** Takes the place of the remembered vault, and is remembered once it has opened. */
  vault?: string;
  folder?: string;
  machineProfile?: string;
  keychain?: Keychain;
  /** Database passwords by address, shared with whoever asks for them. */
  heldPasswords?: Map<string, string>;
  openStore?: (place: string) => VaultStore;
}

export interface PlacedVault {
  place: string;
  vault: Vault;
}

export class Station {
  readonly folder: string;
  readonly settings: SettingsFile;
  readonly profiles: Profiles;
  readonly passwords: DatabasePasswords;
  readonly openStore: (place: string) => VaultStore;
  readonly vaultOptions: VaultOptions;
  private readonly vaults = new Map<string, Vault>();
  /** Disconnected, so that a read which was under way does not bring one back. */
  private readonly left = new Set<string>();
  private named?: string;
  /** Kept once known, so that the command line cannot move an open window to another vault. */
  private place?: string;

  constructor(options: StationOptions) {
    this.folder = options.folder ?? dataFolder();
    this.settings = new SettingsFile(this.folder);
    this.profiles = new Profiles(this.folder, options.machineProfile);
    this.passwords = new DatabasePasswords(this.folder, options.keychain, options.heldPasswords);
    this.openStore = options.openStore ?? ((place) => this.storeAt(place));
    this.vaultOptions = { witnessFor: (vaultId) => auditWitness(this.folder, vaultId) };
    this.place = this.named = options.vault === undefined ? undefined : this.placeOf(options.vault);
  }

  /** Takes the password out of an address, and holds it. */
  placeOf(text: string): string {
    const { place, password } = placeFrom(text);
    if (password !== undefined) this.passwords.hold(place, password);
    return place;
  }

  /** Undefined when none is configured. */
  async vaultInUse(): Promise<PlacedVault | undefined> {
    const wanted = await this.placeInUse();
    return wanted?.place === undefined ? undefined : this.open(wanted.place, wanted.publicKey);
  }

  async placeInUse(): Promise<{ place?: string; publicKey?: string } | undefined> {
    if (this.place === undefined) {
      const { vaults } = await this.settings.read();
      this.place ??= vaults.find(({ place }) => !this.left.has(place))?.place;
    }
    return this.place === undefined ? this.defaultProfileVault() : { place: this.place };
  }

  async requireVault(): Promise<PlacedVault> {
    const found = await this.vaultInUse();
    if (!found) throw new PivDeskError('vault-not-configured');
    return found;
  }

  /** As `requireVault`, but a named place may be a backup, so it does not become a vault of this computer. */
  async vaultToCopy(): Promise<PlacedVault> {
    return this.named === undefined ? this.requireVault() : this.read(this.named);
  }

  /** A profile that names a vault gets that vault or an error, never a recovery sheet. */
  async vaultForSetup({ vault: wanted }: Profile): Promise<PlacedVault | undefined> {
    if (!wanted) return this.vaultInUse();
    try {
      // This computer may reach the same vault by another path than the profile's.
      const inUse = await this.requireVault();
      await inUse.vault.refresh([wanted.publicKey]);
      return inUse;
    } catch (error) {
      if (this.named !== undefined || wanted.place === undefined) throw error;
      return this.open(wanted.place, wanted.publicKey);
    }
  }

  /** The vault in use has to answer. One that was used earlier may have gone since. */
  async vaultsHolding(serial: number): Promise<Vault[]> {
    const inUse = await this.vaultInUse();
    const earlier = (await this.settings.read()).vaults.filter(({ place }) => place !== inUse?.place);
    const vaults = inUse ? [inUse.vault] : [];
    for (const { place } of earlier) {
      try {
        const { vault } = await this.open(place);
        // The place that a vault was moved from is no longer kept up.
        if (vaults.every(({ id }) => id !== vault.id)) vaults.push(vault);
      } catch (error) {
        if (!hasCode(error, ...OUT_OF_REACH)) throw error;
      }
    }
    const enrolled = await Promise.all(vaults.map((vault) => vault.isEnrolled(serial)));
    return vaults.filter((_, index) => enrolled[index]);
  }

  async open(place: string, publicKey?: string): Promise<PlacedVault> {
    const found = await this.read(place, publicKey);
    await ifPossible(this.remember(found, place === this.named));
    return found;
  }

  private async read(place: string, publicKey?: string): Promise<PlacedVault> {
    // Damaged settings must not close a vault that was named outright.
    const known = (await this.settings.read().catch(() => undefined))?.vaults.find(
      (each) => each.place === place,
    );
    const expectedKeys = [known?.publicKey, publicKey].filter((key) => key !== undefined);
    const loaded = this.vaults.get(place);
    const vault = loaded ?? (await this.load(place));
    await vault.refresh(expectedKeys);
    if (!loaded) this.vaults.set(place, vault);
    return { place, vault };
  }

  /** Trusts whichever vault is there now. */
  async connect(place: string, created?: Vault): Promise<void> {
    const vault = created ?? (await this.load(place));
    this.left.delete(place);
    await this.remember({ place, vault }, true);
    await this.vaults.get(place)?.store.close();
    this.vaults.set(place, vault);
    this.place = place;
  }

  async disconnect(): Promise<void> {
    const place = this.place ?? (await this.settings.read()).vaults[0]?.place;
    await this.settings.update(({ vaults }) => {
      if (place !== undefined) this.left.add(place);
      return { vaults: vaults.filter((each) => each.place !== place) };
    });
    this.place = this.named = undefined;
    if (place === undefined) return;
    await this.vaults.get(place)?.store.close();
    this.vaults.delete(place);
    await this.passwords.forget(place);
  }

  /** For work on a place that is not, or not yet, a vault of this computer. */
  async withStore<T>(place: string, use: (store: VaultStore) => Promise<T>): Promise<T> {
    const store = this.openStore(place);
    try {
      return await use(store);
    } finally {
      await store.close();
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.vaults.values()].map(({ store }) => store.close()));
  }

  private storeAt(place: string): VaultStore {
    if (!isAddress(place)) return new FolderStore(place);
    return new PostgresStore(parseAddress(place).address, { password: () => this.passwords.find(place) });
  }

  private async load(place: string): Promise<Vault> {
    const store = this.openStore(place);
    return Vault.open(store, this.vaultOptions).catch(async (error: unknown) => {
      await store.close();
      throw error;
    });
  }

  private remember({ place, vault }: PlacedVault, inUse: boolean): Promise<void> {
    const entry = { place, publicKey: vault.keyring.publicKey };
    return this.settings.update(({ vaults }) => {
      if (this.left.has(place)) return {};
      const position = vaults.findIndex((each) => each.place === place);
      const others = vaults.filter((each) => each.place !== place);
      others.splice(inUse ? 0 : position < 0 ? others.length : position, 0, entry);
      return { vaults: others };
    });
  }

  /** A faulty profile is reported where it is used. It does not stop an owner from changing a PUK. */
  private async defaultProfileVault(): Promise<Profile['vault']> {
    return (await this.profiles.choose().catch(() => undefined))?.profile.vault;
  }
}
