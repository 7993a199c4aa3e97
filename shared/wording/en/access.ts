// The page "PIN and access", and its dialogs.
export const access = {};
