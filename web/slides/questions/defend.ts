import { msg, plural, t } from '@lingui/core/macro';
import { BARE } from '../../explain/step';
import { who } from '../../i18n/lists';
import { rich } from '../../i18n/translate';
import { addFalseLinks } from '../../model/edits';
import { InputError } from '../../model/errors';
import { rightBecause } from '../judges/prompt';
import { describeReply } from '../replies';
import { partly, wrong } from '../resolved';
import type { QuestionOf } from '../slide';
import { graphOf, KEY_TIME_LIMIT, type Kind, questionSchema } from './kind';

export const DEFEND: Kind<QuestionOf<'defend'>> = {
  label: msg`Add links to defend`,
  schema: questionSchema('defend', {}),
  parameters: () => [],
  draft: () => ({ kind: 'defend' }),

  async resolve(ask, { doc }) {
    const { status, added, lowerBound } = await ask('defend', { graph: graphOf(doc), k: 2, timeLimit: KEY_TIME_LIMIT });
    if (added.length === 0)
      throw new InputError(
        msg`No single attacker can single anybody out here, so there is nothing to defend. Erase a link, or use another network.`,
      );
    const [count, proved] = [added.length, status === 'optimal'];
    const example = describeReply(doc.network, { kind: 'links' }, { links: added });
    return {
      task: t`Add as few links as you can, so that one attacker cannot single anybody out, whoever the attacker is.`,
      input: { kind: 'links' },
      step: BARE,
      hints: [
        t`Look for people who have only one link. If one of them attacks, their only friend is singled out.`,
        t`Each of these people needs a new link. The link that you choose changes the distances between people.`,
        t`Then try each person as the attacker. Check that no distance belongs to only one person.`,
      ],
      key: {
        words: rich(
          proved
            ? msg`It takes ${plural(count, { one: '# link', other: '# links' })}, for example ${example}.`
            : msg`It can be done with ${plural(count, { one: '# link', other: '# links' })}, for example ${example}. Fewer links may be enough.`,
        ),
        rule: t`A reply works if no single attacker can single anybody out. It is right if it adds at most ${plural(count, { one: '# link', other: '# links' })}, and half right if it adds more.`,
        namesAnswer: true,
        reply: { links: added },
        step: { preview: { ...addFalseLinks(doc, added), attackers: [] } },
        doubt: proved
          ? undefined
          : t`The key adds ${plural(count, { one: '# link', other: '# links' })}, but this is not proved to be the fewest. The lower bound is ${lowerBound}. A reply that works and adds no more links than the key counts as right.`,
      },
      lines: 3,
      async judge(askNow, { links = [] }) {
        const defended = addFalseLinks(doc, links);
        const { worst, exposed } = await askNow('anonymity', { graph: graphOf(defended), l: 1 });
        if (worst.mu === 1) {
          const [attacker, victims] = [who(doc.network, worst.attackers), who(doc.network, exposed)];
          return wrong(rich(msg`After this change, an attack by ${attacker} singles out ${victims}.`), {
            preview: { ...defended, attackers: worst.attackers },
          });
        }
        const reason = t`Now everybody has the same distance as at least one other person, whoever the one attacker is.`;
        return links.length > count
          ? partly(
              t`That works. ${reason} But it can be done with fewer than ${plural({ count: links.length }, { one: '# link', other: '# links' })}.`,
            )
          : rightBecause(reason);
      },
    };
  },
};
