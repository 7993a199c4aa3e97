// Arguments and options that several commands share, under ykman's names.
import { Argument, InvalidArgumentError, Option, type Command } from 'commander';
import { EXPORT_FORMATS } from '../../shared/certificates';
import { HASHES } from '../../shared/keys';
import { parseSlot } from '../../shared/slots';
import { words } from '../../shared/wording';

const wording = words.cli.options;

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(wording.notANumber(min, max));
  };
}

/** As in ykman, case does not matter, nor does `_` for `-`. */
export function oneOf<Choice extends string>(choices: readonly Choice[]): (text: string) => Choice {
  return (text) => {
    const wanted = text.toLowerCase().replaceAll('_', '-');
    const choice = choices.find((each) => each.toLowerCase() === wanted);
    if (choice === undefined) throw new InvalidArgumentError(wording.notAChoice(choices));
    return choice;
  };
}

/** For content that is only ever saved. A file named "-" with a secret in it would go unnoticed. */
export function namedFile(text: string): string {
  if (text === '-') throw new InvalidArgumentError(wording.notAFile);
  return text;
}

export function repeated(value: string, earlier: string[] | undefined): string[] {
  return [...(earlier ?? []), value];
}

export function choiceOption(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices).argParser(oneOf(choices));
}

export function slotArgument(name = '<slot>'): Argument {
  return new Argument(name, wording.slot).argParser((text) => {
    const slot = parseSlot(text);
    if (!slot) throw new InvalidArgumentError(wording.notASlot);
    return slot;
  });
}

export const jsonOption = (): Option => new Option('--json', wording.json);
export const forceOption = (): Option => new Option('-f, --force', wording.force);
export const lastTryOption = (): Option => new Option('--allow-last-try', wording.lastTry);
export const managementKeyOption = (): Option =>
  new Option('-m, --management-key <hex>', wording.managementKey);
export const passwordOption = (): Option => new Option('-p, --password <password>', wording.password);
export const formatOption = (formats: readonly string[] = EXPORT_FORMATS): Option =>
  choiceOption('-F, --format <format>', wording.format, formats).default('PEM');
export const hashOption = (hashes: readonly string[] = HASHES): Option =>
  choiceOption('-a, --hash-algorithm <hash>', wording.hash, hashes).default('sha256');

/** For a command that may need the PIN. */
export function takingPin(command: Command): Command {
  return command.option('-P, --pin <pin>', wording.pin).addOption(lastTryOption());
}

/** For a command that changes the key. */
export function takingManagementKey(command: Command): Command {
  return takingPin(command).addOption(managementKeyOption()).addOption(forceOption());
}
