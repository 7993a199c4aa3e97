// With the key at the desk.
import type { Command } from 'commander';
import type { Key } from '../../workflows/connection/key';
import type { Helpdesk } from '../../workflows/helpdesk';
import { withAnswers, type AnswerOptions } from '../answers';
import { withKey } from '../open-key';
import { forceOption, lastTryOption, takingManagementKey } from '../options';
import { say } from '../terminal/output';
import { askNewSecret, askSecret } from '../terminal/prompt';
import { asOperator, newPinOption, operatorOption, reasonOption } from './open-helpdesk';
import { sayHolder } from './reports';

interface Options extends AnswerOptions {
  reason: string;
  newPin?: string;
  holder?: string;
}

function atDesk(work: (helpdesk: Helpdesk, key: Key, options: Options) => Promise<void>) {
  return (options: Options, command: Command): Promise<void> =>
    asOperator(command, (helpdesk) =>
      withKey(command, async (key) => {
        const { record } = await helpdesk.describeKey(key);
        if (record) sayHolder(record);
        await work(helpdesk, key, options);
      }),
    );
}

export function addDeskCommands(parent: Command): void {
  const command = (name: string, description: string): Command =>
    parent.command(name).description(description).addOption(operatorOption());

  command('reset-pin', 'set a new PIN with the PUK in the vault, which nobody sees')
    .addOption(reasonOption())
    .addOption(newPinOption())
    .addOption(forceOption())
    .addOption(lastTryOption())
    .action(
      atDesk(async (helpdesk, key, options) => {
        const newPin = options.newPin ?? (await askNewSecret('new PIN'));
        await withAnswers(options, ({ consents }) =>
          helpdesk.resetPin(key, { reason: options.reason, newPin, consents }),
        );
        say('The new PIN is set.');
      }),
    );
  takingManagementKey(command('enrol', 'take a key that is in use into the vault, and give it a new PUK'))
    .alias('enroll')
    .option('-p, --puk <puk>', 'its present PUK')
    .option('--holder <name>', 'whose key it is')
    .action(
      atDesk(async (helpdesk, key, options) => {
        const puk = options.puk ?? (await askSecret('PUK'));
        await withAnswers(options, (answers) =>
          helpdesk.enrolKey(key, { ...answers, puk, holder: options.holder ?? '' }),
        );
        say('The key is enrolled. It has a new PUK, which only the vault holds.');
      }),
    );
  command('replace-puk', 'settle a pending change, and give the key a new PUK')
    .addOption(reasonOption())
    .addOption(lastTryOption())
    .action(
      atDesk(async (helpdesk, key, options) => {
        await withAnswers(options, ({ consents }) =>
          helpdesk.replacePuk(key, { reason: options.reason, consents }),
        );
        say('The key has a new PUK, which only the vault holds.');
      }),
    );
  takingManagementKey(command('repair-puk', 'replace a blocked or lost PUK, using the PIN'))
    .addOption(reasonOption())
    .action(
      atDesk(async (helpdesk, key, options) => {
        const pin = options.pin ?? (await askSecret('PIN'));
        await withAnswers(options, (answers) =>
          helpdesk.repairPuk(key, { ...answers, pin, reason: options.reason }),
        );
        say('The key has a new PUK, which only the vault holds. The PIN is the same.');
      }),
    );
}
