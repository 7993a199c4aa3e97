// The Settings page.
export const settings = {};
