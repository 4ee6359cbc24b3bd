import { msg, plural } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { Shortcut } from '../../engine/paper-types';
import { answerInFull, answerTo } from '../../explain/answers';
import type { Aim } from '../../explain/why';
import { who } from '../../i18n/lists';
import type { Message } from '../../i18n/translate';
import type { Network } from '../../model/network';
import type { Spectrum } from '../../model/results';
import { useWorkspace } from '../context';
import { useJob } from '../controls/hooks';
import { Sentence } from '../controls/Sentence';
import type { Bases } from './Bases';

function describeShortcut(network: Network, { theorem, size, attackers, victim }: Shortcut): Message {
  const [attacker, neighbour] = [who(network, attackers), who(network, victim ?? [])];
  return {
    '2(c)': msg`The paper’s Theorem 2(c) applies: there are too few people for two crowds of k. So if μ = k is possible, it needs ${plural(size, { one: '# attacker', other: '# attackers' })}.`,
    '3(b)': msg`The paper’s Theorem 3(b) applies: ${attacker} has a single link, and so can single out ${neighbour}.`,
    '3(c)': msg`The paper’s Theorem 3(c) applies: there is no cycle of four people, so at most 2 attackers are needed to single somebody out.`,
  }[theorem];
}

/** The chosen answer in whole sentences, under its row. */
export function AnswerDetail({ solved, aim, bases }: { solved: Spectrum; aim: Aim; bases: Bases }): JSX.Element {
  const { graph, network } = useWorkspace().editor;
  const { series, k } = aim;
  const shortcut = useJob(
    series === 'exactly' ? (ask) => ask('shortcut', { graph: graph.value, k }) : null,
    [graph.value, k],
    'quick',
  ).value;
  // The controls come first, so that they do not move when another basis has longer names.
  return (
    <div class="stack tighter small">
      {bases.controls}
      <p role="status">
        <Sentence words={answerInFull(network.value, aim, answerTo(solved, aim), bases.other)} />
      </p>
      {shortcut && (
        <p class="muted">
          <Sentence words={describeShortcut(network.value, shortcut)} />
        </p>
      )}
    </div>
  );
}
