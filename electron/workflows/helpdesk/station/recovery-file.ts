import { existsSync } from 'node:fs';
import path from 'node:path';
import { utf8 } from '../../../../shared/bytes';
import { PivDeskError } from '../../../../shared/errors';
import { decodeUnicode, isAddress } from '../../../helpdesk';
import { fileChunks, readSmall, saveFile } from '../../files';

export async function saveRecoveryFile(file: string, place: string, text: string): Promise<void> {
  const inside = path.relative(place, file);
  const inVault = !isAddress(place) && inside.split(path.sep)[0] !== '..' && !path.isAbsolute(inside);
  if (inVault || existsSync(file)) throw new PivDeskError('recovery-file-misplaced', { inVault });
  await saveFile(file, utf8(text), { secret: true });
}

export async function readRecoveryFile(file: string): Promise<string> {
  return decodeUnicode(await readSmall(fileChunks(file), file)) ?? '';
}
