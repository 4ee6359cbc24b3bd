import { msg, plural } from '@lingui/core/macro';
import * as v from 'valibot';
import { who } from '../../i18n/lists';
import { rich } from '../../i18n/translate';
import { fewestAttackersQuestion } from '../judges/attackers';
import type { QuestionOf } from '../slide';
import { crowdOf, firstBystander, graphOf, KEY_TIME_LIMIT, type Kind, personNamed, questionSchema } from './kind';

export const SINGLE_OUT: Kind<QuestionOf<'single-out'>> = {
  label: msg`Single somebody out`,
  schema: questionSchema('single-out', { person: v.string() }),
  mayShowCrowds: true,
  parameters: () => ['person'],
  draft: (doc) => ({ kind: 'single-out', person: firstBystander(doc) }),

  async resolve(ask, { doc }, { person }) {
    const victim = personNamed(doc, person);
    const name = who(doc.network, victim);
    const best = await ask('singleOut', { graph: graphOf(doc), victim, timeLimit: KEY_TIME_LIMIT });
    return fewestAttackersQuestion(doc, {
      task: rich(msg`Single out ${name} with as few attackers as you can.`),
      step: { victim, preview: { attackers: [] } },
      hints: [
        rich(msg`Pick one attacker, and see who has the same distance to that attacker as ${name}.`),
        rich(msg`Add an attacker whose distance to ${name} is different from their distance to those people.`),
        rich(
          msg`If you need many attackers, start again. Choose the first attacker so that few people have the same distance as ${name}.`,
        ),
      ],
      lines: 3,
      best,
      rule: rich(
        msg`Any set of ${plural({ size: best.attackers.length }, { one: '# attacker', other: '# attackers' })} is right if nobody else has the same distances to them as ${name}.`,
      ),
      shown: { victim, spotlight: victim },
      fault(attackers, measurement) {
        if (attackers.includes(victim)) return rich(msg`${name} is the victim, and cannot be an attacker.`);
        const others = crowdOf(measurement, victim).nodes.filter((node) => node !== victim);
        if (others.length === 0) return undefined;
        return rich(msg`${name} still has the same distances as ${{ others: who(doc.network, others) }}.`);
      },
      whyRight: () => rich(msg`Nobody else has the same distances as ${name}.`),
    });
  },
};
