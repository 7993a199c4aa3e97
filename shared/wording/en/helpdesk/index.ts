// The Helpdesk page, and its dialogs.
import { auditActions, pukStates, waysOut } from './names';

export const helpdesk = { auditActions, pukStates, waysOut };
