import { readdirSync } from 'node:fs';
import { passwordOf, PrivatePostgres } from '../../scripts/private-postgres';
import { expect, test } from './desk';
import { newPassphrase, newPin, PASSPHRASE, unlock } from './office';

let postgres: PrivatePostgres;

test.beforeAll(async () => void (postgres = await PrivatePostgres.create({ tcp: true })));
test.afterAll(() => postgres.remove());

test('a team vault is created, joined, and asks for its password after a restart', async ({ desk }) => {
  const database = postgres.newDatabase('pivdesk');
  const login = (name) => ({
    'Database address': postgres.address(database, name, '127.0.0.1'),
    'Database password': passwordOf(name),
  });
  let page = await desk.launch();
  await desk.press('Helpdesk');
  await desk.answerFileDialogs(desk.file('recovery.txt'));
  await desk.press('Create a vault');
  await desk.dialog.getByLabel('A PostgreSQL database').check();
  await desk.fill({ ...login('owner'), 'Operator name': 'first-desk' });
  await desk.fill(newPassphrase(PASSPHRASE));
  await desk.look('create-team-vault');
  await desk.press('Save recovery file and create…');
  await expect(desk.dialog).toContainText('The vault is ready');
  await desk.press('Close');

  await desk.press('Settings');
  await desk.press('Connect to a team vault');
  await desk.fill({ ...login('operator'), 'Database password': 'wrong' });
  await desk.press('Connect');
  await expect(desk.dialog.getByRole('alert')).toContainText('refused the login "operator"');
  await expect(desk.dialog).toContainText('No keychain was found');
  await desk.look('team-vault-refused');
  await desk.fill(login('operator'));
  await desk.press('Connect');
  await desk.done('Connected.');
  await expect(page.getByRole('group', { name: 'pivdesk on 127.0.0.1' })).toContainText('In use');
  await desk.quit();

  page = await desk.launch();
  await desk.press('Helpdesk');
  await expect(page.getByText('needs the database password of "operator"')).toBeVisible();
  await desk.look('team-vault-closed');
  // This machine has no keychain, so a stand-in takes its place.
  await desk.inMain(({ safeStorage }) => {
    safeStorage.isAsyncEncryptionAvailable = async () => true;
    safeStorage.getSelectedStorageBackend = () => 'gnome_libsecret';
    safeStorage.encryptStringAsync = async (text) => Buffer.from(text).reverse();
  });
  await desk.press('Enter the password');
  await desk.dialog.getByLabel('Remember the password').check();
  await desk.fill({ 'Database password': passwordOf('operator') });
  await desk.look('team-vault-password');
  await desk.press('Sign in');
  await desk.done('Signed in.');
  await expect(page.getByText('The vault is locked')).toBeVisible();

  // An operator's login may change a passphrase, but only the owner's can encrypt the records again.
  await desk.plug();
  await unlock(desk);
  await desk.press('Set up');
  await desk.fill(newPin('24681357'));
  await desk.press('Set up key');
  await desk.done('The key is set up.');
  await desk.tab('Vault');
  await desk.press('Change passphrase');
  await desk.fill({ 'Current passphrase': PASSPHRASE, ...newPassphrase('another passphrase') });
  await desk.press('Change passphrase');
  await desk.done('The passphrase is changed.');
  await expect(page.getByText('A change of operators or passphrases is not finished.')).toBeVisible();
  await desk.look('reencryption-unfinished');
  await desk.press('Finish');
  await expect(desk.dialog.getByRole('alert')).toContainText('re-encrypt records');
  await desk.look('reencryption-refused');
  await desk.press('Cancel');
  expect(readdirSync(desk.file('home/database-passwords'))).toHaveLength(1);

  await desk.press('Settings');
  await desk.press('Connect to a team vault');
  await desk.fill(login('owner'));
  await desk.press('Connect');
  await desk.done('Connected.');
  await desk.press('Helpdesk');
  await unlock(desk, 'another passphrase');
  await desk.tab('Vault');
  await desk.press('Finish');
  await desk.done('Every record is encrypted again.');
  await expect(page.getByText('is not finished')).toHaveCount(0);
  await desk.quit();
  desk.expectNoTraceOf([passwordOf('owner'), passwordOf('operator'), PASSPHRASE]);
});
