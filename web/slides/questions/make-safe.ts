import { msg, plural, t } from '@lingui/core/macro';
import * as v from 'valibot';
import { ATTACKERS, type AttackerId, type AttackerRisk, riskLooks } from '../../explain/lab/attackers';
import { withFlips } from '../../explain/lab/changed';
import { BARE, type Step } from '../../explain/step';
import { sentences, who } from '../../i18n/lists';
import type { RichText } from '../../i18n/rich-text';
import { type Message, rich } from '../../i18n/translate';
import type { Doc } from '../../model/document';
import { InputError } from '../../model/errors';
import { wholeNumber } from '../../model/schema';
import { rightBecause } from '../judges/prompt';
import { describeReply } from '../replies';
import { type Key, wrong } from '../resolved';
import type { QuestionOf } from '../slide';
import { type Kind, questionSchema } from './kind';
import { riskAfter, type SafeChanges, safeChanges } from './safe-changes';

/** Replies are judged without a time limit, so the network must be small. */
const MOST_PEOPLE = 100;
export const MOST_CHANGES = 200;

/** Whole sentences, for the task and for its placeholder. */
export const KNOWLEDGE: Readonly<Record<AttackerId, Message>> = {
  degree: msg`The attacker knows how many friends each person has.`,
  neighbourDegrees: msg`For each person, the attacker knows how many friends each of their friends has.`,
  neighbourhood: msg`For each person, the attacker knows how their friends are linked to each other.`,
  structure: msg`The attacker knows the whole network.`,
  'active-1': msg`Any one person may attack, and knows their distance to everybody.`,
  'active-2': msg`Any one or two people may attack together, and know their distances to everybody.`,
  'active-3': msg`Up to three people may attack together, and know their distances to everybody.`,
};

function methodHint(attacker: AttackerId): string {
  switch (attacker) {
    case 'degree':
      return t`Count each person’s links. Every count must belong to at least two people.`;
    case 'neighbourDegrees':
      return t`For each person, list how many links each of their friends has. Every list must belong to at least two people.`;
    case 'neighbourhood':
      return t`For each person, draw only their friends and the links between those friends. Every shape must belong to at least two people.`;
    case 'structure':
      return t`Look for a symmetry, such as two halves that mirror each other. Everybody must be able to change places with somebody else.`;
    case 'active-1':
      return t`Try each person as the attacker. Check that no distance belongs to only one person.`;
    default:
      return t`People with exactly the same friends have the same distances to everybody else. Look for large groups that are nearly like that.`;
  }
}

function stillExposed({ network }: Doc, risk: AttackerRisk): RichText {
  const [first = 0] = risk.singledOut;
  const attackers = 'attackers' in risk && risk.attackers[first];
  return sentences(
    rich(msg`After your changes, ${{ people: who(network, risk.singledOut) }} can still be singled out.`),
    attackers &&
      rich(
        msg`For example, an attack by ${{ attackers: who(network, attackers) }} singles out ${{ victim: who(network, first) }}.`,
      ),
  );
}

function riskStep({ network, positions, added }: Doc, risk: AttackerRisk): Step {
  return { scene: { network, positions, added, looks: riskLooks(network.names, risk) } };
}

function keyOf(doc: Doc, most: number, { flips }: SafeChanges): Key {
  const rule = t`A reply is right if it makes at most ${plural(most, { one: '# change', other: '# changes' })}, and this attacker can then single nobody out. Any other reply is wrong.`;
  if (flips && flips.length <= most) {
    const changes = describeReply(doc.network, { kind: 'changes', most }, { links: flips });
    return {
      words: rich(msg`One answer: ${changes}.`),
      rule,
      reply: { links: flips },
      step: { preview: { ...withFlips(doc, flips), attackers: [] } },
    };
  }
  return {
    words: t`No answer with at most ${plural(most, { one: '# change', other: '# changes' })} is known.`,
    rule,
    reply: {},
    step: BARE,
    doubt:
      flips && flips.length <= MOST_CHANGES
        ? t`No answer within the limit was found, though there may be one. Allow ${plural({ count: flips.length }, { one: '# change', other: '# changes' })} to be sure that students can answer.`
        : t`No answer within the limit was found, though there may be one. Allow more changes, or use another network.`,
  };
}

export const MAKE_SAFE: Kind<QuestionOf<'make-safe'>> = {
  label: msg`Make the network safe`,
  schema: questionSchema('make-safe', { attacker: v.picklist(ATTACKERS), most: wholeNumber(1, MOST_CHANGES) }),
  parameters: () => ['attacker', 'most'],
  draft: () => ({ kind: 'make-safe', attacker: 'degree', most: 3 }),

  async resolve(ask, { doc }, { attacker, most }) {
    if (doc.network.names.length > MOST_PEOPLE)
      throw new InputError(msg`This question takes at most ${{ most: MOST_PEOPLE }} people. Use a smaller network.`);
    const { singledOut } = await riskAfter(ask, doc, attacker, []);
    if (singledOut.length === 0)
      throw new InputError(
        msg`This attacker can single nobody out here, so the network is safe already. Choose another attacker, or change the network.`,
      );
    const found = await safeChanges(ask, doc, attacker, most);
    if (found.tooFew >= most)
      throw new InputError(
        msg`It is impossible with at most ${plural(most, { one: '# change', other: '# changes' })}: every possibility was tried. Allow more changes, or use another network.`,
      );
    const task = sentences(
      rich(KNOWLEDGE[attacker]),
      t`Add or remove at most ${plural(most, { one: '# link', other: '# links' })} in total, so that nobody can be singled out.`,
    );
    return {
      task,
      paperTask: sentences(task, t`Draw each link that you add, and cross out each link that you remove.`),
      input: { kind: 'changes', most },
      step: BARE,
      hints: [
        methodHint(attacker),
        rich(msg`Before any change, ${{ people: who(doc.network, singledOut) }} can be singled out.`),
        t`A change can expose somebody who was safe before, so check everybody again. Removing a link may help as much as adding one.`,
      ],
      key: keyOf(doc, most, found),
      lines: 3,
      async judge(askNow, { links = [] }) {
        if (links.length > most)
          return wrong(
            t`You made ${plural({ count: links.length }, { one: '# change', other: '# changes' })}, but the limit is ${most}.`,
          );
        const risk = await riskAfter(askNow, doc, attacker, links);
        const step = riskStep(withFlips(doc, links), risk);
        return risk.singledOut.length > 0
          ? wrong(stillExposed(doc, risk), step)
          : rightBecause(t`After your changes, nobody can be singled out in this way.`, step);
      },
    };
  },
};
