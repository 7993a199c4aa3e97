// No installer but the .deb can be built without the network, so these read the configuration as electron-builder does.
import { existsSync, readFileSync } from 'node:fs';
import { Packager } from 'electron-builder';
import { expect, test } from 'vitest';
import { bin } from '../../package.json';
import { dropEmptyCredentials, signingConfig } from './signing';

async function load(config = {}) {
  const packager = new Packager({ config });
  await packager.validateConfig();
  return packager.config;
}

const config = await load();

test("electron-builder's schema is what checks it", async () => {
  await expect(load({ msi: { perMashine: true } })).rejects.toThrow('configuration.msi');
});

test('names every installer', () => {
  const targets = ['win', 'mac', 'linux'].flatMap((os) =>
    config[os].target.map(({ target, arch }) => `${target} ${arch}`),
  );
  expect(targets).toEqual([
    'nsis x64',
    'msi x64',
    'dmg x64,arm64',
    'deb x64',
    'rpm x64',
    'AppImage x64',
    'tar.gz x64',
  ]);
});

test('installs for the whole machine, and keeps the identities that an upgrade goes by', () => {
  for (const installer of [config.nsis, config.msi]) {
    expect(installer).toMatchObject({ perMachine: true, runAfterFinish: false });
  }
  expect(config.msi.upgradeCode).toBe('5AC0BA90-1004-432D-AAD2-2AC4F391C489');
  expect(config.appId).toBe('app.pivdesk.PivDesk');
});

test('asks macOS for smart cards, and for no exception but the JIT compiler', () => {
  const granted = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/<key>(.*)<\/key>\s*<true\/>/g)].map(([, key]) => key);
  const jit = 'com.apple.security.cs.allow-jit';
  expect(config.mac.hardenedRuntime).toBe(true);
  expect(granted(config.mac.entitlements)).toEqual([jit, 'com.apple.security.smartcard']);
  expect(granted(config.mac.entitlementsInherit)).toEqual([jit, 'com.apple.security.smartcard']);
});

test('on Linux, needs pcscd, keeps the sandbox, and leaves the command line its name', () => {
  expect(config.deb.depends).toContain('pcscd');
  expect(config.rpm.depends).toContain('pcsc-lite');
  expect(config.appImage.executableArgs).toEqual([]);
  expect(Object.keys(bin)).not.toContain(config.linux.executableName ?? 'pivdesk');
  for (const script of ['afterInstall', 'afterRemove']) expect(config.rpm[script]).toBe(config.deb[script]);
  expect(existsSync(config.icon)).toBe(true);
});

test('uses the official Electron, with every fuse set', () => {
  expect(config).not.toHaveProperty('electronDist');
  expect(config).not.toHaveProperty('electronVersion');
  expect(config.electronFuses).toEqual({
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    grantFileProtocolExtraPrivileges: false,
    enableCookieEncryption: false,
  });
});

test.each([
  ['darwin', 'CSC_LINK'],
  ['win32', 'WIN_CSC_LINK'],
])('on %s, a certificate in %s must be used', async (platform, variable) => {
  expect(await load(signingConfig(platform, { [variable]: 'certificate.p12' }))).toMatchObject({
    forceCodeSigning: true,
    mac: { hardenedRuntime: true },
    electronFuses: { ...config.electronFuses, enableCookieEncryption: true },
  });
});

test('a secret that is not set counts as no certificate, and a Mac app is then signed ad hoc', async () => {
  const env = { CSC_LINK: '', WIN_CSC_LINK: '', APPLE_ID: '', APPLE_TEAM_ID: 'TEAM', OTHER: '' };
  dropEmptyCredentials(env);
  expect(env).toEqual({ APPLE_TEAM_ID: 'TEAM', OTHER: '' });
  expect(signingConfig('win32', env)).toEqual({});
  expect((await load(signingConfig('darwin', env))).mac).toMatchObject({
    identity: '-',
    hardenedRuntime: false,
  });
});
