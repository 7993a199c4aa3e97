// A binary for the wrong processor packs without complaint, and fails only on the user's machine.
import fs from 'node:fs';
import path from 'node:path';
import { nativeBinaries, type Machine } from './native-modules';

type Processors = Partial<Record<number, string>>;
const ELF: Processors = { 0x3e: 'linux-x64', 0xb7: 'linux-arm64' };
const MACH_O: Processors = { 0x01000007: 'darwin-x64', 0x0100000c: 'darwin-arm64' };
const PE: Processors = { 0x8664: 'win32-x64', 0xaa64: 'win32-arm64' };

function machineOf(binary: Buffer): string | undefined {
  const magic = binary.toString('hex', 0, 4);
  if (magic === '7f454c46') return ELF[binary.readUInt16LE(18)];
  if (magic === 'cffaedfe') return MACH_O[binary.readUInt32LE(4)];
  if (magic.startsWith('4d5a')) return PE[binary.readUInt16LE(binary.readUInt32LE(0x3c) + 4)];
  return undefined;
}

/** `modules` is the `node_modules` beside the archive. It must hold this machine's binaries, and nothing else. */
export function checkBinaries(modules: string, machine: Machine): string[] {
  const wanted = `${machine.platform}-${machine.arch}`;
  const { koffi, pcsclite } = nativeBinaries(machine);
  const files = fs
    .readdirSync(modules, { recursive: true, encoding: 'utf8' })
    .filter((file) => fs.statSync(path.join(modules, file)).isFile())
    .map((file) => file.replaceAll(path.sep, '/'));
  if (!files.includes(koffi)) throw new Error(`The app for ${wanted} lacks ${koffi}.`);
  for (const file of files) {
    if (file !== koffi && file !== pcsclite)
      throw new Error(`${file} does not belong in the app for ${wanted}.`);
    const actual = machineOf(fs.readFileSync(path.join(modules, file))) ?? 'an unknown machine';
    if (actual !== wanted) throw new Error(`${file} is for ${actual}, but the app is for ${wanted}.`);
  }
  return files.map((file) => path.basename(file, '.node'));
}
