// What is said before there is a window.
export const startUp = {
  debuggingRefused: (flag: string): string =>
    `PivDesk does not start with ${flag}, because a debugger could read the PINs that you type. Start it without that flag.`,
};
