// A key and its record, side by side for one transaction: where the two are brought to agree.
import { fromHex } from '../../../../shared/bytes';
import type { Credentials } from '../../../../shared/contract/common';
import { hasCode, PivDeskError } from '../../../../shared/errors';
import { wayOut, type WayOut } from '../../../../shared/helpdesk';
import { FACTORY_MANAGEMENT_KEY } from '../../../../shared/management-keys';
import { generateSecret } from '../../../../shared/pin-rules';
import { words } from '../../../../shared/wording';
import type { Fact, KeyHistory, UnlockedVault } from '../../../helpdesk';
import * as piv from '../../../piv';
import { readSecretStatus } from '../../access/status';
import { usingPuk } from '../../access/tries';
import type { OpenKey } from '../../connection/key';
import { deviceOf, earliestExpiry, serialOf } from '../at-hand';
import { findPuk, provePuk } from './find-puk';
import { savingFirst } from '../keeper';

const text = words.vault.noPuk;

/** A key that is plugged in many times a day gets one note of contact. */
const CONTACT_INTERVAL_MS = 12 * 3600 * 1000;

export class Contact {
  constructor(
    readonly desk: UnlockedVault,
    readonly card: OpenKey,
    readonly history: KeyHistory,
  ) {}

  static async withEnrolled(desk: UnlockedVault, card: OpenKey): Promise<Contact> {
    return new Contact(desk, card, await desk.enrolledHistory(serialOf(card)));
  }

  readonly add = (fact: Fact): Promise<void> =>
    this.desk.add(this.history, { device: deviceOf(this.card), ...fact });

  /** The management key has no retry counter, so this costs nothing. One that needs a touch is left alone. */
  async findManagementKey({ mayTouch = false } = {}): Promise<string | undefined> {
    const info = await piv.readManagementKeyInfo(this.card);
    if (!mayTouch && info.touch !== undefined && info.touch !== 'never') return undefined;
    const values = info.isFactory ? [FACTORY_MANAGEMENT_KEY] : this.history.values('managementKey');
    for (const value of values) {
      if (await piv.authenticate(this.card, info, this.card.secret(fromHex(value)))) return value;
    }
    return undefined;
  }

  async settleManagementKey(): Promise<string | undefined> {
    const { history } = this;
    const managementKey = await this.findManagementKey();
    if (managementKey === undefined) return undefined;
    if (history.isSettled('managementKey') && history.values('managementKey')[0] === managementKey)
      return managementKey;

    // Setup changes the management key last, so it vouches for the PUK that was saved with it.
    const [likeliest] = history.candidates.puk;
    const vouches = history.candidates.managementKey.some(
      ({ value, change }) => value === managementKey && change !== undefined && change === likeliest?.change,
    );
    const puk = vouches && managementKey !== FACTORY_MANAGEMENT_KEY ? likeliest?.value : undefined;
    await this.add({ event: 'confirmed', managementKey, puk });
    return managementKey;
  }

  /** Runs `use` with the PUK that the card holds, and records which one that was. */
  async withPuk(
    { consents }: Pick<Credentials, 'consents'>,
    use = (puk: string): Promise<void> => provePuk(this.card, puk),
  ): Promise<string> {
    const { card, history } = this;
    if (!card.capabilities.puk) throw await this.noWayBack(text.none);
    const onRefused = (puk: string): Promise<void> => this.add({ event: 'refused', puk });
    const search = {
      puks: history.values('puk'),
      refusedBefore: history.pukRefused,
      consents,
      use,
      onRefused,
    };
    const puk = await findPuk(card, search).catch(async (error: unknown) => {
      if (!hasCode(error, 'puk-blocked')) throw error;
      if (!history.pukBlocked) await this.add({ event: 'note', pukBlocked: true });
      throw await this.noWayBack(text.blocked);
    });
    if (puk === undefined) throw await this.noWayBack(text.unknown);
    const agreed = history.isSettled('puk') && history.values('puk')[0] === puk && !history.pukBlocked;
    if (!agreed) await this.add({ event: 'confirmed', puk });
    return puk;
  }

  /** `current` has just been accepted. */
  replacePuk(current: string): Promise<void> {
    const { card } = this;
    const puk = generateSecret();
    return savingFirst(this.add, { values: { puk } }, () =>
      usingPuk(card, () => piv.changeSecret(card, 'PUK', current, puk)),
    );
  }

  /** Records the contact, and what it shows at no cost. */
  async note(): Promise<void> {
    const { card, history } = this;
    const certificateExpiry = await earliestExpiry(card);
    const { triesLeft } = await readSecretStatus(card, 'PUK');
    const pukBlocked =
      card.capabilities.metadata && card.capabilities.puk ? triesLeft === 0 : history.pukBlocked;
    const recent = Date.now() - Date.parse(history.lastContact ?? '') < CONTACT_INTERVAL_MS;
    if (recent && certificateExpiry === history.certificateExpiry && pukBlocked === history.pukBlocked)
      return;
    await this.add({ event: 'note', certificateExpiry, pukBlocked });
  }

  async waysOut(): Promise<{ ifPinForgotten: WayOut; ifPinKnown: WayOut }> {
    const { card, history } = this;
    const { triesLeft, isFactory } = await readSecretStatus(card, 'PUK');
    const blocked = triesLeft === null ? history.pukBlocked : triesLeft === 0;
    const puk = !blocked && (isFactory === true || history.values('puk').length > 0);
    const { keyStored, salt } = await piv.readAdminData(card);
    const managementKey = keyStored || salt !== undefined || (await this.findManagementKey()) !== undefined;
    return {
      ifPinForgotten: wayOut({ pin: false, puk, managementKey }, card.capabilities),
      ifPinKnown: wayOut({ pin: true, puk, managementKey }, card.capabilities),
    };
  }

  private async noWayBack(why: string): Promise<PivDeskError> {
    return new PivDeskError('no-usable-puk', { why, ifPinKnown: (await this.waysOut()).ifPinKnown });
  }
}
