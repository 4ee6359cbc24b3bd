import { BARE } from '../../explain/step';
import { aimText } from '../../explain/why';
import { people, say } from '../../i18n/legacy';
import { who } from '../../i18n/lists';
import type { RichText } from '../../i18n/rich-text';
import { choice, whole } from '../../model/fields';
import type { Answer } from '../../model/results';
import { type Judgement, type Key, right, wrong } from '../resolved';
import type { QuestionOf } from '../slide';
import { judgeSize, keyWithSet } from './fewest';
import { graphOf, KEY_TIME_LIMIT, type Kind, measure, UNPROVED } from './kind';

const HINTS = {
  'at-least': [
    'Pick one attacker, and look for crowds that are too small.',
    'A crowd never grows, so its people must all become attackers. Add them, and look again.',
    'If nobody is left, or it took many, start from somebody else.',
  ],
  exactly: [
    'Try single attackers first, and find each one’s smallest crowd.',
    'If a crowd is too small, its people must become attackers. If all are too large, add an attacker who splits one.',
    'It is impossible only if every start, followed in that way, jumps past the size that you want.',
  ],
};

function keyWithoutSet({ status }: Answer, goal: RichText): Key {
  if (status !== 'none')
    return {
      words: say`No attackers with ${goal} were found, nor a proof that there are none.`,
      reply: {},
      step: BARE,
      doubt: UNPROVED,
    };
  return {
    words: say`It is impossible: no set of attackers has ${goal}.`,
    rule: 'Only “impossible” is right.',
    reply: { impossible: true },
    step: BARE,
  };
}

function judgeImpossible({ status, size }: Answer, why: RichText): Judgement {
  if (status === 'none') return right(say`Yes. ${why}`);
  if (size === null)
    return { mark: 'open', words: 'That could not be decided in time: neither a set nor a proof was found.' };
  return wrong('It is possible. Try each person as the first attacker, and see who must or could join them.');
}

export const REACH: Kind<QuestionOf<'reach'>> = {
  label: 'Reach μ, or say it is impossible',
  parameters: () => ['series', 'k'],
  draft: ({ question: { problem, k } }) => ({ kind: 'reach', series: problem === 'exactly' ? problem : 'at-least', k }),
  read: ({ series, k }) => ({
    kind: 'reach',
    series: choice(series, 'series', ['at-least', 'exactly']),
    k: whole(k, 'k', 1),
  }),

  async resolve(ask, { doc }, { series, k }) {
    const best = await ask('fewest', { graph: graphOf(doc), problem: series, k, timeLimit: KEY_TIME_LIMIT });
    const goal = aimText({ series, k });
    const exact = series === 'exactly';
    const why = exact
      ? say`Whoever starts, crowds under ${k} must join the attackers, and that never ends with a smallest crowd of just ${k}. Nor does it with any further attackers.`
      : say`From every start, the crowds under ${k} must join the attackers until nobody is left.`;
    return {
      task: say`Reach ${exact ? say`exactly ${goal}` : goal} with as few attackers as you can, or say that it is impossible.`,
      input: { kind: 'attackers', mayBeImpossible: true },
      step: { preview: { attackers: [] } },
      hints: HINTS[series],
      key: best.size
        ? keyWithSet(doc.network, best, `whose smallest crowd has ${exact ? 'exactly' : 'at least'} ${people(k)}.`)
        : keyWithoutSet(best, goal),
      lines: 4,
      async judge(asking, { nodes = [], impossible }) {
        if (impossible) return judgeImpossible(best, why);
        if (nodes.length === doc.network.names.length)
          return wrong('Everybody is an attacker, so nobody is left in any crowd.');
        const { mu, classes } = await measure(asking, doc, nodes);
        if (mu < k)
          return wrong(
            say`μ = ${mu}, under ${k}: the crowd of ${who(doc.network, classes[0]?.nodes ?? [])} is too small.`,
          );
        if (mu > k && exact) return wrong(say`μ = ${mu}: even the smallest crowd has ${people(mu)}, not ${k}.`);
        return judgeSize(nodes.length, best, `the smallest crowd has ${people(mu)}.`);
      },
    };
  },

  async vary(ask, doc, question, rng, lot) {
    const k = 2 + rng.below(3);
    const { size } = await ask('fewest', { graph: graphOf(doc), problem: question.series, k });
    // One student in five gets an impossible task, so that neither answer is a safe guess.
    const fair = lot < 20 ? size === null : size !== null && size >= 2 && size <= 5;
    return fair ? { attackers: [], question: { ...question, k } } : undefined;
  },
};
