import type { Command } from 'commander';
import { requireAllowed } from '../../workflows/policy';
import { addCopy } from './copy';
import { addDeskCommands } from './desk';
import { addRecordCommands } from './records';
import { addRemoteCommands } from './remote';
import { addSetup } from './setup';
import { addVaultCommands } from './vault';

/** An owner's side of a remote reset, which stays when the policy hides the Helpdesk. */
const FOR_OWNERS = ['remote request', 'remote finish'];

export function addHelpdesk(program: Command): void {
  addSetup(program, { forOwner: true });
  const helpdesk = program
    .command('helpdesk')
    .description('keep PUKs in a vault, and reset forgotten PINs')
    .option(
      '--vault <place>',
      "the vault's folder or postgres:// address; left out, the one that was used last",
    )
    // So that --vault may also come after the name of a command.
    .enablePositionalOptions(false)
    .hook('preAction', (_helpdesk, command) => {
      if (!FOR_OWNERS.includes(`${command.parent?.name() ?? ''} ${command.name()}`))
        requireAllowed('helpdesk');
    });
  addVaultCommands(helpdesk);
  addCopy(helpdesk);
  addSetup(helpdesk, { forOwner: false });
  addDeskCommands(helpdesk);
  addRecordCommands(helpdesk);
  addRemoteCommands(helpdesk);
}
