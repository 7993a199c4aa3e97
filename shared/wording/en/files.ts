// Why one of the user's files cannot be read or saved. An error quotes one of these.

const BY_CODE: Partial<Record<string, string>> = {
  ENOENT: 'the file or its folder does not exist',
  ENOTDIR: 'the file or its folder does not exist',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk is full',
  EBUSY: 'another program is using it',
  EEXIST: 'it already exists',
  ENAMETOOLONG: 'its name is too long',
};

export const files = {
  systemReason: (code = 'no reason') => BY_CODE[code] ?? `the system reported ${code}`,
  tooLarge: 'it is larger than 1 MiB, too large for this step',
  /** What a step looked for in a file, and did not find. */
  lacking: {
    key: 'private key',
    certificate: 'certificate',
    keyOrCertificate: 'private key or certificate',
    publicKey: 'public key or certificate',
    authority: 'CA certificate',
    attestation: 'certificate or request',
  },
};
