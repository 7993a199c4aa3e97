// What the driver's errors mean to a user. Their own messages are never passed on.
import { PivDeskError } from '../../../../shared/errors';
import { words } from '../../../../shared/wording';
import { codeOf } from '../durable-files';
import { formatAddress, nameOf, type DatabaseAddress } from './address';

const text = words.vault.database.server;

/** By SQLSTATE, or by the system's code. */
const UNREACHABLE: Record<string, string> = {
  '3D000': text.noDatabase,
  '3F000': text.noVault,
  '42P01': text.noVault,
  '53300': text.crowded,
  '57P01': text.shuttingDown,
  '57P03': text.starting,
  ENOTFOUND: text.unknownHost,
  EAI_AGAIN: text.lookupFailed,
  ECONNREFUSED: text.notRunning,
  ENOENT: text.notRunning,
};
const NOT_WRITABLE: Record<string, string> = {
  '25006': text.readOnly,
  '53100': text.full,
};
const UNTRUSTED: [RegExp, string][] = [
  [/ALTNAME|HOSTNAME_MISMATCH/, text.otherName],
  [/CERT_HAS_EXPIRED|CERT_NOT_YET_VALID/, text.expired],
  [/CERT|UNABLE_TO_|INVALID_CA|INVALID_PURPOSE/, text.otherAuthority],
  [/^ERR_(SSL|TLS)_|^EPROTO$/, text.tlsFailed],
];

/** Says which vault it is about, so that whoever catches it can ask. */
export class PasswordNeeded extends PivDeskError {
  readonly place: string;
  readonly login: string;

  constructor(address: DatabaseAddress) {
    super('database-password-needed', { name: nameOf(address), user: address.user });
    this.place = formatAddress(address);
    this.login = text.login(address.user, nameOf(address));
  }
}

export const unreachable = (address: DatabaseAddress, reason: string): PivDeskError =>
  new PivDeskError('vault-unreachable', { name: nameOf(address), reason, database: true });

/** `what` continues "does not let the user". */
export function explain(error: unknown, address: DatabaseAddress, what: string): PivDeskError {
  if (error instanceof PivDeskError) return error;
  const [code, name, { user }] = [codeOf(error), nameOf(address), address];
  if (code === '28P01' || code === '28000') return new PivDeskError('database-login-refused', { name, user });
  if (code === '42501') return new PivDeskError('database-not-allowed', { user, what });
  if (code === '42704') return new PivDeskError('database-roles-missing');
  const reason = NOT_WRITABLE[code];
  if (reason) return new PivDeskError('vault-not-writable', { name, reason });

  // eslint-disable-next-line no-restricted-syntax -- The driver gives this failure no code.
  const withoutTls = error instanceof Error && error.message.includes('does not support SSL');
  const why = withoutTls ? text.noTls : UNTRUSTED.find(([codes]) => codes.test(code))?.[1];
  if (why) return new PivDeskError('database-not-trusted', { name, why });
  const lost = text.silent(code);
  return unreachable(address, UNREACHABLE[code] ?? lost);
}
