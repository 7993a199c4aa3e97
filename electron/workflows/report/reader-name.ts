// A reader's name can hold the serial of the key or of the reader, or whatever its owner called it. So only
// words that are known to be harmless are kept.

const KNOWN_WORDS = new Set(
  // eslint-disable-next-line no-restricted-syntax -- Words of readers' own names.
  `yubico yubikey neo otp fido u2f ccid
  acs alcor broadcom cherry dell feitian gemalto hid identiv lenovo microsoft nxp omnikey realtek scm sony
  card contact contacted contactless dual icc interface nfc pcd picc reader smart smartcard usb virtual`.split(
    /\s+/,
  ),
);
const KNOWN_MODEL = /^(acr|scl|scr)\d{2,4}[a-z]?$/;

export function anonymousReaderName(name: string): string {
  const kept = (name.match(/[\p{L}\p{N}]+/gu) ?? []).map((word) =>
    KNOWN_WORDS.has(word.toLowerCase()) || KNOWN_MODEL.test(word.toLowerCase()) ? word : '*',
  );
  return kept.filter((word, index) => word !== '*' || kept[index - 1] !== '*').join(' ');
}
