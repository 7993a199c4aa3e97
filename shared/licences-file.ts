/** The build writes it, and the Help menu opens it. */
export const LICENCES_FILE = 'THIRD-PARTY-LICENSES.txt';
