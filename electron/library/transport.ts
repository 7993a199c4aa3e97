import { z } from 'zod';
import { bindKey } from '../workflows/connection/key';
import { checked, bytesSchema, functionSchema } from './arguments';
import { bindingFor } from './binding';
import { clientFor } from './client';
import { callbackFields } from './conversation';
import { SoftwareKey } from './software-key';
import { sourceOver } from './transport-source';
import type { Callbacks } from './types/callbacks';
import type { PivClient } from './types/client';

/** Any way of reaching a YubiKey: another PC/SC binding, NFC, a tunnel, or a `SoftwareKey`. */
export interface Transport {
  /**
   * Carries one short APDU, and gives the reply with its status word. It must never send one twice. `apdu`
   * can hold a secret, and is zeroed afterwards.
   */
  transmit(apdu: Uint8Array): Promise<Uint8Array>;
  /** Keeps other programs off the card while `operation` runs. Needed wherever they can reach it. */
  transaction?(operation: () => Promise<void>): Promise<unknown>;
  /** The card's answer to reset, which tells NFC from USB. */
  readonly atr?: Uint8Array;
}

const transportSchema = z.object({
  transmit: functionSchema(),
  transaction: functionSchema().optional(),
  atr: bytesSchema.optional(),
});

/** Gives a client for the YubiKey behind `transport`. With `serial`, any other key is refused. */
export async function connect(
  transport: Transport,
  options: Callbacks & { serial?: number } = {},
): Promise<PivClient> {
  checked('transport', transport, transportSchema);
  const schema = z.strictObject({ ...callbackFields, serial: z.int().optional() });
  const { serial, ...callbacks } = checked('options', options, schema);
  const binding = { ...bindingFor(callbacks), serial };
  // A program's tests may give it a real key's serial, and must not change that key's record.
  if (transport instanceof SoftwareKey) delete binding.keeper;
  return clientFor(bindKey(sourceOver(transport), '', binding), callbacks);
}
