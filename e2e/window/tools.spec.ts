import { createPublicKey, generateKeyPairSync, X509Certificate } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { fillSlot, identity, ownedKey, PIN } from './cards';
import { expect, succeed, test } from './desk';

const openssl = (line) => succeed('openssl', ...line.split(/ +/));

test("a bare key gets a certificate, other people's keys are used from files, and objects come and go", async ({
  desk,
}) => {
  const at = (name) => desk.file(name);
  const [own, friend] = [identity(desk, 'own'), identity(desk, 'friend')];
  const ownKey = createPublicKey(readFileSync(own.keyFile));
  const card = await desk.plug(ownedKey({}, (state) => fillSlot(state, '9a', { secret: own.secret })));
  const page = await desk.launch();
  const login = page.getByRole('region', { name: 'Log in (9A)' });

  await test.step('certify, and export the public key and the attestation', async () => {
    await desk.tab('Keys and certificates');
    await expect(login.getByRole('button', { name: 'Import certificate' })).toBeVisible();
    await desk.press('More', login);
    await page.getByRole('menuitem', { name: 'Request or make a certificate' }).click();
    await desk.dialog.getByLabel('Self-signed certificate').check();
    await desk.dialog.getByText('More names and usages').click();
    await desk.fill({ Name: 'Own Name', Organisation: 'Example', PIN });
    await desk.look('certify');
    await desk.press('Make certificate');
    await desk.done('has a new certificate.');
    const made = new X509Certificate((await card.tool('-a', 'read-certificate', '-s', '9a')).output);
    expect(made.subject.split('\n').sort()).toEqual(['CN=Own Name', 'O=Example']);
    expect(made.verify(ownKey)).toBe(true);

    await expect(login).toContainText('Own Name');
    await desk.answerFileDialogs(at('public.pem'), at('attestation.pem'));
    for (const part of ['Public key', 'Attestation']) {
      await desk.press('Export', login);
      await desk.dialog.getByLabel(part, { exact: true }).check();
      await desk.press('Save…');
      await desk.done('Saved as');
    }
    const wanted = await openssl(`pkey -in ${own.keyFile} -pubout`);
    expect(readFileSync(at('public.pem'), 'utf8')).toBe(wanted);
    expect(await openssl(`x509 -in ${at('attestation.pem')} -pubkey -noout`)).toBe(wanted);
  });

  await test.step('generate with the public key as the only result', async () => {
    await desk.answerFileDialogs(at('door.pem'));
    await desk.press('Generate', page.getByRole('region', { name: 'Door access (9E)' }));
    await desk.dialog.getByLabel('Public key only').check();
    await desk.fill({ PIN });
    await desk.look('generate-public-key');
    await desk.press('Generate key and save…');
    await desk.done('door.pem');
    const { output } = await card.tool('-a', 'attest', '-s', '9e');
    expect(new X509Certificate(output).publicKey.equals(createPublicKey(readFileSync(at('door.pem'))))).toBe(
      true,
    );
  });

  await test.step("verify and encrypt with someone else's key", async () => {
    await desk.tab('Tools');
    writeFileSync(at('letter'), 'a short letter');
    await openssl(`dgst -sha256 -sign ${friend.keyFile} -out ${at('letter.sig')} ${at('letter')}`);
    await desk.answerFileDialogs(at('letter'), at('letter.sig'), friend.file, friend.file);
    await desk.press('Verify a signature');
    for (const label of ['Signed file', 'Signature', "Signer's certificate or public key"])
      await desk.press(`Choose: ${label}`);
    await desk.press("Remove: Signer's certificate or public key");
    await desk.press('Verify');
    await expect(desk.dialog).toContainText('The signature does not fit');
    await desk.press("Choose: Signer's certificate or public key");
    await expect(desk.dialog).toContainText('friend.pem');
    await expect(desk.dialog).not.toContainText('The signature does not fit');
    await desk.look('verify');
    await desk.press('Verify');
    await expect(desk.dialog).toContainText('letter was signed with the key of friend.pem');
    await desk.look('verified');
    await desk.press('Close');

    const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
    writeFileSync(at('rsa.key'), privateKey.export({ type: 'pkcs8', format: 'pem' }));
    writeFileSync(at('rsa.pub'), publicKey.export({ type: 'spki', format: 'pem' }));
    await desk.answerFileDialogs(at('letter'), at('rsa.pub'), at('letter.enc'));
    await desk.press('Encrypt');
    await desk.press('Choose: File to encrypt');
    await desk.press('Encrypt and save…');
    await expect(desk.dialog).toContainText('Choose one to go on.');
    await desk.look('encrypt');
    await desk.press("Choose: Recipient's certificate or public key");
    await desk.dialog.getByLabel('Padding').selectOption('pkcs1');
    await desk.press('Encrypt and save…');
    await desk.done('letter.enc');
    expect(await openssl(`pkeyutl -decrypt -inkey ${at('rsa.key')} -in ${at('letter.enc')}`)).toBe(
      'a short letter',
    );
  });

  await test.step('generate and delete an object', async () => {
    const stored = async () => (await card.tool('-a', 'read-object', '--id', '0x5fc107')).ok;
    await page.getByLabel('Object', { exact: true }).selectOption('ccc');
    await desk.press('Create object');
    await desk.fill({ PIN });
    await desk.look('generate-object');
    await desk.press('Create');
    await desk.done('is written.');
    expect(await stored()).toBe(true);

    await desk.press('Delete object');
    await desk.fill({ PIN });
    await desk.press('Delete');
    await desk.dialog.getByLabel('Discard the present content').check();
    await desk.look('delete-object');
    await desk.press('Delete');
    await desk.done('The object is empty.');
    expect(await stored()).toBe(false);
  });
});
