import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { FileHandle } from '../../shared/contract/desk';
import { count } from '../../shared/wording/en/grammar';
import { CSV_ENCODINGS, type CsvEncoding, type CsvPreview, type CsvRow } from '../../shared/helpdesk';
import { call, problemOf } from '../bridge';
import { CheckField, optionsOf, SelectField } from '../ui/choices';
import { chosen, FileField } from '../ui/files';
import { useFields } from '../ui/form-state';
import { FormDialog } from '../ui/FormDialog';
import { More } from '../ui/layout';
import { Notice, ProblemNotice } from '../ui/Notice';
import { CloseOnLock, VaultProgress } from './parts';
import { changingVault } from './queries';
import { Table } from './Table';

const SHOWN_ROWS = 200;
const ACTIONS: Record<CsvRow['action'], string> = {
  add: 'Add',
  replace: 'Replace its PUK',
  same: 'Already there',
  error: 'Left out',
};
const ENCODINGS = [
  { value: 'detect' as const, label: 'Detect' },
  ...optionsOf(CSV_ENCODINGS, (name) => name),
];

export function ImportPuksDialog(): ReactNode {
  const { values, bind } = useFields<{
    file: FileHandle | undefined;
    encoding: CsvEncoding | 'detect';
    restoreZeros: boolean;
  }>({
    file: undefined,
    encoding: 'detect',
    restoreZeros: false,
  });
  const { file, restoreZeros } = values;
  const options = { restoreZeros, encoding: values.encoding === 'detect' ? undefined : values.encoding };
  const {
    data: preview,
    error,
    isFetching,
  } = useQuery({
    queryKey: ['csv', file?.id, options],
    queryFn: () => call('previewPukImport', { ...options, file: chosen(file) }),
    enabled: !!file,
    gcTime: 0,
  });
  const wanted = preview ? preview.counts.add + preview.counts.replace : 0;

  let obstacle: ReactNode = isFetching ? <VaultProgress>Reading the file…</VaultProgress> : undefined;
  if (error) obstacle = <ProblemNotice problem={problemOf(error)} />;
  if (preview && wanted === 0) obstacle = <p className="hint">There is nothing to import.</p>;

  return (
    <FormDialog
      title="Import PUKs"
      action={wanted > 0 ? `Import ${count(wanted, 'PUK')}` : 'Import'}
      wide
      obstacle={obstacle}
      busy={<VaultProgress>Importing…</VaultProgress>}
      submit={async () => {
        await changingVault(
          call('importPuks', { ...options, file: chosen(file), digest: preview?.digest ?? '' }),
        );
        return `${count(wanted, 'PUK is', 'PUKs are')} imported. The file still holds them unprotected, so delete it.`;
      }}
    >
      <CloseOnLock />
      <FileField
        {...bind('file')}
        label="CSV file"
        hint="With the columns serial, holder, PUK and, if you have it, management key."
      />
      <More
        title="Leading zeros and encoding"
        open={!!error || preview?.rows.some((row) => row.warnings.length > 0)}
      >
        <CheckField
          {...bind('restoreZeros')}
          label="Restore leading zeros"
          hint="If all your PUKs have 8 digits, and a spreadsheet dropped the zeros in front."
        />
        <SelectField {...bind('encoding')} label="Encoding" options={ENCODINGS} />
      </More>
      {preview && <Preview preview={preview} />}
    </FormDialog>
  );
}

function Preview({ preview: { rows, counts, warnings } }: { preview: CsvPreview }): ReactNode {
  const troubled = (row: CsvRow): number => row.errors.length + row.warnings.length;
  const shown = [...rows.filter(troubled), ...rows.filter((row) => !troubled(row))].slice(0, SHOWN_ROWS);
  return (
    <>
      {warnings.map((warning) => (
        <Notice key={warning} tone="warning" title={warning} />
      ))}
      <p role="status">
        {counts.add} to add, {counts.replace} to replace, {counts.same} already there, {counts.error} left
        out.
        {rows.length > SHOWN_ROWS && ` The table shows ${SHOWN_ROWS} rows, those with remarks first.`}
      </p>
      <Table<CsvRow>
        label="Rows of the file"
        rows={shown}
        columns={{
          Line: (row) => row.line,
          Serial: (row) => row.serial,
          Holder: (row) => <span className="name">{row.holder}</span>,
          Result: (row) => (
            <>
              {ACTIONS[row.action]}
              <span className="hint error">{row.errors.join(' ')}</span>
              <span className="hint caution">{row.warnings.join(' ')}</span>
            </>
          ),
        }}
      />
    </>
  );
}
