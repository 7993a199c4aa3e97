// Keys that are blocked, old, full, slow or pulled out.
import { MAIN_SLOTS, RETIRED_SLOTS } from '../../shared/slots';
import { setPolicy } from '../support/machine-policy';
import { fillSlot, identity, MANAGEMENT_KEY, ownedKey, PIN, PUK } from './cards';
import { expect, test } from './desk';

test.afterEach(() => setPolicy(undefined));

const newPin = (pin) => ({ 'New PIN': pin, 'Confirm new PIN': pin });

async function show(desk, key, reader) {
  const card = await desk.plug(key, { reader });
  await desk.page.getByRole('button', { name: new RegExp(`${key.options.serial}`) }).click();
  return card;
}

test('each way of being locked out leads somewhere', async ({ desk }) => {
  const page = await desk.launch();

  await test.step('the last PUK try is lost, and only a reset is left', async () => {
    const key = ownedKey({ serial: 1001 }, ({ pin, puk }) => ([pin.triesLeft, puk.triesLeft] = [0, 1]));
    const card = await show(desk, key, 0);
    await desk.press('Create CHUID');
    await expect(desk.dialog).toContainText('Set a new PIN first');
    await expect(desk.dialog.getByLabel('Management key', { exact: true })).toBeFocused();
    await desk.look('blocked-pin-in-the-way');
    await desk.press('Cancel');
    await desk.press('Unblock PIN');
    await desk.fill({ PUK: '00000000', ...newPin('246810') });
    await desk.dialog.getByLabel('Use the last try for the PUK').check();
    await desk.press('Set new PIN');
    await expect(desk.dialog).toContainText('Nothing else can replace a forgotten PIN.');
    await expect(desk.dialog.getByRole('button')).toHaveText(['Reset PIV', 'Close']);
    await desk.look('puk-lost');
    await desk.press('Close');

    const comeBack = () => page.evaluate(() => window.dispatchEvent(new Event('focus')));
    setPolicy({ version: 1, hide: ['reset', 'key-import'] });
    await comeBack();
    await expect(page.getByRole('listitem').first()).toContainText('ask your IT department');
    await expect(page.getByRole('button', { name: 'Reset PIV' })).toHaveCount(0);
    await desk.look('overview-stuck');
    await desk.tab('Keys and certificates');
    await expect(page.locator('.slot').first()).toContainText('Drop a certificate here');
    await desk.press('Import certificate');
    await desk.answerFileDialogs(identity(desk, 'user').keyFile);
    await desk.press('Choose: Certificate file');
    await expect(desk.dialog).toContainText('Importing a private key is turned off');
    await desk.look('import-refused');
    await desk.press('Cancel');
    await desk.tab('Overview');
    setPolicy(undefined);
    await comeBack();

    await desk.press('Reset PIV');
    await desk.dialog.getByRole('textbox').fill('1001');
    await desk.press('Erase and reset');
    await desk.done('The PIN is now 123456 and the PUK 12345678.');
    expect(await card.pinIs('123456')).toBe(true);
  });

  await test.step('a management key that is computed from the PIN survives the unblocking', async () => {
    const key = ownedKey({ serial: 1002, custody: 'derived' }, ({ pin }) => (pin.triesLeft = 0));
    const card = await show(desk, key, 1);
    await desk.press('Protect with PIN');
    await expect(desk.dialog).toContainText('This needs the PIN, which is blocked.');
    await desk.look('needs-blocked-pin');
    await desk.press('Cancel');
    await desk.press('Unblock PIN');
    await desk.fill({ PUK, ...newPin('246810') });
    await desk.press('Set new PIN');
    await expect(desk.dialog.getByLabel('Old PIN', { exact: true })).toBeFocused();
    await desk.look('unblock-derived');
    await desk.fill({ 'Old PIN': PIN });
    await desk.press('Set new PIN');
    await desk.done('Your new PIN is set.');
    await card.ykman('objects', 'generate', '-P', '246810', 'ccc');
  });

  await test.step('a model without a PUK', async () => {
    const card = await show(
      desk,
      ownedKey({ serial: 1003, firmware: '5.7.2', variant: 'bio', custody: 'factory' }),
      2,
    );
    await desk.tab('PIN and access');
    await desk.look('access-bio');
    await desk.press('I forgot my PIN');
    await expect(desk.dialog).toContainText('This model has no PUK.');
    await desk.press('Reset PIV');
    await expect(desk.dialog).toContainText('PIV cannot be reset on its own');
    await expect(desk.dialog.getByRole('button')).toHaveText(['Close']);
    await desk.look('reset-bio');
    await desk.press('Close');
    await card.unplug();
    await expect(page.locator('.sidebar')).not.toContainText('1003');
  });

  await test.step('a FIPS key, whose limits are fixed once it is in use', async () => {
    await show(desk, ownedKey({ serial: 1005, firmware: '5.7.4', variant: 'fips', custody: 'factory' }), 2);
    await desk.tab('PIN and access');
    await desk.press('Set retry limits');
    await expect(desk.dialog).toContainText('only while its PIN and PUK are the factory ones');
    await expect(desk.dialog.getByRole('textbox')).toHaveCount(0);
    await desk.look('retry-limits-fips');
    await expect(desk.dialog).not.toContainText('Resetting is turned off');
    setPolicy({ version: 1, hide: ['reset'] });
    await page.evaluate(() => window.dispatchEvent(new Event('focus')));
    await expect(desk.dialog).toContainText('Resetting is turned off');
    await desk.look('retry-limits-fips-policy');
    setPolicy(undefined);
    await page.evaluate(() => window.dispatchEvent(new Event('focus')));
    await desk.press('Close');
  });

  await test.step('a PIN change is cut short', async () => {
    const key = ownedKey({ serial: 1004 }, ({ pin }) => (pin.value = '313233343536ffff'));
    key.onChange = () => void card.unplug();
    const card = await show(desk, key, 3);
    await desk.press('Change PIN');
    await expect(desk.dialog).toContainText('still has the factory PIN');
    await desk.fill(newPin('246810'));
    await desk.press('Change PIN');
    await expect(desk.dialog).toContainText('Either the old or the new PIN works now.');
    await expect(page.locator('.sidebar')).not.toContainText('1004');
    await expect(desk.dialog).not.toContainText(/factory PIN|tries left/);
    await desk.look('interrupted');

    key.onChange = undefined;
    const back = await desk.plug(key, { reader: 3 });
    // Left in place, the factory PIN would cost a try.
    await expect(desk.dialog.getByLabel('Current PIN', { exact: true })).toHaveValue('');
    expect(await back.pinTries()).toBe(3);
    expect(await back.pinIs('246810')).toBe(true);
  });
});

