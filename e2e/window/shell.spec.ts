// The frame around the pages, and Settings, in each of their states.
import { writeFileSync } from 'node:fs';
import { EVENT_CHANNEL } from '../../shared/channels';
import { expect, succeed, test } from './desk';

const sendKeys = (desk, list) =>
  desk.inMain(
    ({ BrowserWindow }, [channel, event]) =>
      BrowserWindow.getAllWindows()[0].webContents.send(channel, event),
    [EVENT_CHANNEL, { type: 'keys', list }],
  );

test('Settings takes a profile and a CA from the keyboard, and fits the smallest window', async ({
  desk,
}) => {
  const name = 'Regeln der Donaudampfschifffahrtsgesellschaft für Außendienst und Aushilfen';
  writeFileSync(desk.file('profile.json'), JSON.stringify({ version: 1, name }));
  writeFileSync(desk.file('wrong.json'), '{ "version": 1, "nmae": "x" }');
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout /dev/null'.split(' ');
  await succeed('openssl', ...request, '-subj', `/CN=<b>${'W'.repeat(50)}`, '-out', desk.file('ca.pem'));
  const page = await desk.launch();
  const button = (label) => page.getByRole('button', { name: label, exact: true });
  await desk.resize(800, 600);
  await expect(page.getByText('It appears here by itself')).toBeVisible();
  await desk.look('no-key-small');

  await button('Settings').press('Enter');
  await desk.answerFileDialogs(...['wrong.json', 'profile.json', 'ca.pem'].map((file) => desk.file(file)));
  await button('Install a profile').press('Enter');
  await expect(page.getByRole('alert')).toContainText('"nmae" is not a field of a profile');
  await desk.look('settings-wrong-profile');
  await page.keyboard.press('Enter');
  await desk.done('The profile is installed.');
  await expect(page.getByRole('group', { name })).toBeVisible();
  await desk.look('settings-profile');
  await button('Remove profile').press('Enter');
  await desk.done('The profile is removed.');
  await expect(page.locator('body')).not.toBeFocused();

  writeFileSync(desk.file('home/profile.json'), '{ "version": 1,');
  await page.reload();
  await button('Settings').press('Enter');
  await expect(page.getByRole('alert')).toContainText('The profile cannot be used.');
  await desk.look('settings-damaged-profile');
  await button('Remove profile').press('Enter');
  await expect(page.getByRole('alert')).toHaveCount(0);

  await button('Add from file').press('Enter');
  const custom = page.getByRole('group', { name: `<b>${'W'.repeat(50)}` });
  await expect(custom).toContainText("Custom, not Yubico's");
  await button('Copy diagnostics').scrollIntoViewIfNeeded();
  await desk.look('settings-authority');
  await button('Remove').press('Enter');
  await expect(custom).toHaveCount(0);
  await expect(page.locator('body')).not.toBeFocused();

  for (const model of ['fips', 'bio', '4.3.7', '3.4.1', '5.7.4', '5.4.3', '5.2.7']) {
    await page.evaluate((each) => window.pivdesk.call('addPracticeKey', { model: each }), model);
  }
  await button('New practice key').press('Enter');
  await desk.look('add-practice-key');
  await page.keyboard.press('Escape');
  await button('Discard').first().press('Enter');
  await desk.look('discard-practice-key');
  await button('Discard practice key').press('Enter');
  await desk.done('discarded');
  await expect(button('Discard')).toHaveCount(6);
  await expect(page.locator('body')).not.toBeFocused();
  await desk.look('many-keys');
  await desk.resize(800, 600, 2);
  await desk.look('settings-zoomed');
});

test('the window says that it is looking for keys, and a fault in a screen leaves a way on', async ({
  desk,
}) => {
  await desk.plug();
  const page = await desk.launch();
  await expect(page.getByText('There is no card identifier')).toBeVisible();
  await sendKeys(desk, { ready: false, keys: [] });
  await expect(page.getByText('Looking for keys…')).toBeVisible();
  await desk.look('looking');

  await sendKeys(desk, { ready: true, keys: [{ id: '1', status: {} }] });
  await expect(page.getByRole('alert')).toContainText('PivDesk ran into a fault of its own (TypeError).');
  await desk.look('fault');
  expect(desk.errors.splice(0)).toEqual([expect.stringContaining('TypeError')]);
  await page.keyboard.press('Enter');
  await expect(page.getByText('There is no card identifier')).toBeVisible();
});
