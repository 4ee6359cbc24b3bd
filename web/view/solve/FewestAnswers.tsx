import type { ComponentChildren, JSX } from 'preact';
import { describeAnswer } from '../../drawing/chart';
import type { Shortcut } from '../../engine/paper-types';
import { counted, say } from '../../i18n/legacy';
import { who } from '../../i18n/lists';
import type { RichText } from '../../i18n/rich-text';
import type { Network } from '../../model/network';
import type { Series, Spectrum } from '../../model/results';
import { useWorkspace } from '../context';
import { useJob } from '../controls/hooks';
import { NumberField } from '../controls/NumberField';
import { Results } from '../controls/Results';
import { Sentence } from '../controls/Sentence';
import { Term } from '../controls/Term';
import { AnswerActions, type Offer } from './AnswerActions';

function explain(network: Network, { theorem, size, attackers, victim }: Shortcut): RichText {
  return {
    '2(c)': `The paper’s Theorem 2(c) applies: two crowds of k do not fit, so exactly k takes ${counted(size, 'attacker')} or is impossible.`,
    '3(b)': say`The paper’s Theorem 3(b) applies: ${who(network, attackers)} has a single link, and so can single out ${who(network, victim ?? [])}.`,
    '3(c)':
      'The paper’s Theorem 3(c) applies: there is no cycle of four people, so at most 2 attackers single somebody out.',
  }[theorem];
}

function Line({
  solved,
  series,
  k,
  offer,
}: {
  solved: Spectrum;
  series: Series;
  k: number;
  offer: Offer;
}): JSX.Element {
  const answer = (series === 'exactly' ? solved.exactly : solved.atLeast)[k - 1];
  const words = `${series === 'exactly' ? 'Exactly' : 'At least'} ${k}`;
  const missing = k > solved.atLeast.length ? 'impossible' : 'not known yet';
  return (
    <p class={offer.shown ? 'answer shown' : 'answer'}>
      <Term id={series === 'exactly' ? 'exactly' : 'atLeast'}>{words}</Term>:{' '}
      <b>{answer ? describeAnswer(answer) : missing}</b> <AnswerActions what={words.toLowerCase()} offer={offer} />
    </p>
  );
}

export function FewestAnswers(props: {
  solved: Spectrum;
  offerFor: (series: Series) => Offer;
  children: ComponentChildren;
}): JSX.Element {
  const { solved, offerFor, children } = props;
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
      <Results>
        <div role="status">
          <Line solved={solved} series="at-least" k={k} offer={offerFor('at-least')} />
          <Line solved={solved} series="exactly" k={k} offer={offerFor('exactly')} />
        </div>
        {shortcut && (
          <p class="muted small">
            <Sentence words={explain(network.value, shortcut)} />
          </p>
        )}
        {children}
        <p class="muted small">
          These two describe what attackers can do to the crowds; they promise nothing. “Exactly” can take far more
          attackers than “at least”, since larger crowds no longer count.
        </p>
      </Results>
    </section>
  );
}
