import { PivDeskError } from '../../../shared/errors';
import { words } from '../../../shared/wording';

export const reasonFor = (error: unknown): string =>
  words.files.systemReason((error as NodeJS.ErrnoException | undefined)?.code);

export function fileFailure(action: 'read' | 'write', file: string, error: unknown): PivDeskError {
  if (error instanceof PivDeskError) return error;
  const details = { file, reason: reasonFor(error) };
  return action === 'read'
    ? new PivDeskError('cannot-read-file', details)
    : new PivDeskError('cannot-write-file', details);
}
