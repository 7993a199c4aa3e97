import type { Command } from 'commander';
import { FORM_FACTORS, type FormFactor } from '../../../shared/key-status';
import { words } from '../../../shared/wording';
import type { ServeRequest } from '../../workflows/practice/serve';
import { choiceOption, wholeNumber } from '../options';
import { interruption } from '../terminal/interruption';
import { say } from '../terminal/output';

const wording = words.cli.softkey;

const VPCD_PORT = 35963;
const LONGEST_TOUCH_MS = 600_000;

type SameName =
  'firmware' | 'serial' | 'port' | 'unplugAfter' | 'variant' | 'pinComplexity' | 'nfc' | 'touch';

interface ServeOptions extends Pick<ServeRequest, SameName> {
  state?: string;
  log?: string;
  formFactor?: FormFactor;
  piv: boolean;
  hideSerial?: boolean;
}

export function addSoftKey(program: Command): void {
  program
    .command('softkey')
    .description(wording.help)
    .command('serve')
    .description(wording.serve)
    .requiredOption('--firmware <version>', wording.firmware)
    .requiredOption('--serial <number>', wording.serial, wholeNumber(1, 0xffffffff))
    .option('--port <port>', wording.port, wholeNumber(1, 0xffff), VPCD_PORT)
    .option('--state <file>', wording.state)
    .option('--log <file>', wording.log)
    .option('--unplug-after <n>', wording.unplugAfter, wholeNumber(1, 1e9))
    .addOption(choiceOption('--variant <variant>', wording.variant, ['standard', 'fips', 'bio']))
    .addOption(choiceOption('--form-factor <shape>', wording.formFactor, FORM_FACTORS))
    .option('--pin-complexity', wording.pinComplexity)
    .option('--nfc', wording.nfc)
    .option('--touch <delay>', wording.touch, parseTouch, 0)
    .option('--no-piv', wording.noPiv)
    .option('--hide-serial', wording.hideSerial)
    .action(serveUntilUnplugged);
}

function parseTouch(text: string): ServeRequest['touch'] {
  return text === 'withheld' ? text : wholeNumber(0, LONGEST_TOUCH_MS)(text);
}

async function serveUntilUnplugged(options: ServeOptions): Promise<void> {
  const { serve } = await import('../../workflows/practice/serve');
  const { state, log, formFactor, piv, hideSerial, ...rest } = options;
  const served = await serve({
    ...rest,
    stateFile: state,
    logFile: log,
    formFactor: formFactor && FORM_FACTORS.indexOf(formFactor),
    pivEnabled: piv,
    serialVisible: !hideSerial,
  });
  say(wording.plugged(rest.serial, rest.firmware, rest.port));
  if (interruption.aborted) await served.unplug();
  interruption.addEventListener('abort', () => void served.unplug());
  await served.closed;
  say(wording.unplugged(rest.serial));
}
