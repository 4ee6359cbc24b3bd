import { counted, say } from '../../i18n/legacy';
import { who } from '../../i18n/lists';
import { whole } from '../../model/fields';
import { right, wrong } from '../resolved';
import type { QuestionOf } from '../slide';
import { graphOf, KEY_TIME_LIMIT, type Kind, UNPROVED } from './kind';

export const GUARANTEE: Kind<QuestionOf<'guarantee'>> = {
  label: 'Give the (k,ℓ) guarantee',
  parameters: () => ['l'],
  draft: ({ question: { l } }) => ({ kind: 'guarantee', l }),
  read: ({ l }) => ({ kind: 'guarantee', l: whole(l, 'ℓ', 1) }),

  async resolve(ask, { doc }, { l }) {
    const { worst, kLowerBound, exposed } = await ask('anonymity', {
      graph: graphOf(doc),
      l,
      timeLimit: KEY_TIME_LIMIT,
    });
    const k = worst.mu ?? 1;
    const proved = kLowerBound === k;
    const attackers = l === 1 ? 'one attacker' : `up to ${counted(l, 'attacker')}`;
    const attack = say`an attack by ${who(doc.network, worst.attackers)} leaves a crowd of ${k}`;
    const worstOfAll = l === 1 ? 'no single attacker leaves a smaller one' : `no ${l} attackers leave a smaller one`;
    const shown = {
      preview: { attackers: worst.attackers },
      marked: exposed,
      legend: { marked: 'in a smallest crowd' },
    };
    return {
      task: say`This network is (k,${l})-anonymous: k is the smallest crowd that ${attackers} can leave, wherever they sit. What is k?`,
      input: { kind: 'number', label: 'k =', explore: l },
      step: { preview: { attackers: [] } },
      hints: [
        'Try one choice of attackers, and note its smallest crowd.',
        'A promise must hold for every choice, so try the others too.',
        'The answer is the smallest of all the smallest crowds.',
      ],
      key: {
        words: proved
          ? say`k = ${k}: ${attack}, and ${worstOfAll}.`
          : say`k is from ${kLowerBound} to ${k}: ${attack}.`,
        rule: proved ? say`Only ${k} is right.` : undefined,
        reply: { number: k },
        step: shown,
        doubt: proved ? undefined : UNPROVED,
      },
      lines: 4,
      async judge(_ask, { number = 0 }) {
        if (number > k)
          return wrong(say`Some attack leaves a crowd of fewer than ${number}. A promise must hold for the worst one.`);
        if (number < kLowerBound)
          return wrong(say`No such attack leaves a crowd of just ${number}, so more can be promised.`);
        return proved
          ? right(say`Yes: ${attack}, and ${worstOfAll}.`, shown)
          : { mark: 'open', words: 'That may be right: it could not be decided in time.' };
      },
    };
  },

  async vary(ask, doc, _question, _dice, lot) {
    // Against two attackers nearly every small network has k = 1, so a variant asks about one.
    const { kLowerBound } = await ask('anonymity', { graph: graphOf(doc), l: 1 });
    const fair = kLowerBound === 1 + (lot % 3);
    return fair ? { attackers: [], question: { kind: 'guarantee', l: 1 } } : undefined;
  },
};
