// Importing PUKs from a spreadsheet.

export const MAX_CSV_BYTES = 16 * 1024 * 1024;
export const CSV_ENCODINGS = [
  'utf-8',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'macintosh',
  'shift_jis',
  'gbk',
  'euc-kr',
] as const;
export type CsvEncoding = (typeof CSV_ENCODINGS)[number];

export interface CsvRow {
  line: number;
  serial: number | null;
  holder: string;
  hasManagementKey: boolean;
  /** `same`: the vault has this PUK already. */
  action: 'add' | 'replace' | 'same' | 'error';
  errors: string[];
  warnings: string[];
}

export interface CsvPreview {
  /** Passed to `importPuks`, so that what is imported is what was shown. */
  digest: string;
  counts: Record<CsvRow['action'], number>;
  /** About the file as a whole. */
  warnings: string[];
  rows: CsvRow[];
}
