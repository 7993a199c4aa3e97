// The guided setup of a new key.
export const setup = {};
