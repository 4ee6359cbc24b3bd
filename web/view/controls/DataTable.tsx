import type { JSX } from 'preact';
import type { Table } from '../../decks/posed';
import { Sentence } from './Sentence';

export function DataTable({ caption, head, rows, marked = [], dense }: Table): JSX.Element {
  return (
    <section class="scrolls" aria-label="Table" tabindex={0}>
      <table class={dense ? 'data dense' : 'data'}>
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
            <tr key={row} class={marked.includes(row) ? 'singled' : ''}>
              <th scope="row">
                <Sentence words={first} />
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
