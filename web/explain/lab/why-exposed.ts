// Why one of the lab's attackers can single out a person, or cannot.
import { msg, plural, t } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import type { ActiveRisk, PassiveRisk, Surroundings } from '../../engine/lab-types';
import type { Graph } from '../../engine/types';
import { sentences, shortList, who } from '../../i18n/lists';
import { formatNumber, representation } from '../../i18n/numbers';
import type { RichText } from '../../i18n/rich-text';
import { rich } from '../../i18n/translate';
import type { Network } from '../../model/network';
import type { Step } from '../step';
import type { AttackerId, AttackerRisk } from './attackers';

const MOST_DEGREES_LISTED = 12;

export interface Question {
  readonly network: Network;
  readonly graph: Graph;
  readonly attacker: AttackerId;
  readonly risk: AttackerRisk;
  readonly person: number;
}

/** The words name nobody but attackers, so they also make sense when the names are hidden. */
export type Reason = Pick<Step, 'marked' | 'joining' | 'legend'> & { readonly words: RichText };

function whatIsKnown(attacker: AttackerId, around: Surroundings): RichText {
  const [friends, links] = [around.neighbours.length, around.linksAmongNeighbours.length];
  if (friends === 0) return t`This person has no friends.`;
  if (attacker === 'degree') return t`This person has ${plural(friends, { one: '# friend', other: '# friends' })}.`;
  if (attacker === 'structure') return t`The attacker knows this person’s place in the whole network.`;
  if (attacker === 'neighbourhood') {
    return friends === 1
      ? t`This person has only one friend.`
      : t`This person’s ${friends} friends form a pattern with ${plural(links, { one: '# link', other: '# links' })} between them.`;
  }
  const degrees = shortList(around.neighbourDegrees, formatNumber, MOST_DEGREES_LISTED);
  return rich(
    friends === 1
      ? msg`This person’s only friend has ${plural({ count: around.neighbourDegrees[0] ?? 1 }, { one: '# friend', other: '# friends' })}.`
      : msg`This person’s friends have these numbers of friends: ${degrees}.`,
  );
}

async function passiveReason(ask: EngineClient, question: Question, risk: PassiveRisk): Promise<Reason> {
  const { graph, attacker, person } = question;
  const known = whatIsKnown(attacker, await ask('surroundings', { graph, node: person }));
  const others = [...risk.classOf.keys()].filter(
    (node) => node !== person && risk.classOf[node] === risk.classOf[person],
  );
  const count = others.length;
  if (count === 0) return { words: sentences(known, t`Nobody else matches that, so this person is singled out.`) };
  const verdict = risk.isComplete
    ? t`${plural(count, { one: '# other person matches', other: '# other people match' })} that too, so this person is not singled out.`
    : t`At least ${plural(count, { one: '# other person matches', other: '# other people match' })} that too, so this person is not singled out.`;
  return { words: sentences(known, verdict), marked: others, legend: { marked: t`looks the same` } };
}

async function activeReason(ask: EngineClient, question: Question, risk: ActiveRisk): Promise<Reason> {
  const { network, graph, person } = question;
  const attackers = risk.attackers[person] ?? [];
  if (attackers.length === 0) {
    return {
      words: t`This person is not singled out. Wherever this many attackers are, somebody else is at the same distances from them.`,
    };
  }
  const { classes } = await ask('measure', { graph, attackers, distancesKept: attackers.length });
  const distances = representation(classes.find(({ nodes }) => nodes.includes(person))?.distances ?? []);
  const names = who(network, attackers);
  return {
    words: rich(
      attackers.length === 1
        ? msg`If ${{ attacker: names }} attacks, this person is singled out. Nobody else is at distance ${{ distance: distances }} from the attacker.`
        : msg`If ${{ attackers: names }} attack, this person is singled out. Nobody else has the distances ${distances} to them.`,
    ),
    joining: attackers,
  };
}

export async function whyExposed(ask: EngineClient, question: Question): Promise<Reason> {
  const { risk, person } = question;
  if (risk.undecided.includes(person))
    return {
      words: t`The time ran out before this person was decided. We do not know whether they can be singled out.`,
    };
  return 'classOf' in risk ? passiveReason(ask, question, risk) : activeReason(ask, question, risk);
}
