import path from 'node:path';

/** A file in the folder that administrators manage for every user of the computer. */
export function machineFile(name: string, platform = process.platform, env = process.env): string {
  if (platform === 'win32') return path.win32.join(env.ProgramData ?? 'C:\\ProgramData', 'PivDesk', name);
  return `${platform === 'darwin' ? '/Library/Application Support/PivDesk' : '/etc/pivdesk'}/${name}`;
}
