// The app as a citizen of the desktop. A window manager runs, and keys are pressed through the X server.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { offlineRuntime } from '../../scripts/offline-runtime';
import { expect, SERIAL, succeed, test } from './desk';

let windowManager;
test.beforeAll(async () => {
  windowManager = spawn('openbox', ['--sm-disable', '--startup', 'echo ready'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  await once(windowManager.stdout, 'data');
});
test.afterAll(async () => {
  windowManager.kill();
  await once(windowManager, 'exit');
});

const press = (...keys) => succeed('xdotool', 'key', ...keys);
const isEnabled = (desk, id) =>
  desk.inMain(({ Menu }, each) => Menu.getApplicationMenu().getMenuItemById(each).enabled, id);
const windowState = (desk) =>
  desk.inMain(({ BrowserWindow }) => {
    const [window] = BrowserWindow.getAllWindows();
    return {
      ...window.getNormalBounds(),
      maximized: window.isMaximized(),
      minimized: window.isMinimized(),
      zoom: window.webContents.getZoomLevel(),
    };
  });
const onWindow = (desk, method, ...args) =>
  desk.inMain(
    ({ BrowserWindow }, [name, values]) => BrowserWindow.getAllWindows()[0][name](...values),
    [method, args],
  );

test('the menu and its shortcuts reach every place, and leave an open form alone', async ({ desk }) => {
  const page = await desk.launch();
  const card = await desk.plug();
  const enabled = (id) => isEnabled(desk, id);
  const announced = page.locator('#root > [aria-live]:not(.toasts)').first();
  await expect(announced).toHaveText(`YubiKey 5 NFC ${SERIAL} is plugged in.`);
  await expect.poll(() => enabled('tools')).toBe(true);
  const xid = await desk.inMain(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].getNativeWindowHandle().readUInt32LE(),
  );
  expect(await succeed('xprop', '-id', String(xid), '-f', '_NET_WM_ICON', '32c', '_NET_WM_ICON')).toContain(
    '= 128, 128,',
  );
  expect([await enabled('next-key'), await enabled('lock-vault')]).toEqual([false, false]);

  for (const [key, name] of Object.entries({ 2: 'PIN and access', 3: 'Keys and certificates', 4: 'Tools' })) {
    await press(`ctrl+${key}`);
    await expect(page.getByRole('tab', { name, selected: true })).toBeFocused();
  }
  await press('ctrl+comma');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Settings');
  await expect(page.getByRole('heading', { level: 1 })).toBeFocused();
  await expect.poll(() => enabled('change-pin')).toBe(false);
  await press('ctrl+shift+h');
  await expect(page.getByRole('button', { name: 'Helpdesk', exact: true })).toHaveAttribute(
    'aria-current',
    'page',
  );
  await press('ctrl+1');
  await expect(page.getByRole('tab', { name: 'Overview', selected: true })).toBeFocused();

  await expect.poll(() => enabled('change-pin')).toBe(true);
  await press('ctrl+shift+p');
  await expect(desk.dialog.getByLabel('New PIN', { exact: true })).toBeFocused();
  await succeed('xdotool', 'type', '246810');
  await expect.poll(() => enabled('settings')).toBe(false);
  await press('ctrl+shift+p', 'ctrl+comma', 'ctrl+r');
  await desk.fill({ 'Confirm new PIN': '246810' });
  await press('Return');
  await desk.done('The PIN is changed.');
  expect(await card.pinIs('246810')).toBe(true);

  const second = await desk.plug({ serial: 23456789 }, { reader: 1 });
  await expect(announced).toContainText('23456789 is plugged in.');
  await expect.poll(() => enabled('next-key')).toBe(true);
  await press('ctrl+Tab');
  await expect(page.getByText('Serial 23456789')).toBeVisible();
  await second.unplug();
  await expect(announced).toContainText('23456789 is unplugged.');
  await expect(page.getByText(`Serial ${SERIAL}`)).toBeVisible();
  await expect(page.getByRole('heading', { level: 1 })).toBeFocused();
});

test('the window is remembered, there is one of it, and dates follow the region', async ({ desk }) => {
  const card = await desk.plug();
  await succeed(
    'openssl',
    'req',
    '-x509',
    '-new',
    '-newkey',
    'ed25519',
    '-nodes',
    '-keyout',
    '/dev/null',
    '-subj',
    '/CN=dates',
    '-out',
    desk.file('certificate.pem'),
  );
  await card.tool('-a', 'import-certificate', '-s', '9a', '-i', desk.file('certificate.pem'));

  const page = await desk.launch({ LANG: 'en_US.UTF-8', LC_ALL: '', LC_TIME: 'de_DE.UTF-8' });
  await desk.tab('Keys and certificates');
  await expect(page.getByRole('main')).toContainText(/\d\d\.\d\d\.20\d\d/);

  const place = { x: 120, y: 90, width: 900, height: 650 };
  await onWindow(desk, 'setBounds', place);
  await press('ctrl+equal');
  await expect.poll(() => windowState(desk)).toMatchObject({ width: 900, height: 650, zoom: 0.5 });
  const left = await windowState(desk);

  await onWindow(desk, 'minimize');
  await expect.poll(() => windowState(desk)).toMatchObject({ minimized: true });
  const another = spawn(offlineRuntime(), process.getuid() === 0 ? ['--no-sandbox'] : [], {
    env: { ...process.env, PIVDESK_HOME: desk.file('home') },
    stdio: 'ignore',
  });
  expect(await once(another, 'exit')).toEqual([0, null]);
  await expect.poll(() => windowState(desk)).toEqual(left);

  await desk.quit();
  await desk.launch();
  await expect.poll(() => windowState(desk)).toEqual({ ...left, zoom: expect.closeTo(0.5) });
  await onWindow(desk, 'maximize');
  await expect.poll(() => windowState(desk)).toMatchObject({ maximized: true });
  await desk.quit();
  await desk.launch();
  await expect.poll(() => windowState(desk)).toMatchObject({ maximized: true });
  await onWindow(desk, 'unmaximize');
  await expect.poll(() => windowState(desk)).toEqual({ ...left, zoom: expect.closeTo(0.5) });
});

test('a secret can be pasted with the mouse, and one shortcut locks the vault', async ({ desk }) => {
  const page = await desk.launch();
  const call = (...args) => page.evaluate((each) => window.pivdesk.call(...each), args);
  mkdirSync(desk.file('vault'));
  await desk.answerFileDialogs(desk.file('vault'), desk.file('recovery.txt'));
  const folder = (await call('chooseFolder', { title: 'Test' })).value.id;
  const destination = (await call('chooseDestination', { title: 'Test', fileName: 'x' })).value.id;
  const login = { operator: 'Desk 1', passphrase: 'four unrelated words here' };
  expect((await call('createVault', { folder, destination, ...login })).ok).toBe(true);
  await expect.poll(() => isEnabled(desk, 'lock-vault')).toBe(true);
  await press('ctrl+l');
  await expect.poll(async () => (await call('helpdeskStatus', {})).value.lock).toBe('locked');
  await desk.done('The vault is locked.');

  await desk.press('Helpdesk');
  await desk.press('Unlock');
  await desk.inMain(({ clipboard }, text) => clipboard.writeText(text), login.passphrase);
  const field = page.getByLabel('Passphrase', { exact: true });
  await field.click({ button: 'right' });
  // Only Paste is enabled in an empty field.
  await expect(async () => {
    await press('Down', 'Return');
    await expect(field).toHaveValue(login.passphrase, { timeout: 2000 });
  }).toPass();
});
