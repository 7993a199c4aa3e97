// A vault in a database, and copies of a vault. No message repeats an address, which may hold a password.
import type { Catalogue } from '../../../errors/explanation';

export const TEAM_VAULT_ERRORS = {
  'database-address-invalid': ({ why }: { why: string }) => ({
    cause: `The database address cannot be used: ${why}.`,
    nextStep: 'Write it as postgres://USER@HOST/DATABASE, with :PORT after the host if that is not 5432.',
    field: 'address',
  }),
  'database-password-needed': ({ name, user }: { name: string; user: string }) => ({
    cause: `The vault "${name}" needs the database password of "${user}".`,
    nextStep: 'Enter it where PivDesk asks for it, such as under Helpdesk, or ask your IT department.',
    field: 'password',
  }),
  'database-login-refused': ({ name, user }: { name: string; user: string }) => ({
    cause: `The server of the vault "${name}" refused the login "${user}".`,
    nextStep: "Check the user name and the password. If they are right, ask the database's administrator.",
    field: 'password',
  }),
  'database-not-trusted': ({ name, why }: { name: string; why: string }) => ({
    cause: `The server of the vault "${name}" cannot be trusted: ${why}. No password was sent.`,
    nextStep:
      "Use the host name that its certificate has. If a private CA issued it, choose that CA's certificate, or add ?sslrootcert=FILE on the command line.",
  }),
  'database-not-allowed': ({ user, what }: { user: string; what: string }) => ({
    cause: `The database does not let "${user}" ${what}.`,
    nextStep:
      "Connect with a login that may. A station adds, an operator also reads, and only the database's owner creates, upgrades or re-encrypts a vault.",
  }),
  'database-roles-missing': () => ({
    cause: 'The server does not have the roles pivdesk_station and pivdesk_operator.',
    nextStep: "Have the database's administrator run CREATE ROLE for each, and try again.",
  }),
  'database-too-new': ({ name }: { name: string }) => ({
    cause: `The vault "${name}" was upgraded by a newer PivDesk.`,
    nextStep: 'Update PivDesk.',
  }),
  'keychain-unavailable': () => ({
    cause: 'This computer has no keychain that PivDesk can use, so the password cannot be remembered.',
    nextStep: 'Go on without remembering it.',
    field: 'remember',
  }),
  'copy-refused': ({ why }: { why: string }) => ({
    cause: `Nothing was copied: ${why}.`,
    nextStep: 'Copy to an empty folder or database, or to an earlier copy that has not been used since.',
  }),
  'copy-differs': ({ differences, first }: { differences: number; first: string }) => ({
    cause: `The copy differs from the vault in ${differences === 1 ? first : `${differences} places, first in ${first}`}.`,
    nextStep:
      'One of the two is damaged, or the copy has been used. It kept what it had, so hold on to it, and copy to a new place.',
  }),
} satisfies Catalogue;
