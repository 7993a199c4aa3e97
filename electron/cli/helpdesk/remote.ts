// The steps of a remote reset. Codes go to standard output and everything else to standard error.
import type { Command } from 'commander';
import { PUK_STATES } from '../../../shared/helpdesk';
import { withAnswers, type AnswerOptions } from '../answers';
import { readInput } from '../files';
import { withKey } from '../open-key';
import { forceOption, lastTryOption } from '../options';
import { deliver, say } from '../terminal/output';
import { askNewSecret } from '../terminal/prompt';
import { asOperator, newPinOption, operatorOption, reasonOption, withHelpdesk } from './open-helpdesk';
import { sayHolder } from './reports';

const CODE = 'the code in quotes, or a file that holds it';

/** A code is ASCII, and the rest is ignored, so this also reads the UTF-16 that PowerShell's `>` writes. */
async function codeFrom(argument: string): Promise<string> {
  if (/pivdesk-re\w+\s/i.test(argument)) return argument;
  return new TextDecoder().decode(await readInput(argument));
}

export function addRemoteCommands(parent: Command): void {
  const remote = parent.command('remote').description('reset a PIN by exchanging codes with the helpdesk');
  remote
    .command('request')
    .description('owner: make a request code for the helpdesk')
    .action(async (_options: object, command: Command) => {
      const { code, check } = await withHelpdesk(command, (helpdesk) =>
        withKey(command, (key) => helpdesk.requestRemoteReset(key)),
      );
      say(`Send this to the helpdesk. If they ask for the check digits, those are ${check}.`);
      await deliver(`${code}\n`);
    });
  remote
    .command('answer')
    .description('operator: make the reply that only this request can open')
    .argument('<request>', CODE)
    .addOption(operatorOption())
    .addOption(reasonOption())
    .action(async (argument: string, { reason }: { reason: string }, command: Command) => {
      const code = await codeFrom(argument);
      await asOperator(command, async (helpdesk) => {
        const { record, check } = await helpdesk.readRemoteRequest({ code });
        sayHolder(record);
        const reply = await helpdesk.answerRemoteRequest({ code, reason });
        say(`Send this only if the holder reads you the check digits ${check}.`);
        await deliver(`${reply.code}\n`);
      });
    });
  remote
    .command('finish')
    .description("owner: set a new PIN with the helpdesk's reply")
    .argument('<reply>', CODE)
    .addOption(newPinOption())
    .addOption(forceOption())
    .addOption(lastTryOption())
    .action(async (argument: string, options: AnswerOptions & { newPin?: string }, command: Command) => {
      const code = await codeFrom(argument);
      const newPin = options.newPin ?? (await askNewSecret('new PIN'));
      const { receipt } = await withHelpdesk(command, (helpdesk) =>
        withKey(command, (key) =>
          withAnswers(options, ({ consents }) => helpdesk.finishRemoteReset(key, { code, newPin, consents })),
        ),
      );
      say('The new PIN is set. This receipt tells the helpdesk so:');
      await deliver(`${receipt}\n`);
    });
  remote
    .command('confirm')
    .description("operator: record the owner's receipt")
    .argument('<receipt>', CODE)
    .addOption(operatorOption())
    .action(async (argument: string, _options: object, command: Command) => {
      const code = await codeFrom(argument);
      const record = await asOperator(command, (helpdesk) => helpdesk.confirmRemoteReset({ code }));
      say(`PUK of key ${record.serial}: ${PUK_STATES[record.puk]}.`);
    });
}
