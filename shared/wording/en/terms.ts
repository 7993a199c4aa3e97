// The names of slots, objects, usages and the like.
export const terms = {};
