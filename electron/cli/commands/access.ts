import type { Command } from 'commander';
import type { SecretName } from '../../../shared/pin-rules';
import { words } from '../../../shared/wording';
import type { Key } from '../../workflows/connection/key';
import { requireYes, withAnswers, type AnswerOptions, type Answers } from '../answers';
import { runOnKey, withKey } from '../open-key';
import { lastTryOption, managementKeyOption, takingManagementKey, takingPin, wholeNumber } from '../options';
import { say } from '../terminal/output';
import { askNewSecret, askSecret } from '../terminal/prompt';
import { addChangeManagementKey } from './management-key';

const text = words.cli.access;
const { secrets } = words.cli;

interface AccessOptions extends AnswerOptions {
  newPin?: string;
  newPuk?: string;
  oldPin?: string;
  askNew?: boolean;
}

const workflows = (): Promise<typeof import('../../workflows/access/pin-and-puk')> =>
  import('../../workflows/access/pin-and-puk');

export function addAccess(program: Command): void {
  const access = program.command('access').description(text.help);
  takingPin(access.command('change-pin'))
    .description(text.changePin)
    .option('-n, --new-pin <pin>', text.newPin)
    .addOption(managementKeyOption())
    .action(changePin);
  access
    .command('change-puk')
    .description(text.changePuk)
    .option('-p, --puk <puk>', text.currentPuk)
    .option('-n, --new-puk <puk>', text.newPuk)
    .addOption(lastTryOption())
    .action(changePuk);
  access
    .command('unblock-pin')
    .description(text.unblockPin)
    .option('-p, --puk <puk>', text.puk)
    .option('-n, --new-pin <pin>', text.newPin)
    .option('--old-pin <pin>', text.oldPin)
    .option('-f, --force', text.force)
    .addOption(managementKeyOption())
    .addOption(lastTryOption())
    .action(unblockPin);
  takingPin(access.command('verify-pin')).description(text.verifyPin).action(verifyPin);
  takingManagementKey(access.command('set-retries'))
    .description(text.setRetries)
    .argument('<pin-retries>', text.retries, wholeNumber(1, 255))
    .argument('<puk-retries>', text.retries, wholeNumber(1, 255))
    .option('--new-pin <pin>', text.pinAfterwards)
    .option('--new-puk <puk>', text.pukAfterwards)
    .option('--ask-new', text.askNew)
    .action(setRetries);
  addChangeManagementKey(access);
  takingManagementKey(access.command('block-puk')).description(text.blockPuk).action(blockPuk);
}

/** Says what stands in the way of a try before the user types anything. */
function spendingTry(
  command: Command,
  secret: SecretName,
  options: AccessOptions,
  prepare: (key: Key) => Promise<(answers: Answers) => Promise<void>>,
): Promise<void> {
  return withKey(command, async (key) => {
    const { guardTries } = await import('../../workflows/access/tries');
    let noted = secret === 'PIN';
    const noting: Key = {
      use: (operation) =>
        key.use((card) => {
          if (!noted && !card.capabilities.metadata) {
            say(text.uncountedTries);
          }
          noted = true;
          return operation(card);
        }),
    };
    // With every value given, the workflow's own check is early enough.
    const given = secret === 'PIN' ? options.pin : options.puk;
    const prompts = given === undefined || (options.newPin ?? options.newPuk) === undefined;
    let spend: ((answers: Answers) => Promise<void>) | undefined;
    await withAnswers(options, async (answers) => {
      if (!spend && prompts) await noting.use((card) => guardTries(card, secret, answers));
      spend ??= await prepare(noting);
      await spend(answers);
    });
  });
}

async function changePin(options: AccessOptions, command: Command): Promise<void> {
  const access = await workflows();
  await spendingTry(command, 'PIN', options, async (key) => {
    const pin = options.pin ?? (await askSecret(secrets.currentPin));
    const newPin = options.newPin ?? (await askNewSecret(secrets.newPin));
    return (answers) => access.changePin(key, { ...answers, pin, newPin });
  });
  say(text.pinChanged);
}

async function changePuk(options: AccessOptions, command: Command): Promise<void> {
  const access = await workflows();
  await spendingTry(command, 'PUK', options, async (key) => {
    const puk = options.puk ?? (await askSecret(secrets.currentPuk));
    const newPuk = options.newPuk ?? (await askNewSecret(secrets.newPuk));
    return (answers) => access.changePuk(key, { ...answers, puk, newPuk });
  });
  say(text.pukChanged);
}

async function unblockPin(options: AccessOptions, command: Command): Promise<void> {
  const access = await workflows();
  await spendingTry(command, 'PUK', options, async (key) => {
    const puk = options.puk ?? (await askSecret(secrets.puk));
    const newPin = options.newPin ?? (await askNewSecret(secrets.newPin));
    return (answers) => access.unblockPin(key, { ...answers, puk, newPin, oldPin: options.oldPin });
  });
  say(text.pinSet);
}

async function verifyPin(options: AnswerOptions, command: Command): Promise<void> {
  const access = await workflows();
  await spendingTry(command, 'PIN', options, async (key) => {
    const pin = options.pin ?? (await askSecret(secrets.pin));
    return (answers) => access.verifyPin(key, { ...answers, pin });
  });
  say(text.pinRight);
}

async function setRetries(
  pinTries: number,
  pukTries: number,
  options: AccessOptions,
  command: Command,
): Promise<void> {
  const { setRetryLimits } = await import('../../workflows/access/retry-limits');
  await withKey(command, async (key) => {
    const newPin = options.newPin ?? (options.askNew ? await askNewSecret(secrets.newPin) : undefined);
    const newPuk = options.newPuk ?? (options.askNew ? await askNewSecret(secrets.newPuk) : undefined);
    // Where a factory value would be left, the workflow has a stronger warning of its own.
    if (newPin !== undefined && newPuk !== undefined && !options.force) {
      await requireYes(text.confirmRetries);
    }
    await withAnswers(options, (answers) =>
      setRetryLimits(key, { ...answers, pinTries, pukTries, newPin, newPuk }),
    );
    say(text.retriesSet(pinTries, pukTries));
    if (newPin === undefined) say(text.factoryPin);
    if (newPuk === undefined) say(text.factoryPuk);
  });
}

async function blockPuk(options: AnswerOptions, command: Command): Promise<void> {
  const access = await workflows();
  await runOnKey(command, options, access.blockPuk);
  say(text.pukBlocked);
}
