// A workflow stops before its first write when it lacks a secret or a consent. This asks the caller's
// callbacks, with the card let go, and runs it again.
import { z } from 'zod';
import { hasCode, PivDeskError, type ErrorCode } from '../../shared/errors';
import { readSecretStatus } from '../workflows/access/status';
import type { Key } from '../workflows/connection/key';
import { checked, functionSchema } from './arguments';
import { publicError } from './public-error';
import type { Callbacks } from './types/callbacks';

/** Spread these into a workflow's request. */
interface Answers {
  pin?: string;
  managementKey?: string;
  consents: string[];
}

type Attempt<T> = (key: Key, answers: Answers) => Promise<T>;

const WANTED: Partial<Record<ErrorCode, 'pin' | 'managementKey'>> = {
  'pin-needed': 'pin',
  'fingerprint-not-matched': 'pin',
  'management-key-needed': 'managementKey',
  'stored-management-key-damaged': 'managementKey',
};

export const callbackFields = {
  pin: functionSchema<Callbacks['pin']>().optional(),
  managementKey: functionSchema<Callbacks['managementKey']>().optional(),
  confirm: functionSchema<Callbacks['confirm']>().optional(),
  confirmLastTry: functionSchema<Callbacks['confirmLastTry']>().optional(),
  onWaiting: functionSchema<Callbacks['onWaiting']>().optional(),
};

export class Conversation {
  readonly #key: Key;
  readonly #callbacks: Callbacks;
  /** A callback that always gives the same wrong PIN must cost one try, however often it is used. */
  readonly #refusedPins = new Set<string>();
  #pinTriesLeft: number | null = null;

  constructor(key: Key, callbacks: Callbacks) {
    this.#key = key;
    this.#callbacks = callbacks;
  }

  /** `pin` is one that the caller passed as an argument. Nothing is asked for twice, so the loop ends. */
  async run<T>(attempt: Attempt<T>, pin?: string): Promise<T> {
    const answers: Answers = { pin, consents: [] };
    for (;;) {
      try {
        return await attempt(this.#guarded(answers.pin, pin !== undefined), answers);
      } catch (error) {
        if (!(error instanceof PivDeskError) || !(await this.#answer(error, answers)))
          throw publicError(error);
      }
    }
  }

  /** For an operation that sets or proves the PIN, after which a refused one may be right. */
  async runForPin(attempt: Attempt<void>, pin?: string): Promise<void> {
    await this.run(attempt, pin);
    this.#refusedPins.clear();
  }

  /** This happens inside the transaction, so that operations started together learn from each other. */
  #guarded(pin: string | undefined, isArgument: boolean): Key {
    return {
      use: (operation) =>
        this.#key.use(async (card) => {
          if (pin !== undefined && !isArgument && this.#refusedPins.has(pin)) {
            throw new PivDeskError('pin-already-refused');
          }
          try {
            return await operation(card);
          } catch (error) {
            if (pin !== undefined && hasCode(error, 'wrong-pin')) this.#refusedPins.add(pin);
            if (error instanceof PivDeskError && WANTED[error.code] === 'pin') {
              this.#pinTriesLeft = (await readSecretStatus(card, 'PIN')).triesLeft;
            }
            throw error;
          }
        }),
    };
  }

  /** Tells whether `answers` now has what the workflow lacked. */
  async #answer(lack: PivDeskError, answers: Answers): Promise<boolean> {
    const { consent } = lack.problem;
    if (consent) {
      if (answers.consents.includes(consent.id) || (await this.#askConsent(lack)) !== true) return false;
      answers.consents.push(consent.id);
      return true;
    }
    const secret = WANTED[lack.code];
    if (!secret || answers[secret] !== undefined || !this.#callbacks[secret]) return false;
    const { pin, managementKey } = this.#callbacks;
    const given = await (secret === 'pin' ? pin?.({ triesLeft: this.#pinTriesLeft }) : managementKey?.());
    if (given === undefined) throw publicError(new PivDeskError('cancelled'));
    answers[secret] = checked(`${secret}()`, given, z.string());
    return true;
  }

  #askConsent({ code, message, problem }: PivDeskError): unknown {
    const { confirm, confirmLastTry } = this.#callbacks;
    if (code !== 'last-try') return confirm?.({ code, message });
    return confirmLastTry?.(problem.consent?.id.endsWith('PUK') ? 'PUK' : 'PIN');
  }
}
