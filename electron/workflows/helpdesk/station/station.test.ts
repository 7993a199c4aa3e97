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
