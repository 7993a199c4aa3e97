// The import of PUKs. No message quotes a cell, since any cell may hold a secret.

const ROUNDED =
  'was rounded to scientific notation. Format the column as text, and get the value from its source.';

export const csv = {
  /** Warnings, and pairs of why a file cannot be imported and what to do about it. */
  file: {
    noHeader: 'There is no header, so the columns were read as serial, holder, PUK, management key.',
    noHolder: 'No column is headed "holder", so the keys get no holder.',
    legacyEncoding:
      'The file is not UTF-8 and was read as windows-1252. If names look wrong, choose its encoding.',
    tooLarge: 'it is larger than 16 MiB',
    tooLargeFix: 'Split it into smaller files.',
    workbook: 'it is a workbook or an archive',
    workbookFix: 'Save the sheet as "CSV UTF-8".',
    columnTwice: (line: number, column: string) => `line ${line} has two columns for "${column}"`,
    columnTwiceFix: 'Remove or rename one of them.',
    noHeadings: 'no row has the headings "serial" and "PUK"',
    noHeadingsFix:
      'Head the columns serial, holder, PUK and management key, with commas, semicolons or tabs between them.',
    openQuote: (line: number) => `a quotation mark after line ${line} is not closed`,
    openQuoteFix: 'Correct that cell, or save the file again from the spreadsheet.',
    changed: 'it has changed since the preview',
    changedFix: 'Preview it again.',
  },

  row: {
    overflows: 'The row has more cells than there are columns. Put a name with a comma in quotes.',
    serialRepeated: (line: number) => `The serial is on line ${line} too.`,
    otherPukLater: (line: number) => `Line ${line} gives this serial another PUK.`,
    serialRounded: `The serial ${ROUNDED}`,
    serialInvalid: 'The serial is missing, or is not a whole number.',
    holderGarbled: "The holder's name looks garbled by a change of encoding.",
    pukMissing: 'The PUK is missing.',
    pukRounded: `The PUK ${ROUNDED}`,
    pukGrouped: 'The PUK was saved with thousands separators. Format the column as text.',
    pukLength: 'A PUK has 6 to 8 characters, and this one does not.',
    pukUnusual: 'The PUK has a separator or an unusual character, which a spreadsheet may have added.',
    pukFactory: 'This is the factory PUK, which anyone can use.',
    pukShort: (digits: number, restored: boolean) =>
      `The PUK has only ${digits} digits, so a spreadsheet may have dropped a leading zero. ${restored ? 'Zeros were put in front of it.' : 'If all your PUKs have 8 digits, restore the zeros.'}`,
    managementKeyRounded: `The management key ${ROUNDED}`,
    managementKeyInvalid: (allDigits: boolean) =>
      `The management key is not 32, 48 or 64 hexadecimal digits.${allDigits ? ' A spreadsheet may have dropped a leading zero.' : ''}`,
    otherPukInVault:
      'The vault has another PUK for this key, which the key itself was given or has accepted.',
  },
};
