// Builds the parts named on the command line (`app`, `cli`, `library`), or all that the npm package holds.
import { buildParts, PARTS } from './build-parts';

const named = process.argv.slice(2);
const parts = PARTS.filter((part) => named.length === 0 || named.includes(part));
if (parts.length < new Set(named).size) {
  console.error(`The parts are: ${PARTS.join(', ')}.`);
  process.exit(2);
}
await buildParts(parts);