test('24 full slots with awkward names, read slowly and then not at all, in the smallest window', async ({
  desk,
}) => {
  const long = identity(desk, 'long', `/CN=${'Averylongname'.repeat(4)}/O=${'Department of '.repeat(4)}`, 9);
  const arabic = identity(desk, 'arabic', '/CN=مفتاح التوقيع (2)/O=شركة المثال');
  const reversing = identity(desk, 'reversing', '/CN=Ada \u202egpj.exe');
  const key = ownedKey({ firmware: '5.7.4' }, (state) => {
    const names = [long, arabic, reversing];
    [...MAIN_SLOTS, ...RETIRED_SLOTS].forEach((slot, index) => fillSlot(state, slot, names[index % 3]));
  });
  const transmit = key.transmit.bind(key);
  let answer;
  const answered = new Promise((resolve) => (answer = resolve));
  const asksAboutLogin = (apdu) => Buffer.from(apdu).toString('hex').startsWith('00f7009a');
  key.transmit = (apdu) => (asksAboutLogin(apdu) ? answered : transmit(apdu));
  const card = await desk.plug(key);
  const page = await desk.launch();
  await desk.resize(800, 600);

  await desk.tab('Keys and certificates');
  await expect(page.getByText('Reading the keys and certificates…')).toBeVisible();
  await desk.look('slots-loading');
  answer(Uint8Array.of(0x6f, 0x00));
  await expect(page.getByRole('button', { name: 'Read again' })).toBeVisible();
  await desk.look('slots-error');
  key.transmit = transmit;
  await desk.press('Read again');
  await expect(page.locator('.slot')).toHaveCount(24);
  await expect(page.getByRole('button', { name: 'Use a retired slot' })).toHaveCount(0);
  await desk.look('slots-full');

  const signing = page.getByRole('region', { name: 'Signing (9C)' });
  await expect(signing.getByText('مفتاح')).toHaveCSS('direction', 'rtl');
  await desk.press('Details', signing);
  await desk.look('details-right-to-left');
  await desk.press('Close');

  await desk.press('More', signing);
  await page.getByRole('menuitem', { name: 'Move' }).click();
  await expect(desk.dialog).toContainText('Every other slot already holds a key.');
  await desk.look('move-no-room');
  await desk.press('Cancel');

  await desk.tab('PIN and access');
  await desk.press('Reset PIV');
  await expect(desk.dialog.getByRole('listitem')).toHaveCount(26);
  await expect(desk.dialog.getByText('This erases, for good')).toBeInViewport();
  await desk.look('reset-full');
  await desk.press('Cancel');

  await desk.resize(800, 600, 2);
  for (const [index, name] of ['PIN and access', 'Tools', 'Keys and certificates'].entries()) {
    await desk.tab(name);
    await page
      .locator('.card')
      .first()
      .evaluate((card) => card.scrollIntoView());
    await desk.look(`zoom-page-${index}`);
  }
  await desk.press('Generate a key');
  await expect(desk.dialog.getByRole('heading')).toBeInViewport();
  await desk.look('zoom-generate');
  await desk.dialog.getByLabel('SSH', { exact: true }).check();
  await desk.dialog.getByLabel('Erase the key').check();
  await desk.fill({ PIN, Name: 'ssh' });
  let touch;
  key.onTouch = () => new Promise((resolve) => (touch = resolve));
  await page.keyboard.press('Enter');
  await expect(desk.dialog.getByText('Touch your YubiKey')).toBeInViewport();
  touch(false);
  await expect(desk.dialog).toContainText('not touched in time');
  await desk.look('zoom-unfinished');

  // The missed touch costs neither the new key nor what was typed.
  const { secret } = key.save().keys['9a'];
  key.onTouch = undefined;
  await desk.press('Finish it');
  await expect(desk.dialog.getByLabel('Name', { exact: true })).toHaveValue('ssh');
  await desk.fill({ PIN });
  await desk.press('Make certificate');
  await desk.done('has a new certificate.');
  expect(key.save().keys['9a'].secret).toBe(secret);
  expect((await card.tool('-a', 'status')).output).toMatch(
    /Slot 9a:\s+Algorithm:\s+ECCP256\s+Subject DN:\s+CN=ssh/,
  );
});

