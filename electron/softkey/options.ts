/* eslint-disable no-restricted-syntax -- the messages are for developers */
import { z } from 'zod';

export interface SoftKeyOptions {
  /** Such as `5.4.3`. Anything before 4.0 is a NEO, and 4.4 is always FIPS. */
  firmware: string;
  serial: number;
  variant?: 'standard' | 'fips' | 'bio';
  /** On by default only for FIPS keys from 5.7. */
  pinComplexity?: boolean;
  /** 1 A keychain, 2 A nano, 3 C keychain, 4 C nano, 5 C and Lightning, 6 A Bio, 7 C Bio. */
  formFactor?: number;
  /** Whether the key lies on an NFC reader instead of being plugged in. */
  nfc?: boolean;
  pivEnabled?: boolean;
  serialVisible?: boolean;
}

export function versionParts(firmware: string): number[] {
  return firmware.split('.').map(Number);
}

export function isAtLeast(firmware: string, minimum: string): boolean {
  const rank = (version: string): number => versionParts(version).reduce((sum, part) => sum * 256 + part, 0);
  return rank(firmware) >= rank(minimum);
}

const BAD_FIRMWARE = 'The firmware must be three numbers from 0 to 255, such as 5.4.3.';
const BAD_SERIAL = 'The serial must be a whole number from 1 to 4294967295.';
const BAD_FORM_FACTOR = 'The form factor must be a whole number from 0 to 15.';
const flag = (name: string): z.ZodOptional<z.ZodBoolean> =>
  z.boolean(`${name} must be true or false.`).optional();

export const optionsSchema = z
  .object(
    {
      firmware: z
        .string(BAD_FIRMWARE)
        .regex(/^\d{1,3}\.\d{1,3}\.\d{1,3}$/, BAD_FIRMWARE)
        .refine((firmware) => versionParts(firmware).every((part) => part <= 0xff), BAD_FIRMWARE),
      serial: z.int(BAD_SERIAL).min(1, BAD_SERIAL).max(0xffffffff, BAD_SERIAL),
      variant: z.enum(['standard', 'fips', 'bio'], 'The variant must be standard, fips or bio.').optional(),
      pinComplexity: flag('pinComplexity'),
      formFactor: z.int(BAD_FORM_FACTOR).min(0, BAD_FORM_FACTOR).max(15, BAD_FORM_FACTOR).optional(),
      nfc: flag('nfc'),
      pivEnabled: flag('pivEnabled'),
      serialVisible: flag('serialVisible'),
    },
    'A software key needs a firmware and a serial.',
  )
  .refine(
    ({ variant, firmware }) => variant !== 'fips' || isAtLeast(firmware, '4.4.0'),
    'A FIPS key needs firmware 4.4.0 or later.',
  )
  .refine(
    ({ variant, firmware }) => variant !== 'bio' || isAtLeast(firmware, '5.5.0'),
    'A Bio key needs firmware 5.5.0 or later.',
  )
  .refine(
    ({ pinComplexity, firmware }) => !pinComplexity || isAtLeast(firmware, '5.7.0'),
    'PIN complexity needs firmware 5.7.0 or later.',
  )
  .refine(
    ({ nfc, variant, firmware }) => !nfc || (variant !== 'bio' && versionParts(firmware)[0] !== 4),
    'Neither the YubiKey 4 nor the Bio has NFC.',
  );

/** A checked copy of the options. */
export function checkOptions(options: SoftKeyOptions): SoftKeyOptions {
  const result = optionsSchema.safeParse(options);
  if (!result.success) throw new RangeError(result.error.issues[0]?.message);
  return result.data;
}
