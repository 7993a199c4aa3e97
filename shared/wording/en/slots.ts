// The page "Keys and certificates", and its dialogs.
export const slots = {};
