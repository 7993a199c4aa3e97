import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { FileHandle } from '../../shared/contract/desk';
import { CSV_ENCODINGS, type CsvEncoding, type CsvPreview, type CsvRow } from '../../shared/helpdesk';
import { words } from '../../shared/wording';
import { call, problemOf } from '../bridge';
import { CheckField, optionsOf, SelectField } from '../ui/choices';
import { chosen, FileField } from '../ui/files';
import { useFields } from '../ui/form-state';
import { FormDialog } from '../ui/FormDialog';
import { formatNumber } from '../ui/format';
import { More } from '../ui/layout';
import { Live } from '../ui/Live';
import { Notice, ProblemNotice } from '../ui/Notice';
import { CloseOnLock, VaultProgress } from './parts';
import { changingVault } from './queries';
import { PracticeMark } from './records';
import { Table, type Column } from './Table';

const text = words.helpdesk.importPuks;

const SHOWN_ROWS = 200;
const ENCODINGS = [
  { value: 'detect' as const, label: text.detect },
  ...optionsOf(CSV_ENCODINGS, (name) => name),
];

const COLUMNS: Column<CsvRow>[] = [
  { title: text.columns.line, cell: (row) => formatNumber(row.line) },
  {
    title: text.columns.serial,
    cell: ({ serial }) => (
      <>
        {serial} <PracticeMark serial={serial} />
      </>
    ),
  },
  { title: text.columns.holder, cell: (row) => <bdi className="name">{row.holder}</bdi> },
  {
    title: text.columns.result,
    cell: (row) => (
      <>
        {text.results[row.action]}
        <span className="hint error">{row.errors.join(' ')}</span>
        <span className="hint caution">{row.warnings.join(' ')}</span>
      </>
    ),
  },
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
  const adjusted = restoreZeros || options.encoding !== undefined;
  const wanted = preview ? preview.counts.add + preview.counts.replace : 0;

  let obstacle: ReactNode = isFetching ? <VaultProgress>{text.reading}</VaultProgress> : undefined;
  if (error) obstacle = <ProblemNotice problem={problemOf(error)} />;
  if (preview && wanted === 0) obstacle = <p className="hint">{text.nothing}</p>;

  return (
    <FormDialog
      title={text.title}
      action={wanted > 0 ? text.actionFor(wanted, formatNumber(wanted)) : text.action}
      wide
      obstacle={obstacle}
      busy={<VaultProgress>{text.busy}</VaultProgress>}
      submit={async () => {
        await changingVault(
          call('importPuks', { ...options, file: chosen(file), digest: preview?.digest ?? '' }),
        );
        return text.done(wanted, formatNumber(wanted));
      }}
    >
      <CloseOnLock />
      <FileField {...bind('file')} label={text.file} hint={text.fileHint} />
      <More
        title={text.options}
        open={adjusted || !!error || preview?.rows.some((row) => row.warnings.length > 0)}
      >
        <CheckField {...bind('restoreZeros')} label={text.restoreZeros} hint={text.restoreZerosHint} />
        <SelectField {...bind('encoding')} label={text.encoding} options={ENCODINGS} />
      </More>
      {preview && <Preview preview={preview} />}
    </FormDialog>
  );
}

function Preview({ preview: { rows, counts, warnings } }: { preview: CsvPreview }): ReactNode {
  const troubled = (row: CsvRow): number => row.errors.length + row.warnings.length;
  const shown = [...rows.filter(troubled), ...rows.filter((row) => !troubled(row))].slice(0, SHOWN_ROWS);
  const tally = text.tally({
    add: formatNumber(counts.add),
    replace: formatNumber(counts.replace),
    same: formatNumber(counts.same),
    error: formatNumber(counts.error),
  });
  return (
    <>
      {warnings.map((warning) => (
        <Notice key={warning} tone="warning" title={warning} role="status" />
      ))}
      <Live role="status">
        <strong>{tally}</strong>
        {rows.length > SHOWN_ROWS && <span className="hint">{text.cutOff(formatNumber(SHOWN_ROWS))}</span>}
      </Live>
      <Table label={text.rows} rows={shown} columns={COLUMNS} idOf={(row) => row.line} />
    </>
  );
}
