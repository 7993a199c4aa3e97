// A vault files keys by serial, so practice keys keep to serials of their own.
import { randomInt } from 'node:crypto';
import type { Device } from '../../../shared/key-status';
import { words } from '../../../shared/wording';

/** Far above the serials that Yubico has issued. */
const [FIRST, END] = [990_000_000, 1_000_000_000];

export const newPracticeSerial = (): number => randomInt(FIRST, END);
export const isPracticeSerial = (serial: number | null): boolean =>
  serial !== null && serial >= FIRST && serial < END;

/** For records and sheets, which are read far from the sidebar that marks a practice key. */
export const markedModel = ({ model, serial }: Device): string =>
  isPracticeSerial(serial) ? words.keys.practiceModel(model) : model;
