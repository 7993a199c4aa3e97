// The policy's real path has no override, so the tests' mount namespace gets an /etc of its own.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';

const LAYER = '/run/etc-overlay';
const FILE = '/etc/pivdesk/policy.json';

export function setPolicy(content) {
  if (!process.env.PIVDESK_TEST_ISOLATED) throw new Error('Run this under scripts/isolated.sh.');
  if (!existsSync(`${LAYER}/upper/pivdesk`)) {
    for (const part of ['upper/pivdesk', 'work']) mkdirSync(`${LAYER}/${part}`, { recursive: true });
    const options = `lowerdir=/etc,upperdir=${LAYER}/upper,workdir=${LAYER}/work`;
    execFileSync('mount', ['-t', 'overlay', 'overlay', '-o', options, '/etc']);
  }
  if (content === undefined) rmSync(FILE, { force: true });
  else writeFileSync(FILE, typeof content === 'string' ? content : JSON.stringify(content));
}