test('a NEO, which tells little: retry limits, and a certificate that moves without its key', async ({
  desk,
}) => {
  const user = identity(desk, 'user');
  const card = await desk.plug(
    ownedKey({ firmware: '3.4.1', custody: 'typed' }, (state) => fillSlot(state, '9a', user)),
  );
  const page = await desk.launch();
  await desk.tab('PIN and access');
  await desk.press('Set retry limits');
  await desk.dialog.getByLabel('Keep my current PIN').uncheck();
  await desk.fill({
    'Current PIN': PIN,
    'Current management key': MANAGEMENT_KEY,
    ...newPin('246810'),
    'New PUK': '13579135',
    'Confirm new PUK': '13579135',
    'PIN tries': '6',
  });
  await desk.look('retry-limits');
  await desk.press('Set limits');
  await desk.done('The retry limits are set.');
  expect(await card.pinTries()).toBe(6);
  expect(await card.pinIs('246810')).toBe(true);

  await desk.tab('Keys and certificates');
  const login = page.getByRole('region', { name: 'Log in (9A)' });
  await expect(login).toContainText('A key may be present');
  await desk.look('slots-neo');
  await desk.press('More', login);
  await page.getByRole('menuitem', { name: 'Move' }).click();
  await expect(desk.dialog.getByLabel('Move the key')).toBeDisabled();
  await desk.dialog.getByLabel('Move to').selectOption('9d');
  await desk.fill({ 'Management key': MANAGEMENT_KEY });
  await desk.look('move-neo');
  await desk.press('Move');
  await desk.done('Moved to Encryption (9D).');
  expect((await card.tool('-a', 'status')).output).toMatch(/Slot 9d:[^]*CN=user/);
});
