import { PivDeskError } from './errors';
import type { HousePinRules } from './helpdesk';
import { words } from './wording';

const text = words.reasons.houseRules;

/** What a profile demands of a new PIN, on top of what the key does. */
export function checkHousePin(pin: string, rules: HousePinRules): void {
  const points = Array.from(pin, (character) => character.codePointAt(0) ?? 0);
  const steps = new Set(points.slice(1).map((point, index) => point - (points[index] ?? 0)));
  const rule =
    (points.length < rules.minLength && text.minLength(rules.minLength)) ||
    (rules.digitsOnly && !/^\d+$/.test(pin) && text.digitsOnly) ||
    (rules.refuseSimple && steps.size === 1 && text.notSimple);
  if (rule) throw new PivDeskError('pin-against-rules', { rule });
}
