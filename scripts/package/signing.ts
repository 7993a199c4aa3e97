import type { Configuration } from 'electron-builder';

const CERTIFICATE: Partial<Record<string, string>> = { darwin: 'CSC_LINK', win32: 'WIN_CSC_LINK' };

/** A workflow passes a secret that is not set as an empty string, which electron-builder takes for a path. */
export function dropEmptyCredentials(env: NodeJS.ProcessEnv): void {
  for (const [name, value] of Object.entries(env)) {
    if (value === '' && /^((WIN_)?CSC|APPLE)_/.test(name)) Reflect.deleteProperty(env, name);
  }
}

/** With a certificate, a failure to sign fails the build. */
export function signingConfig(platform: string, env: NodeJS.ProcessEnv): Configuration {
  const variable = CERTIFICATE[platform];
  if (variable !== undefined && env[variable]) {
    return { forceCodeSigning: true, electronFuses: { enableCookieEncryption: true } };
  }
  // Apple silicon runs nothing unsigned, and flipping a fuse breaks Electron's own signature. An ad hoc signature
  // names no team, so the hardened runtime would refuse the app's own libraries.
  return platform === 'darwin' ? { mac: { identity: '-', hardenedRuntime: false, notarize: false } } : {};
}
