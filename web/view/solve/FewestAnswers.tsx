import { msg, plural, t } from '@lingui/core/macro';
import type { ComponentChildren, JSX } from 'preact';
import { describeAnswer } from '../../drawing/chart';
import type { Shortcut } from '../../engine/paper-types';
import { answerTo } from '../../explain/answers';
import type { Aim } from '../../explain/why';
import { who } from '../../i18n/lists';
import type { Message } from '../../i18n/translate';
import type { Network } from '../../model/network';
import type { Series, Spectrum } from '../../model/results';
import { useWorkspace } from '../context';
import { useJob } from '../controls/hooks';
import { NumberField } from '../controls/NumberField';
import { Results } from '../controls/Results';
import { Sentence } from '../controls/Sentence';
import { Term } from '../controls/Term';
import { AnswerActions, type Offer } from './AnswerActions';

function describeShortcut(network: Network, { theorem, size, attackers, victim }: Shortcut): Message {
  const [attacker, neighbour] = [who(network, attackers), who(network, victim ?? [])];
  return {
    '2(c)': msg`The paper’s Theorem 2(c) applies: there are too few people for two crowds of k. So exactly k takes ${plural(size, { one: '# attacker', other: '# attackers' })} or is impossible.`,
    '3(b)': msg`The paper’s Theorem 3(b) applies: ${attacker} has a single link, and so can single out ${neighbour}.`,
    '3(c)': msg`The paper’s Theorem 3(c) applies: there is no cycle of four people, so at most 2 attackers are needed to single somebody out.`,
  }[theorem];
}

function Line({ solved, aim, offer }: { solved: Spectrum; aim: Aim; offer: Offer }): JSX.Element {
  const [answer, { k }, isExact] = [answerTo(solved, aim), aim, aim.series === 'exactly'];
  const result = answer ? describeAnswer(answer) : t`not known yet`;
  return (
    <p class={offer.shown ? 'answer shown' : 'answer'}>
      <Sentence
        words={
          isExact ? msg`<term>Exactly ${k}</term>: <b>${result}</b>` : msg`<term>At least ${k}</term>: <b>${result}</b>`
        }
        tags={{ term: (text) => <Term id={isExact ? 'exactly' : 'atLeast'}>{text}</Term> }}
      />{' '}
      <AnswerActions
        offer={offer}
        showLabel={isExact ? t`Show exactly ${k}` : t`Show at least ${k}`}
        whyLabel={isExact ? t`Why? exactly ${k}` : t`Why? at least ${k}`}
      />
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
        <h2 class="question">{t`How few attackers give crowds of k?`}</h2>
        <NumberField
          name={t`k`}
          value={k}
          onChange={(next) => editor.setQuestion({ k: next, problem: problem === 'at-least' ? problem : 'exactly' })}
        >
          {t`k =`}
        </NumberField>
      </div>
      <Results>
        <div role="status">
          <Line solved={solved} aim={{ series: 'at-least', k }} offer={offerFor('at-least')} />
          <Line solved={solved} aim={{ series: 'exactly', k }} offer={offerFor('exactly')} />
        </div>
        {shortcut && (
          <p class="muted small">
            <Sentence words={describeShortcut(network.value, shortcut)} />
          </p>
        )}
        {children}
        <p class="muted small">
          {t`These two answers say what attackers can do to the crowds. They are not guarantees. “Exactly” can take far more attackers than “at least”, because larger crowds no longer count.`}
        </p>
      </Results>
    </section>
  );
}
