import type { JSX } from 'preact';
import type { Step } from '../../engine/paper-types';
import type { Network } from '../../model/network';
import { who } from '../../model/sentence';
import { Sentence } from '../controls/Sentence';

/** `opening` is the `victim` step that `step` follows. */
export function CoverTable({ network, opening, step }: { network: Network; opening: Step; step: Step }): JSX.Element {
  if (opening.table.length === 0)
    return <p class="muted small">This network is too large to show its set-cover table.</p>;
  const others = opening.marked;
  const stateOf = (node: number): string => (step.marked.includes(node) ? '' : 'covered');
  return (
    <section class="scrolls" aria-label="Set cover" tabindex={0}>
      <table class="cover">
        <caption>
          ● The row’s attacker rules out the column’s person as <Sentence words={who(network, opening.subject ?? [])} />
          .
        </caption>
        <thead>
          <tr>
            <td />
            {others.map((node) => (
              <th key={node} scope="col" class={stateOf(node)}>
                <span>
                  <Sentence words={who(network, node)} />
                </span>
              </th>
            ))}
            <th scope="col">
              <span>adds</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {others.map((attacker) => {
            const [told, chosen] = [opening.table[attacker] ?? [], step.attackers.includes(attacker)];
            return (
              <tr key={attacker} class={chosen ? 'chosen' : ''}>
                <th scope="row">
                  <Sentence words={who(network, attacker)} />
                </th>
                {others.map((node) => (
                  <td key={node} class={stateOf(node)}>
                    {told.includes(node) && (chosen ? '✓' : '●')}
                  </td>
                ))}
                <td>{told.filter((node) => step.marked.includes(node)).length}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </section>
  );
}
