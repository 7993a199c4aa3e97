// Finds the table of PUKs in a file as spreadsheets save it: any encoding, separator, title and column order.
import { parse } from 'csv-parse/sync';
import { PivDeskError } from '../../../shared/errors';
import { MAX_CSV_BYTES, type CsvEncoding } from '../../../shared/helpdesk';
import { words } from '../../../shared/wording';
import { decodeLegacy, decodeUnicode } from './decode';

const wording = words.vault.csv.file;

const COLUMNS = ['serial', 'holder', 'puk', 'managementKey'] as const;
type Column = (typeof COLUMNS)[number];

const HEADINGS: Record<Column, RegExp> = {
  serial: /^(yubikey|device|key|token)?(serial(number|num|no|nr)?|sn)$/,
  holder: /^((card|key)?holder|owner|user|employee|full)(name)?$|^name$|^assignedto$/,
  puk: /^(piv)?(puk|pinunblock(ing)?key)(code)?$/,
  managementKey: /^(piv)?(management|mgmt|mgm|admin)(key)?(hex)?$/,
};
const SEPARATORS = [',', ';', '\t', '|'];
const ROWS_BEFORE_HEADER = 30;

export interface TableRow extends Record<Column, string> {
  line: number;
  /** There are more cells than columns, so the values may be in the wrong ones. */
  overflows: boolean;
}

interface Line {
  line: number;
  cells: string[];
}

const unreadable = (why: string, fix: string): PivDeskError =>
  new PivDeskError('csv-unreadable', { why, fix });

export function readTable(
  bytes: Uint8Array,
  encoding?: CsvEncoding,
): { rows: TableRow[]; warnings: string[] } {
  const warnings: string[] = [];
  const text = decode(bytes, encoding, warnings).replace(/\r\n?/g, '\n');
  const { separator, columns, headerLine } = findLayout(text);
  const cell = (cells: string[], column: Column): string => cells[columns.indexOf(column)] ?? '';
  const rows = readLines(text, separator)
    .filter(({ line, cells }) => line > headerLine && !isHeader(cells))
    .map(({ line, cells }) => ({
      line,
      serial: cell(cells, 'serial'),
      holder: cell(cells, 'holder'),
      puk: cell(cells, 'puk'),
      managementKey: cell(cells, 'managementKey'),
      overflows: cells.slice(columns.length).some((extra) => extra !== ''),
    }));
  if (headerLine === 0) warnings.push(wording.noHeader);
  if (!columns.includes('holder')) warnings.push(wording.noHolder);
  return { rows, warnings };
}

function decode(bytes: Uint8Array, encoding: CsvEncoding | undefined, warnings: string[]): string {
  if (bytes.length > MAX_CSV_BYTES) throw unreadable(wording.tooLarge, wording.tooLargeFix);
  if (['504b0304', 'd0cf11e0'].includes(Buffer.from(bytes.subarray(0, 4)).toString('hex'))) {
    throw unreadable(wording.workbook, wording.workbookFix);
  }
  const text = decodeUnicode(bytes);
  if (text !== undefined) return text;
  if (!encoding) warnings.push(wording.legacyEncoding);
  return decodeLegacy(bytes, encoding ?? 'windows-1252');
}

const columnOf = (heading: string): Column | undefined =>
  COLUMNS.find((column) => HEADINGS[column].test(heading.toLowerCase().replace(/[^a-z0-9]/g, '')));

function isHeader(cells: string[]): boolean {
  const columns = cells.map(columnOf);
  return columns.includes('serial') && columns.includes('puk');
}

function findLayout(text: string): {
  separator: string;
  columns: (Column | undefined)[];
  headerLine: number;
} {
  const top = text.split('\n', ROWS_BEFORE_HEADER).join('\n');
  const readings = SEPARATORS.map((separator) => ({ separator, lines: readLines(top, separator, true) }));
  for (const { separator, lines } of readings) {
    const header = lines.find(({ cells }) => isHeader(cells));
    if (!header) continue;
    const columns = header.cells.map(columnOf);
    const twice = columns.find((column, index) => column && columns.indexOf(column) !== index);
    if (twice) throw unreadable(wording.columnTwice(header.line, twice), wording.columnTwiceFix);
    return { separator, columns, headerLine: header.line };
  }
  const bare = readings.find(
    ({ lines: [first] }) => first && first.cells.length >= 3 && /^\d+$/.test(first.cells[0] ?? ''),
  );
  if (bare) return { separator: bare.separator, columns: [...COLUMNS], headerLine: 0 };
  throw unreadable(wording.noHeadings, wording.noHeadingsFix);
}

/** Empty rows are left out. */
function readLines(text: string, delimiter: string, skipErrors = false): Line[] {
  const lines: Line[] = [];
  try {
    parse(text, {
      delimiter,
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== '\t',
      skip_records_with_error: skipErrors,
      on_record: (record: string[], { lines: line }) => {
        const cells = record.map((cell) => cell.replace(/[\u200b\u2060]/g, '').trim());
        if (cells.some((cell) => cell !== '')) lines.push({ line, cells });
        return null;
      },
    });
  } catch {
    // The parser's own message quotes the cell.
    const why = wording.openQuote(lines.at(-1)?.line ?? 0);
    if (!skipErrors) throw unreadable(why, wording.openQuoteFix);
  }
  return lines;
}
