// House rules for guided setup, as a JSON file that people edit by hand.
import { z } from 'zod';
import { ALTERNATIVE_NAME_TYPES, USAGES } from '../../shared/certificates';
import { PivDeskError } from '../../shared/errors';
import { KEY_ALGORITHMS, PIN_POLICIES, TOUCH_POLICIES } from '../../shared/keys';
import { MANAGEMENT_ALGORITHMS } from '../../shared/management-keys';
import { MAIN_SLOTS, RETIRED_SLOTS } from '../../shared/slots';
import { words } from '../../shared/wording';
import { decodeUnicode } from './text/decode';
import { VAULT_PUBLIC_KEY } from './vault/keyring';

const wording = words.vault.profile;

const VERSION = 1;
export const MAX_PROFILE_BYTES = 64 * 1024;
const MAX_LISTED_MISTAKES = 10;

/** Case and separators carry no meaning in a field's name or in a choice. */
const loosely = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');

function spelled(names: readonly string[], typed: string): string {
  return names.find((name) => loosely(name) === loosely(typed)) ?? typed;
}

function choice<const Names extends readonly string[]>(names: Names): z.ZodType<Names[number]> {
  const respell = (value: unknown): unknown => (typeof value === 'string' ? spelled(names, value) : value);
  return z.preprocess(respell, z.enum(names, wording.oneOf(names)));
}

function group<Shape extends z.ZodRawShape>(shape: Shape): z.ZodType<z.output<z.ZodObject<Shape>>> {
  const respell = (value: unknown, context: z.RefinementCtx): unknown => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    const fields = new Map<string, unknown>();
    for (const [typed, content] of Object.entries(value)) {
      const name = spelled(Object.keys(shape), typed);
      if (fields.has(name)) context.addIssue({ code: 'custom', path: [name], message: wording.givenTwice });
      fields.set(name, content);
    }
    return Object.fromEntries(fields);
  };
  return z.preprocess(respell, z.strictObject(shape, wording.group));
}

function wholeNumber(min: number, max: number): z.ZodNumber {
  const message = wording.wholeNumber(min, max);
  return z
    .number(message)
    .refine((value) => Number.isInteger(value) && value >= min && value <= max, message);
}

const flag = z.boolean(wording.flag);
const line = z.string(wording.text).trim().min(1, wording.empty).max(1024, wording.tooLong);
const list = <Item>(item: z.ZodType<Item>): z.ZodType<Item[]> =>
  z.array(item, wording.list).max(24, wording.tooLong);
const template = line.refine((text) => !/\{(?!holder\}|serial\})[^{}]*\}/i.test(text), wording.placeholders);

const slots = list(
  group({
    slot: choice([...MAIN_SLOTS, ...RETIRED_SLOTS]),
    algorithm: choice(KEY_ALGORITHMS).default('ECCP256'),
    pinPolicy: choice(PIN_POLICIES).optional(),
    touchPolicy: choice(TOUCH_POLICIES).optional(),
    certificate: choice(['none', 'self-signed', 'request']).default('self-signed'),
    subject: template.default('CN=YubiKey {serial}'),
    alternativeNames: list(group({ type: choice(ALTERNATIVE_NAME_TYPES), value: template })).default([]),
    usages: list(choice(USAGES)).default([]),
    validDays: wholeNumber(1, 36500).default(365),
    attest: flag.default(false),
  }),
).refine((plans) => new Set(plans.map(({ slot }) => slot)).size === plans.length, wording.slotTwice);

export const profileSchema = group({
  version: z.literal(VERSION, wording.version(VERSION)),
  name: line.default(wording.unnamed),
  pin: group({
    minLength: wholeNumber(6, 8).default(6),
    digitsOnly: flag.default(false),
    refuseSimple: flag.default(false),
  }).prefault({}),
  pinTries: wholeNumber(1, 255).default(3),
  pukTries: wholeNumber(1, 255).default(3),
  managementKey: group({
    /** Left out, AES-192 where the key has it, and 3DES elsewhere. */
    algorithm: choice(MANAGEMENT_ALGORITHMS).optional(),
    protect: flag.default(true),
  }).prefault({}),
  slots: slots.default([]),
  vault: group({
    publicKey: line.toLowerCase().regex(VAULT_PUBLIC_KEY, wording.publicKey),
    place: line.optional(),
  }).optional(),
});
export type Profile = z.infer<typeof profileSchema>;

export const BUILT_IN_PROFILE: Profile = profileSchema.parse({ version: VERSION, name: wording.builtInName });

const invalid = (...mistakes: string[]): PivDeskError =>
  new PivDeskError('profile-invalid', { mistakes: mistakes.slice(0, MAX_LISTED_MISTAKES) });

export function parseProfile(bytes: Uint8Array): Profile {
  if (bytes.length > MAX_PROFILE_BYTES) throw invalid(wording.tooLarge);
  const text = decodeUnicode(bytes);
  if (text === undefined) throw invalid(wording.notUnicode);
  return checkProfile(readJson(text));
}

export function checkProfile(json: unknown): Profile {
  const result = profileSchema.safeParse(json);
  if (result.success) return result.data;
  const fieldName = (path: PropertyKey[]): string => z.core.toDotPath(path).slice(0, 80);
  throw invalid(
    ...result.error.issues.flatMap((issue) =>
      issue.code === 'unrecognized_keys'
        ? issue.keys.map((key) => wording.unknownField(fieldName([...issue.path, key])))
        : wording.mistake(fieldName(issue.path), issue.message),
    ),
  );
}

function readJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's own message quotes the file, which may be a secret chosen by mistake.
    const position = /position (\d+)/.exec(String(error))?.[1];
    const lineNumber = position ? text.slice(0, Number(position)).split(/\r\n?|\n/).length : undefined;
    throw invalid(wording.notJson(lineNumber, /[“”]/.test(text)));
  }
}
