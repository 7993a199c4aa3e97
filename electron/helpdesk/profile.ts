// House rules for guided setup, as a JSON file that people edit by hand.
import { z } from 'zod';
import { ALTERNATIVE_NAME_TYPES, USAGES } from '../../shared/certificates';
import { PivDeskError } from '../../shared/errors';
import { KEY_ALGORITHMS, PIN_POLICIES, TOUCH_POLICIES } from '../../shared/keys';
import { MANAGEMENT_ALGORITHMS } from '../../shared/management-keys';
import { MAIN_SLOTS, RETIRED_SLOTS } from '../../shared/slots';
import { decodeUnicode } from './text/decode';
import { VAULT_PUBLIC_KEY } from './vault/keyring';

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
  return z.preprocess(respell, z.enum(names, `must be one of ${names.join(', ')}`));
}

function group<Shape extends z.ZodRawShape>(shape: Shape): z.ZodType<z.output<z.ZodObject<Shape>>> {
  const respell = (value: unknown, context: z.RefinementCtx): unknown => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    const fields = new Map<string, unknown>();
    for (const [typed, content] of Object.entries(value)) {
      const name = spelled(Object.keys(shape), typed);
      if (fields.has(name)) context.addIssue({ code: 'custom', path: [name], message: 'is given twice' });
      fields.set(name, content);
    }
    return Object.fromEntries(fields);
  };
  return z.preprocess(respell, z.strictObject(shape, 'must be a group of fields in { }'));
}

function wholeNumber(min: number, max: number): z.ZodNumber {
  const message = `must be a whole number from ${min} to ${max}`;
  return z
    .number(message)
    .refine((value) => Number.isInteger(value) && value >= min && value <= max, message);
}

const flag = z.boolean('must be true or false');
const line = z.string('must be text in quotes').trim().min(1, 'is empty').max(1024, 'is too long');
const list = <Item>(item: z.ZodType<Item>): z.ZodType<Item[]> =>
  z.array(item, 'must be a list in [ ]').max(24, 'is too long');
const template = line.refine(
  (text) => !/\{(?!holder\}|serial\})[^{}]*\}/i.test(text),
  'may hold only the placeholders {holder} and {serial}',
);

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
).refine((plans) => new Set(plans.map(({ slot }) => slot)).size === plans.length, 'names a slot twice');

export const profileSchema = group({
  version: z.literal(VERSION, `must be the number ${VERSION}; a higher one needs a newer PivDesk`),
  name: line.default('Unnamed profile'),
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
    publicKey: line.toLowerCase().regex(VAULT_PUBLIC_KEY, 'must be the 64 digits that the vault shows'),
    place: line.optional(),
  }).optional(),
});
export type Profile = z.infer<typeof profileSchema>;

export const BUILT_IN_PROFILE: Profile = profileSchema.parse({ version: VERSION, name: 'Standard' });

const invalid = (...mistakes: string[]): PivDeskError =>
  new PivDeskError('profile-invalid', { mistakes: mistakes.slice(0, MAX_LISTED_MISTAKES) });

export function parseProfile(bytes: Uint8Array): Profile {
  if (bytes.length > MAX_PROFILE_BYTES) throw invalid('It is larger than 64 KiB.');
  const text = decodeUnicode(bytes);
  if (text === undefined) throw invalid('It is not Unicode text: save it as UTF-8.');
  return checkProfile(readJson(text));
}

export function checkProfile(json: unknown): Profile {
  const result = profileSchema.safeParse(json);
  if (result.success) return result.data;
  const fieldName = (path: PropertyKey[]): string =>
    path.length > 0 ? `"${z.core.toDotPath(path).slice(0, 80)}"` : 'The file';
  throw invalid(
    ...result.error.issues.flatMap((issue) =>
      issue.code === 'unrecognized_keys'
        ? issue.keys.map((key) => `${fieldName([...issue.path, key])} is not a field of a profile.`)
        : `${fieldName(issue.path)} ${issue.message}.`,
    ),
  );
}

function readJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's own message quotes the file, which may be a secret chosen by mistake.
    const position = /position (\d+)/.exec(String(error))?.[1];
    const where = position ? ` at line ${text.slice(0, Number(position)).split(/\r\n?|\n/).length}` : '';
    const hint = /[“”]/.test(text)
      ? 'curly quotes'
      : 'a comment, a comma too many or too few, or a single \\';
    throw invalid(`It is not valid JSON${where}: look for ${hint}.`);
  }
}
