import type { KeyboardEvent, ReactNode } from 'react';

export interface Column<Row> {
  title: string;
  /** Where a narrow window stacks the cells, `heading` and `actions` go without their title. */
  look?: 'heading' | 'actions';
  cell: (row: Row) => ReactNode;
}

export interface TableProps<Row> {
  label: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  /** Keeps the focus from passing to another key's button when rows come and go. */
  idOf: (row: Row) => number;
}

export function Table<Row>({ label, columns, rows, idOf }: TableProps<Row>): ReactNode {
  return (
    <section className="card table" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map(({ title, look }) => (
              <th key={title} scope="col" data-look={look}>
                <span>{title}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody onKeyDownCapture={moveBetweenRows}>
          {rows.map((row) => (
            <tr key={idOf(row)}>
              {columns.map(({ title, look, cell }) => (
                <td key={title} data-look={look} data-title={look ? undefined : title}>
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

/** The arrow keys go to the same button one row up or down. */
function moveBetweenRows(event: KeyboardEvent): void {
  const button = document.activeElement;
  const row = button?.closest('tr');
  if (!button || !row || !['ArrowUp', 'ArrowDown'].includes(event.key)) return;
  const next = event.key === 'ArrowUp' ? row.previousElementSibling : row.nextElementSibling;
  const position = Array.from<Element>(row.querySelectorAll('button')).indexOf(button);
  next?.querySelectorAll('button')[position]?.focus();
  event.preventDefault();
}
