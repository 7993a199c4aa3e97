import { words } from '../wording';
import type { Explanation } from './explanation';

type Errors = typeof words.errors;

export type ErrorCode = keyof Errors;
type DetailsOf<Code extends ErrorCode> = Parameters<Errors[Code]>;
type CodeWithDetails = { [Code in ErrorCode]: [code: Code, ...details: DetailsOf<Code>] }[ErrorCode];

/** An error as plain data, which is how it crosses to the window and into `--json`. */
export interface Problem extends Explanation {
  code: ErrorCode;
}

/** The only error that users see. Its wording comes from the catalogue and never holds a secret. */
export class PivDeskError extends Error {
  override readonly name = 'PivDeskError';
  readonly code: ErrorCode;
  readonly problem: Problem;

  constructor(...[code, details]: CodeWithDetails) {
    const explain = words.errors[code] as (details: unknown) => Explanation;
    const explanation = explain(details);
    super(`${explanation.cause} ${explanation.nextStep}`);
    this.code = code;
    this.problem = { code, ...explanation };
  }
}

export function hasCode(error: unknown, ...codes: readonly ErrorCode[]): boolean {
  return error instanceof PivDeskError && codes.includes(error.code);
}

/** A foreign error's message could quote a secret, so only its kind is passed on. */
export function toProblem(error: unknown): Problem {
  if (error instanceof PivDeskError) return error.problem;
  return new PivDeskError('internal', { kind: error instanceof Error ? error.name : typeof error }).problem;
}
