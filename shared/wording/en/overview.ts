// A key's overview.
export const overview = {};
