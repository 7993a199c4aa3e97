import { expect, succeed, test } from './desk';

test.use({ engine: 'chromium' });

test('in current Chromium every page draws under the CSP, and a form works', async ({ desk }) => {
  const file = desk.file('certificate.pem');
  const request = 'req -x509 -newkey ed25519 -nodes -keyout /dev/null -subj /CN=sample'.split(' ');
  await succeed('openssl', ...request, '-out', file);
  const card = await desk.plug();
  await card.tool('-a', 'import-certificate', '-s', '9a', '-i', file);
  const page = await desk.launch();
  expect(Number(/Chrome\/(\d+)/.exec(await page.evaluate(() => navigator.userAgent))[1])).toBeGreaterThan(
    140,
  );

  await expect(page.getByText('There is no card identifier')).toBeVisible();
  await desk.look('chromium-overview');
  await desk.press('Change PIN');
  await desk.fill({ 'New PIN': '246810', 'Confirm new PIN': '246810' });
  await desk.look('chromium-change-pin');
  await page.keyboard.press('Enter');
  await desk.done('The PIN is changed.');
  expect(await card.pinIs('246810')).toBe(true);

  for (const name of ['Keys and certificates', 'PIN and access', 'Tools']) {
    await desk.tab(name);
    await desk.look(`chromium-${name}`);
  }
  for (const name of ['Helpdesk', 'Settings']) {
    await desk.press(name);
    await desk.look(`chromium-${name}`);
  }
});
