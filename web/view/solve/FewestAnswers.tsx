import type { ComponentChildren, JSX } from 'preact';
import type { Shortcut } from '../../engine/paper-types';
import { describeAnswer, type Series, type Spectrum } from '../../model/chart';
import { type Network, nameOf } from '../../model/network';
import { counted } from '../../model/words';
import { useWorkspace } from '../context';
import { useJob } from '../controls/hooks';
import { NumberField } from '../controls/NumberField';
import { Term } from '../controls/Term';
import { ShowButton } from './show';

function explain(network: Network, { theorem, size, attackers, victim }: Shortcut): string {
  const name = (node: number | null | undefined): string => nameOf(network, node ?? -1);
  return {
    '2(c)': `two crowds of k do not fit, so exactly k takes ${counted(size, 'attacker')} or is impossible`,
    '3(b)': `${name(attackers[0])} has a single link, and so can single out ${name(victim)}`,
    '3(c)': 'there is no cycle of four people, so at most 2 attackers single somebody out',
  }[theorem];
}

function Line({ solved, series, k }: { solved: Spectrum; series: Series; k: number }): JSX.Element {
  const answer = (series === 'exactly' ? solved.exactly : solved.atLeast)[k - 1];
  const words = `${series === 'exactly' ? 'Exactly' : 'At least'} ${k}`;
  const missing = k > solved.atLeast.length ? 'impossible' : 'not known yet';
  return (
    <p>
      <Term id={series === 'exactly' ? 'exactly' : 'atLeast'}>{words}</Term>:{' '}
      <b>{answer ? describeAnswer(answer) : missing}</b>{' '}
      <ShowButton what={words.toLowerCase()} answer={answer} asked={{ problem: series }} />
    </p>
  );
}

export function FewestAnswers({ solved, children }: { solved: Spectrum; children: ComponentChildren }): JSX.Element {
  const { editor } = useWorkspace();
  const { graph, question, network } = editor;
  const { k, problem } = question.value;
  const shortcut = useJob((ask) => ask('shortcut', { graph: graph.value, k }), [graph.value, k], 'quick').value;
  return (
    <section class="stack tight fewest">
      <div class="row">
        <h2 class="question">How few attackers leave crowds of</h2>
        <NumberField
          name="k"
          value={k}
          onChange={(next) => editor.setQuestion({ k: next, problem: problem === 'at-least' ? problem : 'exactly' })}
        >
          k =
        </NumberField>
      </div>
      <div class="row wide-gaps" role="status">
        <Line solved={solved} series="at-least" k={k} />
        <Line solved={solved} series="exactly" k={k} />
      </div>
      {shortcut && (
        <p class="muted small">
          The paper’s Theorem {shortcut.theorem} applies: {explain(network.value, shortcut)}.
        </p>
      )}
      {children}
    </section>
  );
}
