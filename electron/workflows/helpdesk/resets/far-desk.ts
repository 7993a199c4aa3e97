// What an operator does for a key that is somewhere else: by phone, or with codes.
import type { HelpdeskRequest } from '../../../../shared/contract/helpdesk';
import { PivDeskError } from '../../../../shared/errors';
import type { InventoryRow, RemoteRequest, Revealed } from '../../../../shared/helpdesk';
import { generateSecret } from '../../../../shared/pin-rules';
import { words } from '../../../../shared/wording';
import { checkDigits, checkedText, decodeReceipt, decodeRequest, encodeReply } from '../../../helpdesk';
import {
  MAX_REPLY_PUKS,
  newChangeId,
  requestId,
  type KeyHistory,
  type UnlockedVault,
} from '../../../helpdesk';

const text = words.vault.noPuk;

const UNUSABLE: Partial<Record<InventoryRow['puk'], string>> = {
  none: text.none,
  blocked: text.blocked,
  unknown: text.unknown,
};

function usablePuks(history: KeyHistory): string[] {
  const { puk: state, hasManagementKey, model, damaged } = history.row();
  const why = state === 'unknown' && damaged.length > 0 ? text.damaged(damaged) : UNUSABLE[state];
  if (why === undefined) return history.values('puk');
  const repairable = hasManagementKey && state !== 'none' && !model?.includes('FIPS');
  throw new PivDeskError('no-usable-puk', { why, ifPinKnown: repairable ? 'repair-puk' : 'use-as-is' });
}

export function revealPuk(
  desk: UnlockedVault,
  { serial, reason }: HelpdeskRequest<'revealPuk'>,
): Promise<Revealed> {
  return desk.vault.logging(
    desk.deed('reveal', { serial, reason: checkedText('reason', reason) }),
    async () => {
      const history = await desk.enrolledHistory(serial);
      const puks = usablePuks(history);
      await desk.add(history, { event: 'disclosed' });
      return { serial, holder: history.holder, puks };
    },
  );
}

export async function setHolder(
  desk: UnlockedVault,
  { serial, holder }: HelpdeskRequest<'setHolder'>,
): Promise<void> {
  const fact = { event: 'note', holder: checkedText('holder', holder) } as const;
  const history = await desk.enrolledHistory(serial);
  await desk.vault.logging(desk.deed('set-holder', { serial }), () => desk.add(history, fact));
}

export async function readRemoteRequest(desk: UnlockedVault, code: string): Promise<RemoteRequest> {
  const request = decodeRequest(code);
  return { record: (await desk.enrolledHistory(request.serial)).row(), check: checkDigits(request) };
}

/** The next PUK is in the vault before the reply exists. A request that is answered twice gets the same one. */
export function answerRemoteRequest(
  desk: UnlockedVault,
  { code, reason }: HelpdeskRequest<'answerRemoteRequest'>,
): Promise<{ code: string }> {
  const request = decodeRequest(code);
  const { serial } = request;
  const id = requestId(request);
  return desk.vault.logging(
    desk.deed('remote-reset', { serial, reason: checkedText('reason', reason) }),
    async () => {
      const history = await desk.enrolledHistory(serial);
      if (history.usedRequests.has(id)) throw new PivDeskError('request-stale');
      await confirmChange(desk, history, request.lastChange);

      const earlier = history.candidates.puk.find((each) => each.request === id);
      const next = earlier?.value ?? generateSecret();
      const change = earlier?.change ?? newChangeId();
      const others = usablePuks(history).filter((puk) => puk !== next);
      const puks = others.length > 0 ? others.slice(0, MAX_REPLY_PUKS) : [next];
      const reply = await encodeReply(request, { serial, puks, next, change });
      if (!earlier) {
        await desk.add(history, { event: 'disclosed' });
        await desk.add(history, { event: 'pending', puk: next, change, request: id });
      }
      return { code: reply };
    },
  );
}

export async function confirmRemoteReset(desk: UnlockedVault, code: string): Promise<InventoryRow> {
  const { serial, change } = decodeReceipt(code);
  const history = await desk.enrolledHistory(serial);
  if (await confirmChange(desk, history, change))
    await desk.vault.log(desk.deed('remote-receipt', { serial }));
  return history.row();
}

/** A receipt that comes after later changes finds nothing pending, and does nothing. */
async function confirmChange(desk: UnlockedVault, history: KeyHistory, change?: string): Promise<boolean> {
  const { puk: candidates } = history.candidates;
  const sent = candidates.find((each) => each.request !== undefined && each.change === change);
  // A change at a desk that is still pending may have come after it, and must stay a candidate.
  if (!sent || candidates.some((each) => each.since > sent.since && each.request === undefined)) return false;
  await desk.add(history, { event: 'confirmed', puk: sent.value, change });
  return true;
}
