// What the overview says needs attention.
export const findings = {};
