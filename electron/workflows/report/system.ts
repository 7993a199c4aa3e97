import os from 'node:os';

export interface SystemFacts {
  platform: string;
  release: string;
  arch: string;
}

/** Only the numbers of the release, since a kernel can be named after whoever built it. */
export function systemFacts(): SystemFacts {
  const release = /^\d+(\.\d+)*/.exec(os.release())?.[0] ?? '';
  return { platform: process.platform, release, arch: process.arch };
}
