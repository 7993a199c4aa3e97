/** The reason given with each verdict on an attestation. */
export const attestation = {
  genuine: (root: string) => `The key was generated on a genuine YubiKey. The chain ends at "${root}".`,
  customRoot: (root: string) => `The chain ends at the custom root "${root}". Yubico does not vouch for it.`,
  lookalikeRoot: (root: string) =>
    `The chain ends at the custom root "${root}". Despite its name, that is not one of Yubico's known roots.`,

  f9Needed: "The YubiKey's F9 certificate is needed too. Export it from the same key.",
  authorityMissing: (name: string, file: string) =>
    `This cannot be checked yet: Yubico's certificate "${name}" is missing. Add it from Yubico's file ${file}.`,

  leafDamaged: "The slot's attestation certificate is damaged.",
  f9Damaged: 'The F9 certificate is damaged.',
  swapped: "The F9 certificate given is a slot's attestation. Check that the two are not swapped.",
  notAnAttestation: "The slot's certificate is not a YubiKey attestation.",
  notSignedByF9:
    "The slot's attestation was not signed by this F9 certificate. It was altered, or they come from different keys.",
  noChain: 'No chain was found.',
  notSignedByYubico: (name: string, issuer: string) =>
    `The certificate "${name}" names "${issuer}" as its issuer, but Yubico did not sign it.`,
  unknownIssuer: (name: string, issuer: string) =>
    `The certificate "${name}" was issued by "${issuer}", which is neither a known Yubico authority nor one that you added.`,

  damaged: (name: string) => `The certificate "${name}" is damaged.`,
  notYetValid: (name: string, day: string) => `The certificate "${name}" is not valid until ${day}.`,
  expired: (name: string, day: string) => `The certificate "${name}" expired on ${day}.`,
  weakHash: (name: string) => `The certificate "${name}" is signed with a hash that can be forged.`,
  criticalExtension: (name: string, oid: string) =>
    `The certificate "${name}" has a critical extension that PivDesk cannot check (${oid}).`,
  notAnAuthority: (name: string) => `The certificate "${name}" is not allowed to issue certificates.`,
  pathTooLong: (name: string) => `The certificate "${name}" does not allow so many authorities below it.`,

  notInRequest: 'The request carries no attestation.',
  requestSignatureInvalid: "The request's own signature is not valid.",
  requestForOtherKey: 'The request is for another key than the attested one.',
};
