// Profiles, and the mistakes in them.
export const profile = {
  builtInName: 'Standard',
  unnamed: 'Unnamed profile',
  tooLarge: 'It is larger than 64 KiB.',
  notUnicode: 'It is not Unicode text: save it as UTF-8.',
  notJson: (line: number | undefined, curlyQuotes: boolean) =>
    `It is not valid JSON${line ? ` at line ${line}` : ''}: look for ${curlyQuotes ? 'curly quotes' : 'a comment, a comma too many or too few, or a single \\'}.`,
  unknownField: (field: string) => `"${field}" is not a field of a profile.`,
  passwordInPlace: '"vault.place" must not hold a password.',

  /** `fault` is one of those below. `field` is empty when the whole file is at fault. */
  mistake: (field: string, fault: string) => `${field ? `"${field}"` : 'The file'} ${fault}.`,
  oneOf: (choices: readonly string[]) => `must be one of ${choices.join(', ')}`,
  givenTwice: 'is given twice',
  group: 'must be a group of fields in { }',
  wholeNumber: (min: number, max: number) => `must be a whole number from ${min} to ${max}`,
  flag: 'must be true or false',
  text: 'must be text in quotes',
  empty: 'is empty',
  tooLong: 'is too long',
  list: 'must be a list in [ ]',
  placeholders: 'may hold only the placeholders {holder} and {serial}',
  slotTwice: 'names a slot twice',
  version: (version: number) => `must be the number ${version}; a higher one needs a newer PivDesk`,
  publicKey: 'must be the 64 digits that the vault shows',
};
