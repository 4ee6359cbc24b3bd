import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { Table } from '../../explain/step';
import { Sentence } from './Sentence';

/** With `onPick`, a row picks its person. Its first cell is then a button, for the keyboard. */
export function DataTable({
  caption,
  head,
  rows,
  marked = [],
  people,
  dense,
  label = t`Table`,
  onPick,
}: Table & { label?: string; onPick?: ((node: number) => void) | undefined }): JSX.Element {
  return (
    <section class="scrolls" aria-label={label} tabindex={0}>
      <table class={`data${dense ? ' dense' : ''}${people && onPick ? ' picks' : ''}`}>
        {caption && (
          <caption>
            <Sentence words={caption} />
          </caption>
        )}
        <thead>
          <tr>
            {head.map((words, column) =>
              words === '' ? (
                <td key={column} />
              ) : (
                <th key={column} scope="col">
                  <span>
                    <Sentence words={words} />
                  </span>
                </th>
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map(([first = '', ...cells], row) => (
            <tr
              key={row}
              class={marked.includes(row) ? 'singled' : ''}
              onClick={people && onPick && (() => onPick(people[row] ?? 0))}
            >
              <th scope="row">
                {people && onPick ? (
                  <button type="button" aria-pressed={marked.includes(row)}>
                    <Sentence words={first} inert />
                  </button>
                ) : (
                  <Sentence words={first} />
                )}
              </th>
              {cells.map((words, column) => (
                <td key={column}>
                  <Sentence words={words} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
