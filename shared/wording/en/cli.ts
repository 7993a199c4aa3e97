// The command line's help, prompts and reports.
export const cli = {};
