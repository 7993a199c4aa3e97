// The "Keys and certificates" page and its dialogs.
import { dialogs } from './dialogs';
import { fields } from './fields';
import { page } from './page';

export const slots = { ...page, ...fields, ...dialogs };
