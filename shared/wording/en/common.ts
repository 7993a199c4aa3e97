// Words of the parts that every screen uses.
export const common = {};
