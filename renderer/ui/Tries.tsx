import type { ReactNode } from 'react';
import type { SecretStatus } from '../../shared/key-status';
import { FACTORY_TRIES } from '../../shared/pin-rules';
import { words } from '../../shared/wording';

const text = words.common.tries;

const MAX_PIPS = 10;
/** Without metadata the card counts no higher. */
const MAX_REPORTED = 15;

export function triesText({ triesLeft, triesTotal }: SecretStatus): string {
  if (triesLeft === null) return text.unknown;
  if (triesLeft === 0) return text.blocked;
  if (triesTotal !== null) return text.leftOf(triesLeft, triesTotal);
  return triesLeft === MAX_REPORTED ? text.atLeast(triesLeft) : text.left(triesLeft);
}

export function Tries({ status }: { status: SecretStatus }): ReactNode {
  const { triesLeft, triesTotal } = status;
  // A key that does not tell its limit most likely has the factory one.
  const total = triesTotal ?? (triesLeft === null ? 0 : Math.max(triesLeft, FACTORY_TRIES));
  const tone =
    triesLeft === 0 || (triesLeft === 1 && triesTotal !== 1)
      ? 'urgent'
      : triesLeft === total
        ? 'good'
        : 'warning';
  return (
    <span className={`tries ${tone}`}>
      {total > 0 && total <= MAX_PIPS && (
        <span className="pips" aria-hidden>
          {Array.from({ length: total }, (_, index) => (
            <span key={index} className={index < (triesLeft ?? 0) ? 'pip full' : 'pip'} />
          ))}
        </span>
      )}
      {triesText(status)}
    </span>
  );
}
