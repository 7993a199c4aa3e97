import { AsnConvert } from '@peculiar/asn1-schema';
import { AttributeTypeAndValue, AttributeValue, Name, RelativeDistinguishedName } from '@peculiar/asn1-x509';
import { toHex, utf8 } from '../../../shared/bytes';
import { orUndefined } from '../../../shared/or-undefined';
import { Asn1 } from '../asn1';
import { attributeType, COMMON_NAME } from './name-attributes';

export interface NameAttribute {
  oid: string;
  value: string;
  /** The value is not text, and `value` is the hex of its encoding. */
  binary?: true;
}

/** A distinguished name in certificate order, most general part first. A part rarely has two attributes. */
export type Subject = readonly (readonly NameAttribute[])[];

export function readName(name: Name): Subject {
  return Array.from(name, (part) => Array.from(part, readAttribute));
}

function readAttribute({ type: oid, value }: AttributeTypeAndValue): NameAttribute {
  if (!value.anyValue) return { oid, value: value.toString() };
  const encoded = new Uint8Array(value.anyValue);
  const text = orUndefined(() => Asn1.parse(encoded).text);
  return text === undefined ? { oid, value: toHex(encoded), binary: true } : { oid, value: text };
}

export function writeName(subject: Subject): Name {
  const encoded = (attribute: AttributeTypeAndValue): Buffer => Buffer.from(AsnConvert.serialize(attribute));
  // DER sorts the members of a SET by their encoding.
  const sorted = (part: AttributeTypeAndValue[]): AttributeTypeAndValue[] =>
    part.sort((a, b) => encoded(a).compare(encoded(b)));
  return new Name(subject.map((part) => new RelativeDistinguishedName(sorted(part.map(writeAttribute)))));
}

function writeAttribute({ oid, value }: NameAttribute): AttributeTypeAndValue {
  const { encoding = 'utf8String' } = attributeType(oid);
  return new AttributeTypeAndValue({ type: oid, value: new AttributeValue({ [encoding]: value }) });
}

/** RFC 4514, which lists the most specific part first. */
export function formatSubject(subject: Subject): string {
  const format = ({ oid, value, binary }: NameAttribute): string =>
    `${attributeType(oid).names[0]}=${binary ? `#${value}` : escapeValue(value)}`;
  return subject
    .map((part) => part.map(format).join('+'))
    .reverse()
    .join(',');
}

/** Escapes `=` after a slash too, or the text would read as two subject styles mixed. */
function escapeValue(value: string): string {
  const escaped = value.replace(/["+,;<>\\]|^[ #]| $|=(?<=\/\s*[\w.]+\s*=)/g, '\\$&');
  return escapeInvisible(escaped);
}

/** Control and direction characters could forge lines on a terminal or reorder a name on screen. */
export function escapeInvisible(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, (character) =>
    toHex(utf8(character)).toUpperCase().replace(/../g, '\\$&'),
  );
}

/** The most specific one: Active Directory also uses CN for containers, as in `CN=Ann,CN=Users`. */
export function commonNameOf(subject: Subject): string | null {
  const last = subject
    .flat()
    .filter(({ oid }) => oid === COMMON_NAME)
    .at(-1);
  return last ? escapeInvisible(last.value) : null;
}

/** Ignores case, runs of spaces and the string type, after RFC 5280 section 7.1. */
export function sameName(a: Subject, b: Subject): boolean {
  const folded = (name: Subject): string => formatSubject(name).toLowerCase().replace(/ +/g, ' ');
  return folded(a) === folded(b);
}
