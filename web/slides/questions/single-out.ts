import { say } from '../../i18n/legacy';
import { who } from '../../i18n/lists';
import { text } from '../../model/fields';
import { nameOf } from '../../model/network';
import { wrong } from '../resolved';
import type { QuestionOf } from '../slide';
import { judgeSize, keyWithSet } from './fewest';
import { crowdOf, everybody, firstBystander, graphOf, KEY_TIME_LIMIT, type Kind, measure, personNamed } from './kind';

export const SINGLE_OUT: Kind<QuestionOf<'single-out'>> = {
  label: 'Single somebody out',
  parameters: () => ['person'],
  draft: (doc) => ({ kind: 'single-out', person: firstBystander(doc) }),
  read: ({ person }) => ({ kind: 'single-out', person: text(person, 'the person') }),

  async resolve(ask, { doc }, { person }) {
    const victim = personNamed(doc, person);
    const name = who(doc.network, victim);
    const best = await ask('singleOut', { graph: graphOf(doc), victim, timeLimit: KEY_TIME_LIMIT });
    return {
      task: say`Single out ${name} with as few attackers as you can.`,
      input: { kind: 'attackers' },
      step: { victim, preview: { attackers: [] } },
      hints: [
        say`Pick one attacker, and see who is as far from them as ${name} is.`,
        say`Add an attacker who is nearer to ${name} than to those people, or farther.`,
        'If that takes many, start from another first attacker: one who leaves few lookalikes.',
      ],
      key: keyWithSet(doc.network, best, say`to whom nobody else has the same distances as ${name}.`, {
        victim,
        spotlight: victim,
      }),
      lines: 3,
      async judge(asking, { nodes = [] }) {
        if (nodes.includes(victim)) return wrong(say`${name} is the victim, and cannot be an attacker.`);
        const others = crowdOf(await measure(asking, doc, nodes), victim).nodes.filter((node) => node !== victim);
        if (others.length > 0) return wrong(say`${name} still has the same distances as ${who(doc.network, others)}.`);
        return judgeSize(nodes.length, best, say`nobody else has the distances of ${name}.`);
      },
    };
  },

  async vary(ask, doc, _question, rng) {
    const victim = rng.below(everybody(doc).length);
    const { size } = await ask('singleOut', { graph: graphOf(doc), victim });
    return size === 2 || size === 3
      ? { attackers: [], question: { kind: 'single-out', person: nameOf(doc.network, victim) } }
      : undefined;
  },
};
