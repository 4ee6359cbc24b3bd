import { BARE } from '../../explain/step';
import { counted, say } from '../../i18n/legacy';
import { who } from '../../i18n/lists';
import { addFalseLinks } from '../../model/edits';
import { InputError } from '../../model/errors';
import { linkedTo } from '../../model/network';
import { describeReply } from '../replies';
import { partly, right, wrong } from '../resolved';
import type { QuestionOf } from '../slide';
import { everybody, graphOf, KEY_TIME_LIMIT, type Kind } from './kind';

export const DEFEND: Kind<QuestionOf<'defend'>> = {
  label: 'Add links to defend',
  parameters: () => [],
  draft: () => ({ kind: 'defend' }),
  read: () => ({ kind: 'defend' }),

  async resolve(ask, { doc }) {
    const { status, added, lowerBound } = await ask('defend', { graph: graphOf(doc), k: 2, timeLimit: KEY_TIME_LIMIT });
    if (added.length === 0)
      throw new InputError(
        'No single attacker singles anybody out here, so there is nothing to defend. Erase a link, or use another network.',
      );
    const [links, proved] = [counted(added.length, 'link'), status === 'optimal'];
    const example = describeReply(doc.network, { kind: 'links' }, { links: added });
    return {
      task: 'Add as few links as you can, so that no single attacker singles anybody out.',
      input: { kind: 'links' },
      step: BARE,
      hints: [
        'Look for people with a single link. As attackers, they single out their one friend.',
        'Each of them needs a new link. Where it goes decides who is how far from whom.',
        'Then try every attacker: nobody may be alone at any distance.',
      ],
      key: {
        words: proved
          ? say`It takes ${links}, for example ${example}.`
          : say`It can be done with ${links}, for example ${example}. Fewer may do.`,
        rule: `Right is any set of at most ${links} after which, from each person, every distance is shared by two people or more. A larger such set is half right.`,
        reply: { links: added },
        step: { preview: { ...addFalseLinks(doc, added), attackers: [] } },
        doubt: proved
          ? undefined
          : `The key’s ${links} are not proved fewest: it takes at least ${lowerBound}. Any reply that works with at most ${added.length} counts as right.`,
      },
      lines: 3,
      async judge(asking, { links: replied = [] }) {
        const repaired = addFalseLinks(doc, replied);
        const { worst, exposed } = await asking('anonymity', { graph: graphOf(repaired), l: 1 });
        if (worst.mu === 1) {
          const attack = say`With that added, ${who(doc.network, worst.attackers)} as the attacker singles out ${who(doc.network, exposed)}.`;
          return wrong(attack, { preview: { ...repaired, attackers: worst.attackers } });
        }
        const safe = 'wherever one attacker sits, every distance is now shared by at least two people.';
        return replied.length > added.length
          ? partly(`That works: ${safe} But it can be done with fewer than ${counted(replied.length, 'link')}.`)
          : right(`Yes: ${safe}`);
      },
    };
  },

  async vary(ask, doc, question) {
    const leaves = everybody(doc).filter((node) => linkedTo(doc.network, node).length === 1);
    // Two leaves could be joined without a thought for distances.
    if (leaves.length !== 1) return undefined;
    // Only where one link is enough, so that the key is proved and can be found by hand.
    let repairs = 0;
    for (const other of everybody(doc)) {
      const leaf = leaves[0] ?? 0;
      if (other === leaf || linkedTo(doc.network, leaf).includes(other)) continue;
      const { kLowerBound } = await ask('anonymity', { graph: graphOf(addFalseLinks(doc, [[leaf, other]])), l: 1 });
      if (kLowerBound > 1) repairs++;
    }
    return repairs === 1 ? { attackers: [], question } : undefined;
  },
};
