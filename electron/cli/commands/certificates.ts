import { stat } from 'node:fs/promises';
import type { Command } from 'commander';
import type { ExportFormat } from '../../../shared/certificates';
import { slotLabel, type Slot } from '../../../shared/slots';
import { words } from '../../../shared/wording';
import type { AnswerOptions } from '../answers';
import { readInput, readPublicKey, writeOutput } from '../files';
import { runOnKey, withKey } from '../open-key';
import {
  formatOption,
  passwordOption,
  slotArgument,
  takingManagementKey,
  takingPin,
  wholeNumber,
} from '../options';
import { say } from '../terminal/output';
import { takingTemplate, templateOf, type TemplateOptions } from './certificate-template';

const text = words.cli.certificates;

interface ChangeOptions extends AnswerOptions {
  updateChuid: boolean;
}

const MAX_VALID_DAYS = 3_000_000;

export function addCertificates(program: Command): void {
  const certificates = program.command('certificates').description(text.help);
  changing(certificates.command('import'))
    .description(text.import)
    .argument('<certificate>', words.cli.options.inputFile)
    .addOption(passwordOption())
    .option('-v, --verify', text.verify)
    .option('-c, --compress', text.compress)
    .action(importCertificate);
  certificates
    .command('export')
    .description(text.export)
    .addArgument(slotArgument())
    .argument('<certificate>', words.cli.options.outputFile)
    .addOption(formatOption())
    .action(exportCertificate);
  takingTemplate(changing(certificates.command('generate')))
    .description(text.generate)
    .argument('[public-key]', text.publicKey)
    .option('-d, --valid-days <days>', text.validDays, wholeNumber(1, MAX_VALID_DAYS), 365)
    .action(generate);
  takingTemplate(takingPin(certificates.command('request')))
    .description(text.request)
    .usage('[options] <slot> [public-key] <csr>')
    .addArgument(slotArgument())
    .argument('<public-key>', text.publicKey)
    .argument('[csr]', words.cli.options.outputFile)
    .option('--attestation', text.attestation)
    .action(request);
  changing(certificates.command('delete')).description(text.delete).action(deleteCertificate);
}

function changing(command: Command): Command {
  return takingManagementKey(command)
    .addArgument(slotArgument())
    .option('--update-chuid', text.updateChuid, true)
    .option('--no-update-chuid', text.keepChuid);
}

async function importCertificate(
  slot: Slot,
  file: string,
  options: ChangeOptions & { verify?: boolean; compress?: boolean },
  command: Command,
): Promise<void> {
  const { importFile } = await import('../../workflows/keys/import');
  const { verify, compress, updateChuid: renewChuid } = options;
  const source = {
    slot,
    bytes: await readInput(file),
    only: 'certificate',
    verify,
    compress,
    renewChuid,
  } as const;
  await runOnKey(command, options, (key, answers) => importFile(key, { ...answers, ...source }));
  say(text.imported(slotLabel(slot)));
}

async function exportCertificate(
  slot: Slot,
  output: string,
  { format }: { format: ExportFormat },
  command: Command,
): Promise<void> {
  const { exportSlot } = await import('../../workflows/keys/export');
  await writeOutput(output, () =>
    withKey(command, (key) => exportSlot(key, { slot, part: 'certificate', format })),
  );
}

async function generate(
  slot: Slot,
  publicKeyFile: string | undefined,
  options: ChangeOptions & TemplateOptions & { validDays: number },
  command: Command,
): Promise<void> {
  const { certifyKey } = await import('../../workflows/keys/certify');
  const publicKey = publicKeyFile === undefined ? undefined : await readPublicKey(publicKeyFile);
  const certification = {
    kind: 'self-signed',
    ...templateOf(options),
    validDays: options.validDays,
  } as const;
  await runOnKey(command, options, (key, answers) =>
    certifyKey(key, { ...answers, slot, publicKey, certification, renewChuid: options.updateChuid }),
  );
  say(text.generated(slotLabel(slot)));
}

async function request(
  slot: Slot,
  first: string,
  second: string | undefined,
  options: AnswerOptions & TemplateOptions & { attestation?: boolean },
  command: Command,
): Promise<void> {
  const { certifyKey } = await import('../../workflows/keys/certify');
  // Otherwise forgetting the last argument would overwrite the public key with the request.
  if (second === undefined && (await holdsPublicKey(first))) command.error(text.csrMissing);
  const publicKey = second === undefined ? undefined : await readPublicKey(first);
  const certification = {
    kind: 'request',
    ...templateOf(options),
    attest: options.attestation === true,
  } as const;
  await writeOutput(second ?? first, () =>
    runOnKey(command, options, (key, answers) =>
      certifyKey(key, { ...answers, slot, publicKey, certification, renewChuid: false }),
    ),
  );
}

async function holdsPublicKey(file: string): Promise<boolean> {
  try {
    if (file === '-' || !(await stat(file)).isFile()) return false;
    await readPublicKey(file);
    return true;
  } catch {
    return false;
  }
}

async function deleteCertificate(slot: Slot, options: ChangeOptions, command: Command): Promise<void> {
  const { deleteFromSlot } = await import('../../workflows/keys/move-and-delete');
  await runOnKey(command, options, (key, answers) =>
    deleteFromSlot(key, { ...answers, slot, key: false, certificate: true, renewChuid: options.updateChuid }),
  );
  say(text.deleted(slotLabel(slot)));
}
