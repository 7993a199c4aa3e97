import type { Catalogue } from '../../../errors/explanation';

const GET_AGAIN = 'Export or download it again, and copy it without editing it.';

export const FILE_ERRORS = {
  'file-too-large': () => ({
    cause: 'The file is larger than 1 MiB, far more than a key or certificate file.',
    nextStep: 'Check that you chose the right file.',
  }),
  'file-empty': () => ({ cause: 'The file is empty.', nextStep: GET_AGAIN }),
  'file-unrecognised': () => ({
    cause: 'The file holds no key, certificate or request that PivDesk recognises.',
    nextStep: 'Choose a PEM, DER, PKCS#7 (.p7b), PKCS#12 (.pfx, .p12) or OpenSSH file.',
  }),
  'file-needs-converting': ({ kind, how }: { kind: string; how: string }) => ({
    cause: `The file is ${kind}, which PivDesk does not read.`,
    nextStep: how,
  }),
  'file-damaged': () => ({ cause: 'The file is damaged or incomplete.', nextStep: GET_AGAIN }),
  'file-protection-unsupported': ({ method }: { method: string }) => ({
    cause: `The file is protected in a way that PivDesk cannot open (${method}).`,
    nextStep: 'Export it again with a password and AES encryption.',
  }),
  'file-too-costly': () => ({
    cause: 'The file asks for so many rounds of password hashing that opening it would take too long.',
    nextStep: 'Export it again with the usual iteration count.',
  }),
  'password-needed': () => ({
    cause: 'The file is protected by a password.',
    nextStep: 'Enter the password that was set when the file was made. It is not the PIN.',
    field: 'password',
  }),
  'password-wrong': () => ({
    cause: 'That password does not open the file.',
    nextStep: 'Enter the password that was set when the file was made. It is not the PIN.',
    field: 'password',
  }),
  'key-type-unsupported': ({ description }: { description: string }) => ({
    cause: `A YubiKey cannot use this kind of key (${description}).`,
    nextStep: 'Use RSA 1024, 2048, 3072 or 4096, ECC P-256 or P-384, Ed25519 or X25519.',
  }),
  'key-exponent-unsupported': ({ exponent }: { exponent: string }) => ({
    cause: `This RSA key's public exponent is ${exponent}, and a YubiKey works only with 65537.`,
    nextStep: 'Generate a new key, on the YubiKey or with a current tool.',
  }),
  'key-inconsistent': () => ({
    cause: 'The parts of this private key do not fit together, so it could never sign or decrypt.',
    nextStep: 'Export the key again from where it was made.',
  }),
  'public-key-invalid': () => ({
    cause: 'The public key is not a valid key of its type.',
    nextStep: 'Get the public key again from its owner.',
  }),
  'key-unfit': ({ algorithm, task, fit }: { algorithm: string; task: string; fit: string }) => ({
    cause: `An ${algorithm} key cannot ${task}.`,
    nextStep: `Use ${fit} key.`,
  }),
  'certificate-unreadable': () => ({
    cause: 'The certificate is damaged, or is not an X.509 certificate.',
    nextStep: 'Get a new copy from its issuer.',
  }),
  'request-unreadable': () => ({
    cause: 'The certificate request is damaged, or is not a PKCS#10 request.',
    nextStep: 'Make the request again.',
  }),
  'subject-invalid': ({ field, why, fix }: { field: string; why: string; fix: string }) => ({
    cause: why,
    nextStep: fix,
    field,
  }),
  'alternative-name-invalid': ({
    value,
    kind,
    example,
  }: {
    value: string;
    kind: string;
    example: string;
  }) => ({
    cause: `"${value}" is not ${kind}.`,
    nextStep: `Write it like ${example}.`,
    field: 'alternativeNames',
  }),
  'usage-unfit': ({ usage, algorithm }: { usage: string; algorithm: string }) => ({
    cause: `The usage "${usage}" is not possible with an ${algorithm} key.`,
    nextStep: 'Remove that usage, or choose another algorithm.',
    field: 'usages',
  }),
  'validity-out-of-range': ({ field }: { field: 'notBefore' | 'notAfter' }) => ({
    cause: `The ${field === 'notBefore' ? 'start' : 'end'} of the validity is not a date that a certificate can hold.`,
    nextStep: 'Choose a date in the years 1950 to 9999.',
    field,
  }),
  'validity-reversed': () => ({
    cause: 'The certificate would expire before it becomes valid.',
    nextStep: 'Choose an end date after the start date.',
    field: 'notAfter',
  }),
  'attestation-of-other-key': () => ({
    cause: 'The attestation is for another key than the one in the request.',
    nextStep: 'Check that the public key belongs to this slot, or leave the attestation out.',
  }),
  'signer-key-mismatch': () => ({
    cause: 'The signature does not fit the public key, so the slot holds another key.',
    nextStep: 'Use the public key that was saved when the key in this slot was made.',
  }),
  'plaintext-too-long': ({ length, limit }: { length: number; limit: number }) => ({
    cause: `The data is ${length} bytes long, and this key and padding can encrypt at most ${limit}.`,
    nextStep: 'Encrypt a short secret with RSA, and the data itself with that secret.',
  }),
} satisfies Catalogue;
