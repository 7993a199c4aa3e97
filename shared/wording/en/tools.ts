// The Tools page, and its dialogs.
export const tools = {};
