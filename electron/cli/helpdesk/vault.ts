// Creating a vault, and managing its operators and profiles.
import type { Command } from 'commander';
import type { Helpdesk } from '../../workflows/helpdesk';
import { jsonOption, namedFile } from '../options';
import { alignRows, print, printJson, say } from '../terminal/output';
import { askNewSecret } from '../terminal/prompt';
import { asOperator, operatorOption, requirePlace, withHelpdesk } from './open-helpdesk';

interface RecoveryOptions {
  operator: string;
  recoveryFile: string;
}

export function addVaultCommands(helpdesk: Command): void {
  helpdesk
    .command('init')
    .description('create a vault, with you as its first operator')
    .requiredOption('--operator <name>', 'your name')
    .requiredOption('--recovery-file <file>', 'where to save the identity that opens every record', namedFile)
    .action(async ({ operator, recoveryFile }: RecoveryOptions, command: Command) => {
      const request = { folder: requirePlace(command), destination: recoveryFile, operator };
      await withHelpdesk(command, async (desk) => {
        await desk.requireVacant(request.folder);
        await desk.createVault({
          ...request,
          passphrase: await askNewSecret(`new passphrase of ${operator}`),
        });
      });
      say(`The vault is created. "${recoveryFile}" opens every record, so keep it offline.`);
    });
  helpdesk
    .command('status')
    .description("show the vault's public key and operators")
    .addOption(jsonOption())
    .action(async ({ json }: { json?: boolean }, command: Command) => {
      const vault = await withHelpdesk(command, (desk) => desk.requireVault());
      const unfinished = vault.reencrypting ? 'run "helpdesk operators reencrypt"' : null;
      if (json) printJson(vault);
      else
        print(
          ...alignRows([
            ['Vault', vault.name],
            ['Public key', vault.publicKey],
            ['Operators', vault.operators.join(', ')],
            ['Unfinished', unfinished],
          ]),
        );
    });
  helpdesk
    .command('connect')
    .description('use the vault from now on, and trust its present public key')
    .action((_options: object, command: Command) =>
      withHelpdesk(command, (desk) => desk.connectVault({ folder: requirePlace(command) })),
    );
  helpdesk
    .command('disconnect')
    .description('forget the vault on this computer')
    .action((_options: object, command: Command) => withHelpdesk(command, (desk) => desk.disconnectVault()));
  addOperators(helpdesk.command('operators').description('manage who can read the vault'));
  addProfile(helpdesk.command('profile').description('manage the house rules for setup'));
}

async function sayIfUnfinished(desk: Helpdesk): Promise<void> {
  if (!(await desk.requireVault()).reencrypting) return;
  say(
    `The old passphrase opens older records until the database's owner runs "helpdesk operators reencrypt".`,
  );
}

function addOperators(operators: Command): void {
  const signedIn = (name: string, description: string): Command =>
    operators.command(name).description(description).addOption(operatorOption());

  signedIn('add <name>', 'add an operator').action((operator: string, _options: object, command: Command) =>
    asOperator(command, async (desk) => {
      await desk.addOperator({ operator, passphrase: await askNewSecret(`new passphrase of ${operator}`) });
      say(`${operator} is an operator now.`);
    }),
  );
  signedIn('remove <name>', 'remove an operator, and re-encrypt every record').action(
    async (operator: string, _options: object, command: Command) => {
      await asOperator(command, (desk) => desk.removeOperator({ operator }));
      say(`${operator} is removed. PUKs that they saw or copied stay valid until they are replaced.`);
    },
  );
  signedIn('passphrase', 'change your passphrase').action((_options: object, command: Command) =>
    asOperator(command, async (desk, passphrase) => {
      await desk.changePassphrase({ passphrase, newPassphrase: await askNewSecret('new passphrase') });
      say('The passphrase is changed.');
      await sayIfUnfinished(desk);
    }),
  );
  signedIn('reencrypt', 'finish a re-encryption that was cut short').action(
    (_options: object, command: Command) => asOperator(command, (desk) => desk.finishReencryption()),
  );
  operators
    .command('recover')
    .description('use the recovery file to add an operator, or to replace a forgotten passphrase')
    .requiredOption('--operator <name>', 'your name')
    .requiredOption('--recovery-file <file>', 'the file that "init" wrote')
    .action(async ({ operator, recoveryFile: file }: RecoveryOptions, command: Command) => {
      await withHelpdesk(command, async (desk) => {
        await desk.requireVault();
        await desk.recoverAccess({
          file,
          operator,
          passphrase: await askNewSecret(`new passphrase of ${operator}`),
        });
        await sayIfUnfinished(desk);
      });
      say(`${operator} can unlock the vault with the new passphrase.`);
    });
}

function addProfile(profiles: Command): void {
  profiles
    .command('export')
    .description("save the rules in use, with the vault's place and public key")
    .argument('<file>', 'the file to write', namedFile)
    .action((destination: string, _options: object, command: Command) =>
      withHelpdesk(command, (desk) => desk.exportProfile({ destination })),
    );
  profiles
    .command('check <file>')
    .description('report the mistakes in a profile, or print its rules')
    .action(async (profile: string, _options: object, command: Command) => {
      printJson(await withHelpdesk(command, (desk) => desk.checkProfile({ profile })));
    });
  profiles
    .command('install [file]')
    .description('make a profile your default; without a file, remove that default')
    .action((profile: string | undefined, _options: object, command: Command) =>
      withHelpdesk(command, (desk) => desk.installProfile({ profile })),
    );
}
