// The native menu.
export const menu = {};
