import {
  HELPDESK_FILE_FIELDS,
  HELPDESK_KEY_OPERATIONS,
  HELPDESK_OPERATIONS,
} from '../../../shared/contract/helpdesk';
import type { Key } from '../../workflows/connection/key';
import { requireAllowed } from '../../workflows/policy';
import type { DeskHandlers, KeyHandlers } from '../ipc';
import type { Services } from '../services';

type DeskName = keyof typeof HELPDESK_OPERATIONS;
type KeyName = keyof typeof HELPDESK_KEY_OPERATIONS;
export type HelpdeskOperation = DeskName | KeyName;

const PURPOSES = {
  file: 'source',
  profile: 'source',
  authority: 'source',
  destination: 'destination',
  folder: 'folder',
} as const;

/** What stays when the policy hides the Helpdesk: an owner's setup and remote reset, and ways to stop. */
const FOR_OWNERS: readonly HelpdeskOperation[] = [
  'helpdeskStatus',
  'checkProfile',
  'installProfile',
  'planSetup',
  'isSetupUnfinished',
  'setUpKey',
  'saveRecoverySheet',
  'canRememberPassword',
  'enterDatabasePassword',
  'requestRemoteReset',
  'finishRemoteReset',
  'lockVault',
  'stopBatch',
];

/** Each operation is the `Helpdesk` method of its name, given paths where the window gave handles. */
export function helpdeskHandlers({ helpdesk, files }: Services): {
  desk: Pick<DeskHandlers, DeskName>;
  key: Pick<KeyHandlers, KeyName>;
} {
  const methods: Pick<DeskHandlers, DeskName> & Pick<KeyHandlers, KeyName> = helpdesk;
  const admit = (name: HelpdeskOperation, request: Record<string, unknown>): never => {
    if (!FOR_OWNERS.includes(name)) requireAllowed('helpdesk');
    const resolved = { ...request };
    for (const field of HELPDESK_FILE_FIELDS) {
      const id = request[field];
      if (typeof id === 'string') resolved[field] = files.pathOf(id, PURPOSES[field]);
    }
    return resolved as never;
  };

  const desk = (Object.keys(HELPDESK_OPERATIONS) as DeskName[]).map((name) => [
    name,
    (request: Record<string, unknown>) => methods[name](admit(name, request)),
  ]);
  const key = (Object.keys(HELPDESK_KEY_OPERATIONS) as KeyName[]).map((name) => [
    name,
    (yubiKey: Key, request: Record<string, unknown>) => methods[name](yubiKey, admit(name, request)),
  ]);
  return { desk: Object.fromEntries(desk) as typeof methods, key: Object.fromEntries(key) as typeof methods };
}
