import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { SoftKey } from '../../electron/softkey';
import { hasTestData, TEST_DATA } from '../support/test-data';
import { expect, SERIAL, test } from './desk';

test("a real attestation cannot be checked until Yubico's certificates are added", async ({ desk }) => {
  test.skip(!hasTestData, 'Needs the recordings of real YubiKeys.');
  const data = (...parts) => path.join(TEST_DATA, 'attestation', ...parts);
  const roots = readdirSync(data('roots')).filter((name) => name.endsWith('.pem'));
  writeFileSync(
    desk.file('yubico.pem'),
    roots.map((name) => readFileSync(data('roots', name), 'utf8')).join('\n'),
  );
  const check = async (device, ...more) => {
    await desk.answerFileDialogs(
      data('devices', device, 'slot.pem'),
      data('devices', device, 'f9.pem'),
      ...more,
    );
    await desk.press('Check files');
    await desk.press('Choose: Attestation or certificate request');
    await desk.press("Choose: The YubiKey's own certificate (slot F9)");
    await expect(desk.dialog).toContainText('f9.pem');
    await desk.press('Check');
  };

  const page = await desk.launch();
  await desk.press('Settings');
  await check('5.7.4-9a-p384-29ee', desk.file('yubico.pem'));
  await expect(desk.dialog).toContainText('Cannot check yet');
  await desk.look('attestation-unchecked');
  await desk.press('Add from file');
  await expect(desk.dialog).toContainText('The key was generated on a genuine YubiKey.');
  await expect(desk.dialog).toContainText('Yubico Attestation Root 1');
  await desk.look('attestation');
  await desk.press('Close');
  await expect(page.getByRole('group', { name: "Yubico's CA certificates" })).toContainText('Complete');

  await check('mismatched-4.3.7-slot-5.4.3-f9');
  await expect(desk.dialog).toContainText('Not verified');
});

test('a root that the user adds is shown as custom', async ({ desk }) => {
  const key = new SoftKey({ firmware: '5.4.3', serial: SERIAL });
  writeFileSync(desk.file('ca.der'), await key.practiceAuthority());
  const card = await desk.plug(key);
  await card.tool('-a', 'generate', '-s', '9a', '-A', 'ECCP256');

  const page = await desk.launch();
  await desk.press('Settings');
  await desk.answerFileDialogs(desk.file('ca.der'));
  await desk.press('Add from file');
  await expect(page.getByText("Custom, not Yubico's")).toBeVisible();
  await page.getByRole('button', { name: /12345678/ }).click();
  await desk.tab('Tools');
  await desk.press('Check files');
  await desk.look('check-files');
  await desk.press('Cancel');
  await desk.press('Check this key');
  await expect(desk.dialog).toContainText("Verified under a custom root, not Yubico's");
});
