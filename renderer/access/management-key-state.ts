import type { KeyStatus } from '../../shared/key-status';
import { words } from '../../shared/wording';

export const managementKeyState = ({ managementKey }: KeyStatus): string =>
  managementKey.isFactory ? words.access.factoryValue : words.access.protection[managementKey.protection];
