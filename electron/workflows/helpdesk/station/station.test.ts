import { expect, test } from 'vitest';
import { openOffice } from '../testing/office';

test.each(['desk', 'restarted'])(
  'a status that is being read does not undo a disconnect (%s)',
  async (which) => {
    const office = await openOffice();
    const desk = which === 'desk' ? office.desk : office.computer('desk');
    await Promise.all([desk.helpdeskStatus(), desk.disconnectVault(), desk.helpdeskStatus()]);
    expect((await desk.helpdeskStatus()).vault).toBeFalsy();
    expect((await office.computer('desk').helpdeskStatus()).vault).toBeFalsy();

    await desk.connectVault({ folder: office.file('vault') });
    expect((await office.computer('desk').helpdeskStatus()).vault).toBeTruthy();
  },
);

test('restoring from a backup changes neither the vault in use nor that of a new computer', async () => {
  const { desk, file, computer } = await openOffice();
  await desk.copyVault(file('backup'));
  for (const name of ['desk', 'new']) {
    await computer(name, { vault: file('backup') }).copyVault(file(`restored-by-${name}`));
  }
  expect((await computer('desk').helpdeskStatus()).vault.name).toBe('vault');
  expect((await computer('new').helpdeskStatus()).vault).toBeFalsy();
});
