// The Helpdesk page, and its dialogs.
export const helpdesk = {};
