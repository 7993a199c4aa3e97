// No internal error leaves the library as it is, so that its shape stays free to change.
import * as internal from '../../shared/errors';
import { words } from '../../shared/wording';
import { PivDeskError } from './error';

const NEXT_STEPS: Partial<Record<internal.ErrorCode, string>> = words.library.nextSteps;

export function publicError(error: unknown): PivDeskError {
  if (error instanceof PivDeskError) return error;
  const { code, cause: reason, nextStep, triesLeft } = internal.toProblem(error);
  const cause = error instanceof internal.PivDeskError ? error.cause : undefined;
  return new PivDeskError({ code, reason, nextStep: NEXT_STEPS[code] ?? nextStep, triesLeft, cause });
}

export function withPublicErrors<T>(work: () => Promise<T>): Promise<T> {
  return work().catch((error: unknown) => Promise.reject(publicError(error)));
}
