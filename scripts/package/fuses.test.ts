import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { checkFuses } from './fuses';

const WANTED = {
  runAsNode: false,
  enableCookieEncryption: true,
  enableNodeOptionsEnvironmentVariable: false,
  enableNodeCliInspectArguments: false,
  enableEmbeddedAsarIntegrityValidation: true,
  onlyLoadAppFromAsar: true,
  grantFileProtocolExtraPrivileges: false,
};

function executableWith(wire) {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'pivdesk-fuses-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = path.join(folder, 'electron');
  writeFileSync(
    file,
    `code dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01${String.fromCharCode(wire.length)}${wire} code`,
  );
  return file;
}

test('passes the fuses that were asked for, whatever the others are', async () => {
  expect(await checkFuses(executableWith('010011101'), WANTED)).toContain('onlyLoadAppFromAsar: on');
});

test.each([
  ['11001100', 'runAsNode is on, not off'],
  ['00001100', 'enableCookieEncryption is off, not on'],
  ['01101100', 'enableNodeOptionsEnvironmentVariable is on, not off'],
  ['01011100', 'enableNodeCliInspectArguments is on, not off'],
  ['01000100', 'enableEmbeddedAsarIntegrityValidation is off, not on'],
  ['01001000', 'onlyLoadAppFromAsar is off, not on'],
  ['01001101', 'grantFileProtocolExtraPrivileges is on, not off'],
  ['0100110', 'grantFileProtocolExtraPrivileges is absent, not off'],
  ['r1001100', 'runAsNode is absent, not off'],
])('fails on %s: %s', async (wire, difference) => {
  await expect(checkFuses(executableWith(wire), WANTED)).rejects.toThrow(
    `electron-builder.yml: ${difference}.`,
  );
});

test('a fuse may be left out only where Electron lacks it', async () => {
  const { grantFileProtocolExtraPrivileges, ...older } = WANTED;
  expect(await checkFuses(executableWith('0100110'), older)).toContain(
    'grantFileProtocolExtraPrivileges: absent',
  );
  await expect(checkFuses(executableWith('01001101'), older)).rejects.toThrow('is on, not absent');
});
