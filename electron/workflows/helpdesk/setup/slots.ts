// The keys, certificates and requests that a profile asks for.
import fs from 'node:fs/promises';
import path from 'node:path';
import { utf8 } from '../../../../shared/bytes';
import type { Certification } from '../../../../shared/contract/slots';
import { PivDeskError } from '../../../../shared/errors';
import type { SetupResult, SlotPlan } from '../../../../shared/helpdesk';
import { lossWarnings } from '../../../../shared/key-contents';
import type { Profile } from '../../../helpdesk';
import * as piv from '../../../piv';
import type { OpenKey } from '../../connection/key';
import { fileFailure, saveResult } from '../../files';
import { checkCertification, generateKey } from '../../keys/certify';
import { readSlot } from '../../keys/read-slots';
import { holding } from '../at-hand';
import { needsHolder } from '../station/profiles';

type Output = SetupResult['outputs'][number];

const EXTENSIONS = { none: 'pub.pem', 'self-signed': 'crt', request: 'csr' };

function certificationFor(card: OpenKey, plan: SlotPlan, holder: string): Certification | undefined {
  if (plan.certificate === 'none') return undefined;
  const fill = (template: string, name: string): string =>
    template.replace(/\{(holder|serial)\}/gi, (found) =>
      /holder/i.test(found) ? name : String(card.device.serial ?? ''),
    );
  // Escaped, so that a name with a comma stays one value and cannot add to the subject.
  const subject = plan.subject.includes('=')
    ? fill(plan.subject, holder.replace(/["#+,;<=>\\/]/g, '\\$&'))
    : { commonName: fill(plan.subject, holder) };
  const alternativeNames = plan.alternativeNames.map(({ type, value }) => ({
    type,
    value: fill(value, holder),
  }));
  const template = { subject, alternativeNames, usages: plan.usages, hash: 'sha256' } as const;
  return plan.certificate === 'request'
    ? { kind: 'request', ...template, attest: plan.attest }
    : { kind: 'self-signed', ...template, validDays: plan.validDays };
}

export function checkSlots(card: OpenKey, profile: Profile, holder: string): void {
  if (holder === '' && needsHolder(profile)) throw new PivDeskError('holder-needed');
  // By the time the slots are filled, a FIPS key has had its three secrets changed.
  const fipsApproved = card.device.fipsApproved === null ? null : true;
  const later = { ...card, device: { ...card.device, fipsApproved } };
  for (const plan of profile.slots) {
    piv.checkGenerate(later, plan.slot, plan.algorithm, plan);
    const certification = certificationFor(card, plan, holder);
    if (certification) checkCertification(later, plan.slot, certification, plan.algorithm);
  }
}

/** The key was blank when its setup began, so whatever is in the slot is this setup's own unfinished work. */
export async function fillSlot(
  card: OpenKey,
  plan: SlotPlan,
  holder: string,
  credentials: { pin: string; managementKey: string },
): Promise<Output> {
  const { slot, algorithm, pinPolicy, touchPolicy, certificate: kind } = plan;
  const { contents } = await readSlot(card, slot);
  const warnings = lossWarnings(contents, { key: true, certificate: true });
  const result = await generateKey(holding(card), {
    ...credentials,
    ...{ slot, algorithm, pinPolicy, touchPolicy, format: 'PEM', renewChuid: false },
    certification: certificationFor(card, plan, holder),
    consents: warnings.flatMap(({ problem }) => problem.consent?.id ?? []),
  });
  const fileName = `${card.device.serial ?? 'yubikey'}-${slot}.${EXTENSIONS[kind]}`;
  return { slot, kind, fileName, pem: new TextDecoder().decode(result) };
}

export async function checkFolder(folder: string): Promise<void> {
  try {
    await fs.rmdir(await fs.mkdtemp(path.join(folder, '.pivdesk-')));
  } catch (error) {
    throw fileFailure('write', folder, error);
  }
}

export async function saveOutputs(folder: string, outputs: readonly Output[]): Promise<void> {
  for (const { fileName, pem } of outputs) {
    await saveResult(path.join(folder, fileName), () => Promise.resolve(utf8(pem)));
  }
}
