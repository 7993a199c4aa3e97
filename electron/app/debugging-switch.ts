/** Either of these opens Chromium's debugger. */
const OPENERS = ['remote-debugging-port', 'remote-debugging-pipe'];

/**
 * Chromium (base/command_line.cc) trims each argument and takes `--` or `-` before a switch. On Windows it also takes
 * `/`, and ignores case. Node's own flags do nothing once their fuse is off, and are refused all the same.
 */
const DEBUGGING =
  /^(?:--?|\/)(remote-debugging-[\w-]+|remote-allow-origins|inspect(?:[-_][\w-]+)?|debug[-_](?:brk|port))(?:=|$)/i;

/** The name of a switch that asks for a debugger. `chromiumHas` is Chromium's own reading of the command line. */
export function debuggingSwitch(
  args: readonly string[],
  chromiumHas: (name: string) => boolean,
): string | undefined {
  const typed = args.flatMap((arg) => DEBUGGING.exec(arg.trim())?.[1] ?? []);
  return typed[0]?.toLowerCase() ?? OPENERS.find(chromiumHas);
}
