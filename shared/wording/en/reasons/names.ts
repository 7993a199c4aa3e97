const EXAMPLE = 'Write it like CN=Name,O=Example or /O=Example/CN=Name.';
const ESCAPE_SEPARATORS = `${EXAMPLE} Put \\ before a comma, plus or slash that belongs to a value.`;
const ESCAPE_BACKSLASH = 'Write a backslash as \\\\.';

/** What is wrong with a typed subject, and how to put it right. `part` is one of `terms.subjectParts`. */
export const subject = {
  empty: { why: 'The subject is empty.', fix: EXAMPLE },
  tooLong: { why: 'The subject is too long.', fix: 'Leave out some of its parts.' },
  emptyPart: { why: 'A part of the subject is empty.', fix: ESCAPE_SEPARATORS },
  noEquals: (text: string) => ({ why: `"${text}" has no "=".`, fix: ESCAPE_SEPARATORS }),
  unknownPart: (name: string) => ({
    why: `"${name}" is not a known part of a subject.`,
    fix: 'Use CN, O, OU, L, ST, C, DC, UID, E or an OID.',
  }),
  mixedSeparators: { why: 'The subject mixes different separators.', fix: EXAMPLE },
  endsInBackslash: { why: 'The subject ends in a backslash.', fix: ESCAPE_BACKSLASH },
  badEscape: (escape: string) => ({ why: `"${escape}" is not a valid escape.`, fix: ESCAPE_BACKSLASH }),
  notEncodedText: (value: string) => ({
    why: `"${value}" is not encoded text.`,
    fix: 'Write a leading # as \\#.',
  }),

  emptyValue: (part: string) => ({ why: `The ${part} is empty.`, fix: 'Fill it in.' }),
  valueTooLong: (part: string, maxLength: number) => ({
    why: `The ${part} is too long for a certificate.`,
    fix: `Shorten it to ${maxLength} characters.`,
  }),
  notCountry: (value: string) => ({
    why: `"${value}" is not a country code.`,
    fix: 'Use two letters, such as SE or US.',
  }),
  notEmail: (value: string) => ({
    why: `"${value}" is not an e-mail address.`,
    fix: 'Write it like user@example.com.',
  }),
  badCharacter: (part: string, encoding: 'printableString' | 'ia5String' | 'utf8String') => ({
    why: `The ${part} has a character that a certificate cannot hold there.`,
    fix: {
      printableString: "Use only A to Z, digits, spaces and ' ( ) + , - . / : = ?.",
      ia5String: 'Use only A to Z, digits and plain punctuation.',
      utf8String: 'Use only visible characters and spaces.',
    }[encoding],
  }),
};

/** "… is not `kind`. Write it like `example`." */
export const alternativeName = {
  email: { kind: 'an e-mail address that a certificate can hold', example: 'user@example.com' },
  dns: { kind: 'a DNS name', example: 'host.example.com' },
  upn: { kind: 'a Windows logon name (UPN)', example: 'user@corp.example.com' },
};
