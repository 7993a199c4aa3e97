// `pivdesk setup` and `pivdesk helpdesk`.
import type { CopyReport } from '../../../helpdesk';
import { count } from '../grammar';

export const helpdesk = {
  help: 'keep PUKs in a vault, and reset forgotten PINs',
  place: "the vault's folder or postgres:// address; left out, the one that was used last",

  options: {
    operator: 'who you are; needed if the vault has several operators',
    reason: 'the ticket or the reason, for the audit log',
    newPin: 'the new PIN',
    placeMissing: "error: required option '--vault <place>' not specified",
  },

  vault: {
    init: 'create a vault, with you as its first operator',
    status: "show the vault's public key and operators",
    connect: 'use the vault from now on, and trust its present public key',
    disconnect: 'forget the vault on this computer',
    operators: 'manage who can read the vault',
    addOperator: 'add an operator',
    removeOperator: 'remove an operator, and re-encrypt every record',
    changePassphrase: 'change your passphrase',
    reencrypt: 'finish a re-encryption that was cut short',
    recover: 'use the recovery file to add an operator, or to replace a forgotten passphrase',
    profile: 'manage the house rules for setup',
    exportProfile: "save the rules in use, with the vault's place and public key",
    checkProfile: 'report the mistakes in a profile, or print its rules',
    installProfile: 'make a profile your default; without a file, remove that default',

    yourName: 'your name',
    newRecoveryFile: 'where to save the identity that opens every record',
    recoveryFile: 'the file that "init" wrote',
    nameLabel: 'Vault',
    publicKeyLabel: 'Public key',
    operatorsLabel: 'Operators',
    unfinishedLabel: 'Unfinished',
    unfinished: 'run "helpdesk operators reencrypt"',
    created: (recoveryFile: string) =>
      `The vault is created. "${recoveryFile}" opens every record, so keep it offline.`,
    added: (operator: string) => `${operator} is an operator now.`,
    removed: (operator: string) =>
      `${operator} is removed. PUKs that they saw or copied stay valid until they are replaced.`,
    passphraseChanged: 'The passphrase is changed.',
    recovered: (operator: string) => `${operator} can unlock the vault with the new passphrase.`,
    leftToOwner: `The old passphrase opens older records until the database's owner runs "helpdesk operators reencrypt".`,
  },

  copy: {
    help: 'copy the vault to a folder or a database and check it; repeat it to keep a backup',
    done: ({ keys, records, written, auditEntries }: CopyReport) =>
      `The copy matches the vault: ${count(keys, 'key')}, ${count(records, 'record')} (${written} written now) and ${count(auditEntries, 'audit entry', 'audit entries')}.`,
  },

  setup: {
    help: 'give a factory key a new PIN, PUK and management key, or finish doing so',
    profile: 'the house rules',
    holder: 'whose key it is',
    output: 'where to save certificate requests, in place of printing them',
    sheet: 'where to save the PUK, if there is no vault',

    confirmSheet: 'Have you written down the PUK and the management key?',
    saveInstead: 'To save them instead, add --recovery-sheet FILE.',
    done: (serial: number | null, inVault: boolean) =>
      `YubiKey ${serial ?? 'without a serial number'} is set up. Its PUK and management key are ${inVault ? 'in the vault' : 'on the recovery sheet'}.`,
    newKey: (slot: string, file?: string) => `${slot} has a new key${file ? `: see ${file}` : ''}.`,
  },

  desk: {
    resetPin: 'set a new PIN with the PUK in the vault, which nobody sees',
    enrol: 'take a key that is in use into the vault, and give it a new PUK',
    replacePuk: 'settle a pending change, and give the key a new PUK',
    repairPuk: 'replace a blocked or lost PUK, using the PIN',
    puk: 'its present PUK',
    holder: 'whose key it is',

    pinSet: 'The new PIN is set.',
    enrolled: 'The key is enrolled. It has a new PUK, which only the vault holds.',
    replaced: 'The key has a new PUK, which only the vault holds.',
    repaired: 'The key has a new PUK, which only the vault holds. The PIN is the same.',
  },

  records: {
    reveal: 'show a PUK, which is then replaced at the next contact',
    import: 'add existing PUKs from CSV with the columns serial, holder, PUK, management key',
    list: 'list the keys in the vault',
    audit: 'show the audit log, and check its chain; needs no passphrase',
    setHolder: 'record whose key it is',

    csv: 'save all of it as CSV',
    bySerial: 'find the key by its serial number',
    byHolder: 'find the key by its holder',
    dryRun: 'only show what would be imported',
    encoding: 'for a file that is not Unicode',
    restoreZeros: 'put zeros in front of an all-digit PUK that has fewer than 8',
    serial: "the key's serial number",
    holder: "the holder's name",
    keyMissing: "error: give the key's serial number or its holder",
    severalPuks: 'A change was not confirmed, so the PUK is one of these, the likeliest first.',
    intact: (hash: string) => `The chain is intact. Its last hash is ${hash}.`,
    imported: (taken: number, rows: number) => `Imported ${taken} of ${rows} rows.`,
    wouldImport: (taken: number, rows: number) => `Would import ${taken} of ${rows} rows.`,
    faults: {
      edited: (entry: number) => `Entry ${entry} was edited.`,
      removed: (entry: number) => `Entry ${entry} was removed.`,
    },
  },

  remote: {
    help: 'reset a PIN by exchanging codes with the helpdesk',
    request: 'owner: make a request code for the helpdesk',
    answer: 'operator: make the reply that only this request can open',
    finish: "owner: set a new PIN with the helpdesk's reply",
    confirm: "operator: record the owner's receipt",
    code: 'the code in quotes, or a file that holds it',

    sendRequest: (digits: string) =>
      `Send this to the helpdesk. If they ask for the check digits, those are ${digits}.`,
    sendReply: (digits: string) => `Send this only if the holder reads you the check digits ${digits}.`,
    finished: 'The new PIN is set. This receipt tells the helpdesk so:',
    confirmed: (serial: number, state: string) => `PUK of key ${serial}: ${state}.`,
  },

  reports: {
    holder: (serial: number, holder: string) =>
      `Key ${serial} ${holder ? `belongs to ${holder}` : 'has no recorded holder'}.`,
    damaged: (record: string, serial: number) =>
      `Warning: the record ${record} of key ${serial} is damaged. It was left as it is.`,
    inventoryColumns: ['Serial', 'Holder', 'Model', 'Last contact', 'Expires', 'PUK'],
    auditColumns: ['No.', 'Time', 'Who', 'Action', 'Key', 'Outcome', 'Reason'],
    previewColumns: ['Line', 'Serial', 'Holder', 'Action', 'Notes'],
  },
};
