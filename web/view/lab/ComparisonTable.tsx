import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { Comparison } from '../../explain/lab/comparison';
import { columnName, comparisonSections, defenceNotes, methodNotes } from '../../explain/lab/comparison-table';

export function ComparisonTable({ comparison }: { comparison: Comparison }): JSX.Element {
  const { columns } = comparison;
  return (
    <table class="comparison-table">
      <thead>
        <tr>
          <td />
          {columns.map(columnName).map((name) => (
            <th key={name} scope="col">
              <span>{name}</span>
            </th>
          ))}
        </tr>
      </thead>
      {comparisonSections(comparison).map(({ title, rows }) => (
        <tbody key={title}>
          <tr>
            <th scope="rowgroup" colspan={columns.length + 1}>
              {title}
            </th>
          </tr>
          {rows.map(({ label, cells }) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              {cells.map(({ text, risk = 0 }, column) => (
                <td key={column} style={{ '--risk': risk }}>
                  {text}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      ))}
    </table>
  );
}

export function ComparisonNotes({ comparison }: { comparison: Comparison }): JSX.Element {
  return (
    <div class="stack tight small">
      {defenceNotes(comparison).map(({ name, text }) => (
        <p key={name}>
          <b>{t`${name}.`}</b> {text}
        </p>
      ))}
      {methodNotes(comparison).map((note) => (
        <p key={note}>{note}</p>
      ))}
    </div>
  );
}
