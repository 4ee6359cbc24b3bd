import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Preview, Role } from '../../formats/table/roles';
import { Select } from '../controls/Choices';

const roleChoices = (): Record<Role, string> => ({
  person: t`Person`,
  surname: t`Their surname`,
  label: t`Their name`,
  linked: t`Linked to`,
  list: t`List of people`,
  ticked: t`Tick for name`,
  flag: t`Link: yes or no`,
  ignore: t`Ignore`,
});

interface Props extends Pick<Preview, 'rows' | 'hasHeader'> {
  /** Undefined where the columns have no roles, as in a matrix. */
  readonly roles: readonly Role[] | undefined;
  readonly onChange: (roles: readonly Role[]) => void;
}

/** A table's first rows, with a choice of role above each column. */
export function RoleTable({ rows, hasHeader, roles, onChange }: Props): JSX.Element {
  const frame = useRef<HTMLElement>(null);
  // A form's first columns are times and addresses, which would fill a narrow screen.
  useEffect(() => {
    const shown = frame.current;
    const person = shown?.querySelector<HTMLElement>('[data-role=person]');
    if (shown && person && person.offsetLeft + 2 * person.offsetWidth > shown.clientWidth)
      shown.scrollLeft = person.offsetLeft;
  }, []);
  function assign(column: number, role: Role): void {
    // Only one column is the person's.
    const others = (roles ?? []).map((other) => (other === 'person' && role === 'person' ? 'ignore' : other));
    onChange(others.with(column, role));
  }
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section ref={frame} class="scrolls role-table" aria-label={t`The first rows`} tabIndex={0}>
      <table>
        {roles && (
          <thead>
            <tr>
              {rows[0]?.map((_, column) => (
                <td key={column} data-role={roles[column]}>
                  <Select
                    label={t`Column ${{ number: column + 1 }}`}
                    choices={roleChoices()}
                    value={roles[column] ?? 'ignore'}
                    onChange={(role) => assign(column, role)}
                  />
                </td>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row} class={row === 0 && hasHeader ? 'headings' : ''}>
              {cells.map((cell, column) => (
                <td key={column} data-role={roles?.[column]} title={cell}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
