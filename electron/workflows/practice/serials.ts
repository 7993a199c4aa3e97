import { randomInt } from 'node:crypto';
import { isPracticeSerial, PRACTICE_SERIALS, type Device } from '../../../shared/key-status';
import { words } from '../../../shared/wording';

export const newPracticeSerial = (): number => randomInt(PRACTICE_SERIALS.first, PRACTICE_SERIALS.end);

/** For records and sheets, which are read far from the sidebar that marks a practice key. */
export const markedModel = ({ model, serial }: Device): string =>
  isPracticeSerial(serial) ? words.keys.practiceModel(model) : model;
