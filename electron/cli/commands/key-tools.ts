import { Option, type Command } from 'commander';
import { PivDeskError } from '../../../shared/errors';
import { HASHES, type Hash, type PublicKey } from '../../../shared/keys';
import { parseSlot, slotLabel, type Slot } from '../../../shared/slots';
import { words } from '../../../shared/wording';
import type { Encryption, Signing } from '../../workflows/keys/use-key';
import type { AnswerOptions, Answers } from '../answers';
import { inputChunks, readInput, readPublicKey, writeOutput } from '../files';
import { runOnKey, withKey } from '../open-key';
import { choiceOption, hashOption, jsonOption, slotArgument, takingPin } from '../options';
import { print, printJson } from '../terminal/output';

const text = words.cli.tools;

interface UseOptions extends AnswerOptions {
  publicKey?: string;
  json?: boolean;
}
interface SigningOptions extends UseOptions {
  hashAlgorithm: Hash;
  padding: Signing['padding'];
}
interface EncryptionOptions extends UseOptions {
  hashAlgorithm: Encryption['hash'];
  padding: Encryption['padding'];
}

const workflows = (): Promise<typeof import('../../workflows/keys/use-key')> =>
  import('../../workflows/keys/use-key');

export function addKeyTools(keys: Command): void {
  signing(usingSlot(keys.command('sign')))
    .description(text.sign)
    .argument('<data>', text.data)
    .argument('<signature>', words.cli.options.outputFile)
    .action(sign);
  signing(keys.command('verify'))
    .description(text.verify)
    .argument('<key>', text.key)
    .argument('<data>', text.signedData)
    .argument('<signature>', text.signature)
    .addOption(jsonOption())
    .action(verify);
  encrypting(keys.command('encrypt'))
    .description(text.encrypt)
    .argument('<key>', text.key)
    .argument('<plaintext>', words.cli.options.inputFile)
    .argument('<ciphertext>', words.cli.options.outputFile)
    .action(encrypt);
  encrypting(usingSlot(keys.command('decrypt')))
    .description(text.decrypt)
    .argument('<ciphertext>', words.cli.options.inputFile)
    .argument('<plaintext>', words.cli.options.outputFile)
    .action(decrypt);
  usingSlot(keys.command('agree'))
    .description(text.agree)
    .argument('<peer>', text.peer)
    .argument('<secret>', words.cli.options.outputFile)
    .action(agree);
  usingSlot(keys.command('test')).description(text.test).addOption(jsonOption()).action(test);
}

function usingSlot(command: Command): Command {
  const publicKey = new Option('--public-key <file>', text.publicKey);
  return takingPin(command).addArgument(slotArgument()).addOption(publicKey);
}

function signing(command: Command): Command {
  const padding = choiceOption('--padding <padding>', text.signaturePadding, ['pkcs1', 'pss']).default(
    'pkcs1',
  );
  return command.addOption(hashOption()).addOption(padding);
}

function encrypting(command: Command): Command {
  const padding = choiceOption('--padding <padding>', text.encryptionPadding, ['oaep', 'pkcs1']).default(
    'oaep',
  );
  return command.addOption(hashOption([...HASHES, 'sha1'])).addOption(padding);
}

async function slotUse(
  slot: Slot,
  { publicKey }: UseOptions,
): Promise<{ slot: Slot; publicKey?: PublicKey }> {
  return { slot, publicKey: publicKey === undefined ? undefined : await readPublicKey(publicKey) };
}

async function publicKeyOf(slotOrFile: string, command: Command): Promise<PublicKey> {
  const { slotPublicKey } = await workflows();
  const slot = parseSlot(slotOrFile);
  return slot ? withKey(command, (key) => slotPublicKey(key, slot)) : readPublicKey(slotOrFile);
}

async function sign(
  slot: Slot,
  data: string,
  output: string,
  options: SigningOptions,
  command: Command,
): Promise<void> {
  const { prepareSignature } = await workflows();
  const request = {
    ...(await slotUse(slot, options)),
    hash: options.hashAlgorithm,
    padding: options.padding,
  };
  const chunks = inputChunks(data);
  // The data can be read only once, and old firmware may ask for the PIN after that.
  let finish: ((answers: Answers) => Promise<Uint8Array>) | undefined;
  await writeOutput(output, () =>
    runOnKey(command, options, async (key, answers) => {
      finish ??= await prepareSignature(key, { ...answers, ...request }, chunks);
      return finish(answers);
    }),
  );
}

async function verify(
  key: string,
  data: string,
  signature: string,
  options: SigningOptions,
  command: Command,
): Promise<void> {
  const { verifyData } = await workflows();
  const scheme = { hash: options.hashAlgorithm, padding: options.padding };
  await verifyData(await publicKeyOf(key, command), inputChunks(data), await readInput(signature), scheme);
  if (options.json) printJson({ verified: true });
  else print(text.verified);
}

async function encrypt(
  key: string,
  input: string,
  output: string,
  options: EncryptionOptions,
  command: Command,
): Promise<void> {
  const { encryptData } = await workflows();
  const scheme = { hash: options.hashAlgorithm, padding: options.padding };
  await writeOutput(output, async () =>
    encryptData(await publicKeyOf(key, command), await readInput(input), scheme),
  );
}

async function decrypt(
  slot: Slot,
  input: string,
  output: string,
  options: EncryptionOptions,
  command: Command,
): Promise<void> {
  const { decryptData } = await workflows();
  const request = {
    ...(await slotUse(slot, options)),
    hash: options.hashAlgorithm,
    padding: options.padding,
  };
  const ciphertext = await readInput(input);
  await writeOutput(
    output,
    () =>
      runOnKey(command, options, (key, answers) => decryptData(key, { ...answers, ...request }, ciphertext)),
    { secret: true },
  );
}

async function agree(
  slot: Slot,
  peerFile: string,
  output: string,
  options: UseOptions,
  command: Command,
): Promise<void> {
  const { agreeOnSecret } = await workflows();
  const request = await slotUse(slot, options);
  const peer = await readPublicKey(peerFile);
  await writeOutput(
    output,
    () => runOnKey(command, options, (key, answers) => agreeOnSecret(key, { ...answers, ...request }, peer)),
    { secret: true },
  );
}

async function test(slot: Slot, options: UseOptions, command: Command): Promise<void> {
  const { testKey } = await workflows();
  const request = await slotUse(slot, options);
  const { method, matchesCertificate } = await runOnKey(command, options, (key, answers) =>
    testKey(key, { ...answers, ...request }),
  );
  if (matchesCertificate === false) throw new PivDeskError('key-mismatch', { slot: slotLabel(slot) });
  if (options.json) printJson({ slot, method, matchesCertificate });
  else print(text.works(slotLabel(slot), matchesCertificate === true));
}
