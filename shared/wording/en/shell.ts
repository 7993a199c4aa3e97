// The sidebar, and the pages that stand in for a key's.
export const shell = {};
