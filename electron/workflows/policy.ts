// The machine-wide policy. It is read at each use, so that a change needs no restart.
import { readFileSync } from 'node:fs';
import { PivDeskError } from '../../shared/errors';
import { FEATURES, type Feature, type Policy } from '../../shared/policy';
import { decodeUnicode } from '../helpdesk/text/decode';
import { machineFile } from './machine-folder';

const VERSION = 1;

/** A file that is there but cannot be used hides everything: IT meant to restrict something. */
export function readPolicy(file = machineFile('policy.json')): Policy {
  let hidden: Feature[] | undefined;
  try {
    hidden = hiddenBy(JSON.parse(decodeUnicode(readFileSync(file)) ?? ''));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') hidden = [];
  }
  if (hidden) return { hidden };
  return { hidden: FEATURES, problem: new PivDeskError('policy-unreadable', { file }).problem };
}

export function requireAllowed(feature: Feature, file = machineFile('policy.json')): void {
  const { hidden, problem } = readPolicy(file);
  if (problem) throw new PivDeskError('policy-unreadable', { file });
  if (hidden.includes(feature)) throw new PivDeskError('turned-off', { feature });
}

/** Strict, since a misspelt name would otherwise leave a feature on without a word. */
function hiddenBy(json: unknown): Feature[] | undefined {
  const { version, hide, ...others } = json as Record<string, unknown>;
  if (version !== VERSION || !Array.isArray(hide) || Object.keys(others).length > 0) return undefined;
  const known = FEATURES.filter((feature) => hide.includes(feature));
  return known.length === new Set(hide).size ? known : undefined;
}
