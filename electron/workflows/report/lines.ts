// The report as text.
import { words } from '../../../shared/wording';
import type { CardReport, KeyReport, SlotReport } from './examine-card';
import type { Report } from './make-report';

const text = words.report;
const indented = (line: string): string => `  ${line}`;

export function reportLines({ pivdesk, node, system, authorities, drivers, readers }: Report): string[] {
  return [
    text.onNode(pivdesk, node),
    text.system(system),
    text.authorities(authorities.missing, authorities.error),
    ...drivers.map(({ name, error }) => text.driver(name, error)),
    ...readers.flatMap(({ name, card }, index) => [
      text.reader(index + 1, name),
      ...(card ? cardLines(card) : [text.emptyReader]).map(indented),
    ]),
  ];
}

/** The facts that the window's diagnostics give too. */
export function keyFacts(
  key: Pick<KeyReport, 'model' | 'firmware' | 'formFactor' | 'pin' | 'puk' | 'managementKey'>,
): string[] {
  const unknown = { triesLeft: null, triesTotal: null };
  return [
    text.device(key),
    text.tries('PIN', key.pin ?? unknown),
    text.tries('PUK', key.puk ?? unknown),
    text.managementKey(key.managementKey.algorithm, key.managementKey.protection),
  ];
}

function cardLines({ key, reads }: CardReport): string[] {
  const failures = reads.flatMap(({ name, error, lastExchange }) =>
    error ? [text.failedRead(name, error, lastExchange)] : [],
  );
  return [
    ...(key ? [...keyFacts(key), text.traits(key), text.objects(key.hasChuid, key.hasCcc)] : []),
    ...(key?.slots ?? []).map(slotLine),
    text.reads(reads.length - failures.length, reads.length),
    ...failures,
  ];
}

function slotLine({ slot, key, keyState, certificateState, matches, attestation }: SlotReport): string {
  return text.slot(slot.toUpperCase(), [
    key ? text.slotKey(key) : text.keyState(keyState),
    text.certificate(certificateState, matches),
    ...(attestation ? [text.attestation(attestation.verdict, attestation.root)] : []),
  ]);
}
