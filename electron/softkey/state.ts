// What a key remembers without power. Bytes are kept as lower-case hex, so the state is its own JSON.
/* eslint-disable no-restricted-syntax -- the messages are for developers */
import { z } from 'zod';
import { fromHex } from '../../shared/bytes';
import {
  Cipher,
  FACTORY_MANAGEMENT_KEY,
  FACTORY_PIN,
  FACTORY_PUK,
  FINGERPRINT_TRIES,
  KeyAlgorithm,
  PinPolicy,
  TouchPolicy,
} from './constants';
import { CIPHERS } from './crypto/block-cipher';
import { KEY_TYPES } from './crypto/key-types';
import { describeModel, type Model } from './model';
import { optionsSchema, type SoftKeyOptions } from './options';

const VERSION = 1;

const hex = z.string().refine((text) => text.length % 2 === 0 && /^[0-9a-f]*$/.test(text), { abort: true });
const byte = z.int().min(0).max(0xff);

const counterSchema = z
  .object({ value: hex.length(16), tries: byte, triesLeft: byte })
  .refine(({ tries, triesLeft }) => triesLeft <= tries);

const keySchema = z
  .object({
    algorithm: z.enum(KeyAlgorithm),
    secret: hex,
    origin: z.enum(['generated', 'imported']),
    pinPolicy: z.enum(PinPolicy),
    touchPolicy: z.enum(TouchPolicy),
  })
  .refine(({ algorithm, secret }) => KEY_TYPES[algorithm].isSecret(fromHex(secret)));

const stateSchema = z.object({
  version: z.literal(VERSION),
  options: optionsSchema,
  pin: counterSchema,
  puk: counterSchema,
  managementKey: z
    .object({ algorithm: z.enum(Cipher), value: hex, touchPolicy: z.enum(TouchPolicy) })
    .refine(({ algorithm, value }) => value.length === CIPHERS[algorithm].keySize * 2),
  keys: z.record(z.string().regex(/^[0-9a-f]{2}$/), keySchema),
  objects: z.record(z.string().regex(/^5f[0-9a-f]{4}$/), hex.min(2)),
  fingerprint: z.object({ enrolled: z.boolean(), triesLeft: byte.max(FINGERPRINT_TRIES) }),
  /** The practice root certificate; null until the attestation slot is first needed. */
  authority: hex.nullable(),
  /** In seconds. A setting of the OTP application, which the key only reports. */
  challengeTimeout: byte,
});

export type SoftKeyState = z.infer<typeof stateSchema>;
export type Counter = z.infer<typeof counterSchema>;
export type StoredKey = z.infer<typeof keySchema>;

export class SoftKeyStateError extends Error {
  override readonly name = 'SoftKeyStateError';

  constructor(readonly reason: 'damaged' | 'newer') {
    super(
      reason === 'newer'
        ? 'This software key was saved by a newer version of PivDesk.'
        : 'The saved state of this software key is damaged.',
    );
  }
}

export function parseState(saved: unknown): SoftKeyState {
  if (z.object({ version: z.int().gt(VERSION) }).safeParse(saved).success) {
    throw new SoftKeyStateError('newer');
  }
  const { data: state } = stateSchema.safeParse(saved);
  if (!state || !fitsModel(state, describeModel(state.options))) throw new SoftKeyStateError('damaged');
  return state;
}

function fitsModel({ keys, managementKey }: SoftKeyState, model: Model): boolean {
  return (
    model.ciphers.includes(managementKey.algorithm) &&
    Object.entries(keys).every(
      ([slot, key]) =>
        model.slots.includes(parseInt(slot, 16)) && model.keyAlgorithms.includes(key.algorithm),
    )
  );
}

export function freshCounter(value: string, tries: number): Counter {
  return { value, tries, triesLeft: tries };
}

export function factorySecrets(model: Model): Pick<SoftKeyState, 'pin' | 'puk' | 'managementKey'> {
  return {
    pin: freshCounter(FACTORY_PIN, model.bio ? 8 : 3),
    puk: freshCounter(FACTORY_PUK, model.bio ? 0 : 3),
    managementKey: {
      algorithm: model.factoryCipher,
      value: FACTORY_MANAGEMENT_KEY,
      touchPolicy: TouchPolicy.never,
    },
  };
}

export function factoryState(options: SoftKeyOptions, model: Model): SoftKeyState {
  return {
    version: VERSION,
    options: { ...options },
    ...factorySecrets(model),
    keys: {},
    objects: {},
    // Enrolment belongs to FIDO, which is not modelled, so a Bio key comes with a finger enrolled.
    fingerprint: { enrolled: model.bio, triesLeft: FINGERPRINT_TRIES },
    authority: null,
    challengeTimeout: 15,
  };
}
