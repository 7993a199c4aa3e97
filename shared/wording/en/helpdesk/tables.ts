// The inventory, the import into it, and the audit log.
import type { CsvRow } from '../../../helpdesk';
import { count } from '../grammar';

export const table = {
  reading: 'Reading the vault…',
  progress: 'Progress',
  noMatch: 'Nothing matches.',
  range: (shown: { first: string; last: string; total: string }): string =>
    `${shown.first} to ${shown.last} of ${shown.total}`,
  previous: 'Previous',
  next: 'Next',
  exportCsv: 'Export CSV',
};

export const inventory = {
  label: 'Keys in the vault',
  search: 'Find by serial or holder',
  empty: 'No key is in the vault yet. Set one up, enrol one at the desk, or import PUKs.',
  readAgain: 'Read again',
  upToDate: 'The inventory is up to date.',
  exportTitle: 'Export the inventory',
  columns: {
    holder: 'Holder',
    key: 'Key',
    lastContact: 'Last contact',
    expiry: 'Certificate expiry',
    puk: 'PUK',
    actions: 'Actions',
  },
  never: 'Never',
  noExpiry: 'None known',
  damaged: (records: number): string => count(records, 'damaged record'),
  revealFor: (serial: number): string => `Reveal PUK of key ${serial}`,
  changeHolderOf: (serial: number): string => `Change the holder of key ${serial}`,
};

export const importPuks = {
  title: 'Import PUKs',
  action: 'Import',
  actionFor: (puks: number, shown: string): string => `Import ${shown} ${puks === 1 ? 'PUK' : 'PUKs'}`,
  file: 'CSV file',
  fileHint:
    'With the columns serial, holder, PUK and, if you have it, management key. You see a preview first.',
  options: 'Leading zeros and encoding',
  restoreZeros: 'Restore leading zeros',
  restoreZerosHint: 'If all your PUKs have 8 digits, and a spreadsheet dropped the zeros in front.',
  encoding: 'Encoding',
  detect: 'Detect',
  reading: 'Reading the file…',
  nothing: 'There is nothing to import.',
  busy: 'Importing…',
  tally: (shown: Record<CsvRow['action'], string>): string =>
    `${shown.add} to add, ${shown.replace} to replace, ${shown.same} already there, ${shown.error} left out.`,
  cutOff: (shown: string): string => `The table shows ${shown} rows, those with remarks first.`,
  rows: 'Rows of the file',
  columns: { line: 'Line', serial: 'Serial', holder: 'Holder', result: 'Result' },
  results: {
    add: 'Add',
    replace: 'Replace its PUK',
    same: 'Already there',
    error: 'Left out',
  } satisfies Record<CsvRow['action'], string>,
  done: (puks: number, shown: string): string =>
    puks === 1
      ? `${shown} PUK is imported. The file still holds it unprotected, so delete it.`
      : `${shown} PUKs are imported. The file still holds them unprotected, so delete it.`,
};

export const audit = {
  label: 'Audit entries',
  search: 'Find by serial, operator or reason',
  empty: 'The log is empty.',
  exportTitle: 'Export the audit log',
  columns: { when: 'When', who: 'Who', what: 'What', key: 'Key', outcome: 'Outcome' },
  entry: (shown: string): string => `Entry ${shown}`,
  noOperator: 'No operator',
  outcomes: { started: 'Started', done: 'Done', failed: 'Not done' },
  check: {
    action: 'Check the log',
    title: 'Check of the audit log',
    busy: 'Checking every entry…',
    intact: 'The log is intact.',
    intactDetail: 'Note the hash below somewhere else. It shows later whether the whole log was rewritten.',
    broken: 'The log was tampered with or damaged.',
    brokenDetail: 'Compare it with a backup, and check who can write to the vault.',
    faults: {
      edited: (shown: string): string => `Entry ${shown} was edited.`,
      removed: (shown: string): string => `Entry ${shown} was removed.`,
    },
    moreFaults: (shown: string): string => `And ${shown} more.`,
    entries: 'Entries',
    hash: 'Last hash',
  },
};
