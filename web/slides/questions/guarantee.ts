import { msg, plural, t } from '@lingui/core/macro';
import { who } from '../../i18n/lists';
import { rich } from '../../i18n/translate';
import { wholeNumber } from '../../model/schema';
import { numberQuestion } from '../judges/number';
import type { QuestionOf } from '../slide';
import { graphOf, KEY_TIME_LIMIT, type Kind, questionSchema, unprovedKey } from './kind';

export const GUARANTEE: Kind<QuestionOf<'guarantee'>> = {
  label: msg`Give the guarantee: (k,ℓ)-anonymity`,
  schema: questionSchema('guarantee', { l: wholeNumber(1) }),
  mayShowCrowds: true,
  parameters: () => ['l'],
  draft: ({ question: { l } }) => ({ kind: 'guarantee', l }),

  async resolve(ask, { doc }, { l }) {
    const { worst, kLowerBound, exposed } = await ask('anonymity', {
      graph: graphOf(doc),
      l,
      timeLimit: KEY_TIME_LIMIT,
    });
    const k = worst.mu ?? 1;
    const proved = kLowerBound === k;
    const attackers = who(doc.network, worst.attackers);
    return numberQuestion({
      task: rich(
        msg`This network is (k,${l})-anonymous. Think of all attacks by ${plural(l, { one: 'one attacker', other: 'up to # attackers' })}. k is the size of the smallest crowd that any of them gives. What is k?`,
      ),
      step: { preview: { attackers: [] } },
      hints: [
        t`Try one choice of attackers, and note its smallest crowd.`,
        t`The guarantee must be true for every choice of attackers, so try the other choices too.`,
        t`Each choice of attackers has a smallest crowd. Compare their sizes, and take the lowest.`,
      ],
      lines: 4,
      label: t`k =`,
      explore: l,
      answer: k,
      lowerBound: kLowerBound,
      reason: rich(
        proved
          ? msg`An attack by ${attackers} gives a crowd of ${k}. No attack by ${plural(l, { one: 'one attacker', other: 'up to # attackers' })} gives a smaller one. So k = ${k}.`
          : msg`An attack by ${attackers} gives a crowd of ${k}. The search showed that k is from ${{ lowerBound: kLowerBound }} to ${k}.`,
      ),
      shown: { preview: { attackers: worst.attackers }, marked: exposed, legend: { marked: t`in a smallest crowd` } },
      doubt: proved ? undefined : unprovedKey(),
      whyNot: (number) =>
        number > k
          ? t`There is an attack that gives a crowd of fewer than ${number} people. The guarantee must also be true for the worst attack.`
          : t`In every such attack, all crowds have more than ${plural(number, { one: '# person', other: '# people' })}. So k is larger.`,
    });
  },
};
