// BER-TLV as cards use it (ISO 7816-4, 5.2.2). Unlike DER, a length need not be minimal.
/* eslint-disable no-restricted-syntax -- the messages are for developers */
import { concat, fromNumber, toNumber, type BytesLike } from './bytes';

export interface Tlv {
  tag: number;
  /** A view into the parsed bytes, not a copy. */
  value: Uint8Array;
}

export class TlvError extends Error {}

const MAX_TAG_BYTES = 3;
const MAX_LENGTH_BYTES = 3;

export function tlv(tag: number, ...content: readonly BytesLike[]): Uint8Array {
  const length = content.reduce((total, part) => total + part.length, 0);
  const digits = fromNumber(length);
  return concat(fromNumber(tag), length < 0x80 ? [] : [0x80 | digits.length], digits, ...content);
}

/** Parses a run of TLVs that fills `bytes` exactly. */
export function parseTlvs(bytes: Uint8Array): Tlv[] {
  let offset = 0;
  const take = (count: number): Uint8Array => {
    if (offset + count > bytes.length) throw new TlvError('A TLV is cut short');
    offset += count;
    return bytes.subarray(offset - count, offset);
  };
  const readTag = (): number => {
    let tag = toNumber(take(1));
    if ((tag & 0x1f) !== 0x1f) return tag;
    for (let size = 2; size <= MAX_TAG_BYTES; size++) {
      tag = tag * 256 + toNumber(take(1));
      if ((tag & 0x80) === 0) return tag;
    }
    throw new TlvError('A TLV tag is too long');
  };
  const readLength = (): number => {
    const first = toNumber(take(1));
    if (first < 0x80) return first;
    if (first === 0x80 || first - 0x80 > MAX_LENGTH_BYTES) throw new TlvError('A TLV length is not usable');
    return toNumber(take(first - 0x80));
  };

  const items: Tlv[] = [];
  while (offset < bytes.length) items.push({ tag: readTag(), value: take(readLength()) });
  return items;
}

/** Values by tag, in their order. Of a repeated tag the last one counts. */
export function tlvMap(bytes: Uint8Array): Map<number, Uint8Array> {
  return new Map(parseTlvs(bytes).map(({ tag, value }) => [tag, value]));
}

/** The value of the one TLV, with this tag, that `bytes` consists of. */
export function unwrapTlv(tag: number, bytes: Uint8Array): Uint8Array {
  const [first, ...rest] = parseTlvs(bytes);
  if (first?.tag !== tag || rest.length > 0) throw new TlvError(`Expected one TLV ${tag.toString(16)}`);
  return first.value;
}
