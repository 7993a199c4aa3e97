// A workflow stops before its first write when it lacks a secret or a consent. This gets it and calls again.
import { PivDeskError, type ErrorCode, type Problem } from '../../shared/errors';
import { words } from '../../shared/wording';
import { withDatabasePassword } from './database-password';
import { say } from './terminal/output';
import { askSecret, confirm } from './terminal/prompt';

const text = words.cli.consent;

interface Secrets {
  pin?: string;
  puk?: string;
  managementKey?: string;
  password?: string;
}

/** Spread these into a workflow's request. */
export interface Answers extends Secrets {
  consents: string[];
}

/** A command's parsed options fit this as they are. */
export interface AnswerOptions extends Secrets {
  force?: boolean;
  allowLastTry?: boolean;
  /** Warnings about the very thing that the command was told to delete. */
  intended?: readonly ErrorCode[];
}

/** With `explain`, the question alone would be a surprise. */
const WANTED: Partial<Record<ErrorCode, { secret: keyof Secrets; explain?: boolean }>> = {
  'pin-needed': { secret: 'pin' },
  'puk-needed': { secret: 'puk' },
  'password-needed': { secret: 'password' },
  'management-key-needed': { secret: 'managementKey', explain: true },
  'stored-management-key-damaged': { secret: 'managementKey', explain: true },
  'fingerprint-not-matched': { secret: 'pin', explain: true },
};

/** Scripts written for ykman expect these to go ahead, and none of them destroys a private key. */
const NOTICES: readonly ErrorCode[] = [
  'would-lose-certificate',
  'would-replace-object',
  'would-export-management-key',
];

/** Nothing is asked for twice, so a wrong secret is never sent again and the loop ends. */
export async function withAnswers<T>(
  options: AnswerOptions,
  attempt: (answers: Answers) => Promise<T>,
): Promise<T> {
  const { pin, puk, managementKey, password } = options;
  const answers: Answers = { pin, puk, managementKey, password, consents: [] };
  for (;;) {
    try {
      return await withDatabasePassword(() => attempt(answers));
    } catch (error) {
      if (!(error instanceof PivDeskError)) throw error;
      const { problem } = error;
      const wanted = WANTED[problem.code];
      if (problem.consent && !answers.consents.includes(problem.consent.id)) {
        await obtainConsent(problem, problem.consent.label, options);
        answers.consents.push(problem.consent.id);
      } else if (wanted && answers[wanted.secret] === undefined) {
        if (wanted.explain) say(problem.cause);
        answers[wanted.secret] = await askSecret(words.cli.secrets[wanted.secret]);
      } else {
        throw error;
      }
    }
  }
}

/** Throws `cancelled` unless the user agrees. `flag` is the option that would have agreed for them. */
export async function requireYes(question: string, flag = '--force'): Promise<void> {
  if (await confirm(question)) return;
  say(text.skipWith(flag));
  throw new PivDeskError('cancelled');
}

async function obtainConsent(problem: Problem, label: string, options: AnswerOptions): Promise<void> {
  const lastTry = problem.code === 'last-try' || problem.code === 'puk-uncertain';
  const agreed = lastTry ? options.allowLastTry : options.force;
  if (agreed === true || [...NOTICES, ...(options.intended ?? [])].includes(problem.code)) {
    say(text.note(problem.cause));
    return;
  }
  say(text.warning(problem.cause), problem.nextStep);
  await requireYes(text.question(label), lastTry ? '--allow-last-try' : '--force');
}
