import { Argument, InvalidArgumentError, type Command } from 'commander';
import {
  GENERATED_OBJECTS,
  needsPinToRead,
  OBJECT,
  objectLabel,
  parseObjectId,
  type GeneratedObject,
} from '../../../shared/objects';
import { words } from '../../../shared/wording';
import type { AnswerOptions } from '../answers';
import { readInput, writeOutput } from '../files';
import { runOnKey } from '../open-key';
import { takingManagementKey, takingPin } from '../options';
import { say } from '../terminal/output';

const wording = words.cli.objects;

const workflows = (): Promise<typeof import('../../workflows/objects/data-objects')> =>
  import('../../workflows/objects/data-objects');

export function addObjects(program: Command): void {
  const objects = program.command('objects').description(wording.help);
  takingPin(objects.command('export'))
    .description(wording.export)
    .addArgument(objectArgument())
    .argument('<output>', words.cli.options.outputFile)
    .action(exportObject);
  takingManagementKey(objects.command('import'))
    .description(wording.import)
    .addArgument(objectArgument())
    .argument('<data>', words.cli.options.inputFile)
    .action(importObject);
  takingManagementKey(objects.command('generate'))
    .description(wording.generate)
    .argument('<object>', GENERATED_OBJECTS.join(', '), parseGenerated)
    .action(generateObject);
  takingManagementKey(objects.command('delete'))
    .description(wording.delete)
    .addArgument(objectArgument())
    .action(deleteObject);
}

function objectArgument(): Argument {
  return new Argument('<object>', wording.object).argParser((text) => {
    const id = parseObjectId(text);
    if (id !== undefined) return id;
    throw new InvalidArgumentError(wording.notAnObject(Object.keys(OBJECT)));
  });
}

function parseGenerated(text: string): GeneratedObject {
  const object = GENERATED_OBJECTS.find((name) => OBJECT[name] === parseObjectId(text));
  if (!object) throw new InvalidArgumentError(words.cli.options.notAChoice(GENERATED_OBJECTS));
  return object;
}

async function exportObject(
  objectId: number,
  output: string,
  options: AnswerOptions,
  command: Command,
): Promise<void> {
  const objects = await workflows();
  await writeOutput(
    output,
    () => runOnKey(command, options, (key, answers) => objects.exportObject(key, { ...answers, objectId })),
    { secret: needsPinToRead(objectId) },
  );
}

async function importObject(
  objectId: number,
  data: string,
  options: AnswerOptions,
  command: Command,
): Promise<void> {
  const objects = await workflows();
  const content = await readInput(data);
  await runOnKey(command, options, (key, answers) =>
    objects.importObject(key, { ...answers, objectId, content }),
  );
  say(wording.imported(content.length, objectLabel(objectId)));
}

async function generateObject(
  object: GeneratedObject,
  options: AnswerOptions,
  command: Command,
): Promise<void> {
  const objects = await workflows();
  await runOnKey(command, options, (key, answers) => objects.generateObject(key, { ...answers, object }));
  say(wording.generated(objectLabel(OBJECT[object])));
}

async function deleteObject(objectId: number, options: AnswerOptions, command: Command): Promise<void> {
  const objects = await workflows();
  await runOnKey(command, options, (key, answers) => objects.deleteObject(key, { ...answers, objectId }));
  say(wording.deleted(objectLabel(objectId)));
}
