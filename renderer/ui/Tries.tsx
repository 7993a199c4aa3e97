import type { ReactNode } from 'react';
import { count } from '../../shared/wording/en/grammar';
import type { SecretStatus } from '../../shared/key-status';
import { FACTORY_TRIES } from '../../shared/pin-rules';

const MAX_PIPS = 10;
/** Without metadata the card counts no higher. */
const MAX_REPORTED = 15;

export function triesText({ triesLeft, triesTotal }: SecretStatus): string {
  if (triesLeft === null) return 'Tries not reported';
  if (triesLeft === 0) return 'Blocked';
  if (triesTotal !== null) return `${triesLeft} of ${count(triesTotal, 'try', 'tries')} left`;
  return triesLeft === MAX_REPORTED ? '15 or more tries left' : `${count(triesLeft, 'try', 'tries')} left`;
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
