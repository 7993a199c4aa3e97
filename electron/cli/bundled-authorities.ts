import { fileURLToPath } from 'node:url';

/** Relative to the built command in `dist/cli`. */
export const BUNDLED_AUTHORITIES = fileURLToPath(new URL('../authorities', import.meta.url));
