// The commands that need no key: reveal, import, list and audit.
import { Option, type Command } from 'commander';
import { PivDeskError } from '../../../shared/errors';
import { CSV_ENCODINGS, MAX_CSV_BYTES, type CsvEncoding, type Revealed } from '../../../shared/helpdesk';
import { words } from '../../../shared/wording';
import { readUpTo } from '../../workflows/files';
import type { Helpdesk } from '../../workflows/helpdesk';
import { inputChunks } from '../files';
import { keyChoice } from '../open-key';
import { choiceOption, jsonOption, namedFile, wholeNumber } from '../options';
import { print, printJson, say } from '../terminal/output';
import { asOperator, operatorOption, reasonOption, withHelpdesk } from './open-helpdesk';
import { auditLines, failWith, inventoryLines, previewLines, sayDamage } from './reports';

const text = words.cli.helpdesk.records;

const EVERYTHING = { offset: 0, limit: Infinity };
const parseSerial = wholeNumber(1, 0xffffffff);

interface ListOptions {
  json?: boolean;
  csv?: string;
}
interface RevealOptions extends ListOptions {
  reason: string;
  serial?: number;
  holder?: string;
}
interface ImportOptions extends ListOptions {
  dryRun?: boolean;
  encoding?: CsvEncoding;
  restoreZeros?: boolean;
}

/** A line at a time, since a long list is too many arguments for one call. */
const printLines = (lines: readonly string[]): void => lines.forEach((line) => print(line));
const csvOption = (): Option => new Option('--csv <file>', text.csv).argParser(namedFile).conflicts('json');

export function addRecordCommands(parent: Command): void {
  const command = (name: string, description: string): Command =>
    parent.command(name).description(description).addOption(operatorOption()).addOption(jsonOption());

  command('reveal [serial-or-holder]', text.reveal)
    .addOption(reasonOption())
    .option('--serial <serial>', text.bySerial, parseSerial)
    .option('--holder <name>', text.byHolder)
    .action(reveal);
  command('import <file>', text.import)
    .option('--dry-run', text.dryRun)
    .addOption(choiceOption('--encoding <name>', text.encoding, CSV_ENCODINGS))
    .option('--restore-zeros', text.restoreZeros)
    .action(importPuks);
  command('list [search]', text.list).addOption(csvOption()).action(list);
  command('audit [search]', text.audit).addOption(csvOption()).action(audit);
  parent
    .command('set-holder')
    .description(text.setHolder)
    .argument('<serial>', text.serial, parseSerial)
    .argument('<name>', text.holder)
    .addOption(operatorOption())
    .action((serial: number, holder: string, _options: object, self: Command) =>
      asOperator(self, (helpdesk) => helpdesk.setHolder({ serial, holder })),
    );
}

async function reveal(argument: string | undefined, options: RevealOptions, command: Command): Promise<void> {
  const named = argument !== undefined && /^\d+$/.test(argument) ? Number(argument) : argument;
  const wanted = options.serial ?? options.holder ?? named ?? keyChoice(command).serial;
  if (wanted === undefined) command.error(text.keyMissing);
  const revealed = await asOperator(command, async (helpdesk) => {
    const serial = typeof wanted === 'number' ? wanted : await serialOfHolder(helpdesk, wanted);
    return helpdesk.revealPuk({ serial, reason: options.reason });
  });
  if (options.json) printJson(revealed);
  else showPuks(revealed);
}

function showPuks(revealed: Revealed): void {
  say(words.cli.helpdesk.reports.holder(revealed.serial, revealed.holder));
  if (revealed.puks.length > 1) say(text.severalPuks);
  print(...revealed.puks);
}

async function serialOfHolder(helpdesk: Helpdesk, name: string): Promise<number> {
  const { rows } = await helpdesk.listInventory({ search: name, ...EVERYTHING });
  const exact = rows.filter(({ holder }) => holder.toLowerCase() === name.trim().toLowerCase());
  const [only, ...others] = exact.length > 0 ? exact : rows;
  if (only && others.length === 0) return only.serial;
  throw new PivDeskError('holder-ambiguous', { matches: only ? others.length + 1 : 0 });
}

async function importPuks(path: string, options: ImportOptions, command: Command): Promise<void> {
  const { encoding, restoreZeros, dryRun } = options;
  const request = { file: await readUpTo(inputChunks(path), MAX_CSV_BYTES), encoding, restoreZeros };
  const result = await asOperator(command, async (helpdesk) => {
    const preview = await helpdesk.previewPukImport(request);
    return dryRun ? preview : helpdesk.importPuks({ ...request, digest: preview.digest });
  });
  const { counts, warnings, rows } = result;
  if (options.json) printJson({ counts, warnings, rows });
  else printLines(previewLines(result));
  say((dryRun ? text.wouldImport : text.imported)(counts.add + counts.replace, rows.length));
  if (counts.error > 0) failWith(new PivDeskError('csv-rows-left-out', { rows: counts.error }));
}

function list(search: string | undefined, { json, csv }: ListOptions, command: Command): Promise<void> {
  return asOperator(command, async (helpdesk) => {
    if (csv !== undefined) return helpdesk.exportInventory({ destination: csv });
    const { rows } = await helpdesk.listInventory({ search: search ?? '', ...EVERYTHING });
    if (json) printLines(JSON.stringify({ keys: rows }, null, 2).split('\n'));
    else printLines(inventoryLines(rows));
    rows.forEach(sayDamage);
  });
}

function audit(search: string | undefined, { json, csv }: ListOptions, command: Command): Promise<void> {
  return withHelpdesk(command, async (helpdesk) => {
    const check = await helpdesk.checkAudit();
    const entries = (await helpdesk.listAudit({ search: search ?? '', ...EVERYTHING })).rows.reverse();
    if (csv !== undefined) await helpdesk.exportAudit({ destination: csv });
    else printLines(json ? JSON.stringify({ entries, check }, null, 2).split('\n') : auditLines(entries));
    for (const { sequence, fault } of check.faults) say(text.faults[fault](sequence));
    if (check.faults.length > 0) failWith(new PivDeskError('audit-broken', { faults: check.faults.length }));
    else say(text.intact(check.head));
  });
}
