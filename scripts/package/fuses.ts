import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';

/** Each fuse's place in the executable, by electron-builder's name for it. */
const PLACES = {
  runAsNode: FuseV1Options.RunAsNode,
  enableCookieEncryption: FuseV1Options.EnableCookieEncryption,
  enableNodeOptionsEnvironmentVariable: FuseV1Options.EnableNodeOptionsEnvironmentVariable,
  enableNodeCliInspectArguments: FuseV1Options.EnableNodeCliInspectArguments,
  enableEmbeddedAsarIntegrityValidation: FuseV1Options.EnableEmbeddedAsarIntegrityValidation,
  onlyLoadAppFromAsar: FuseV1Options.OnlyLoadAppFromAsar,
  grantFileProtocolExtraPrivileges: FuseV1Options.GrantFileProtocolExtraPrivileges,
};
type FuseName = keyof typeof PLACES;
type Fuses = Partial<Record<FuseName, boolean>>;

const NAMES = Object.keys(PLACES) as FuseName[];
const STATES: Partial<Record<string, boolean>> = { '0': false, '1': true };

const show = (state: boolean | undefined): string => (state === undefined ? 'absent' : state ? 'on' : 'off');

/** A fuse that this Electron lacks, or has removed, is undefined. */
async function readFuses(executable: string): Promise<Fuses> {
  const wire = await getCurrentFuseWire(executable);
  return Object.fromEntries(
    NAMES.map((name) => [name, STATES[String.fromCharCode(wire[PLACES[name]] ?? 0)]]),
  );
}

/** Throws unless each fuse is as wanted, and absent where nothing is wanted. Returns a line for each. */
export async function checkFuses(executable: string, wanted: Fuses): Promise<string[]> {
  const actual = await readFuses(executable);
  const wrong = NAMES.filter((name) => actual[name] !== wanted[name]).map(
    (name) => `${name} is ${show(actual[name])}, not ${show(wanted[name])}`,
  );
  if (wrong.length > 0) throw new Error(`The fuses differ from electron-builder.yml: ${wrong.join('; ')}.`);
  return NAMES.map((name) => `${name}: ${show(actual[name])}`);
}
