import { whereabouts } from '../../explain/verdict';
import { say } from '../../i18n/legacy';
import { who } from '../../i18n/lists';
import { representation } from '../../i18n/numbers';
import { spokenName } from '../../i18n/translate';
import { InputError } from '../../model/errors';
import { list, text, whole } from '../../model/fields';
import { nameOf } from '../../model/network';
import { right, wrong } from '../resolved';
import type { QuestionOf } from '../slide';
import { crowdOf, everybody, firstBystander, type Kind, measure, measureSlide, personNamed } from './kind';

export const FIND: Kind<QuestionOf<'find'>> = {
  label: 'Find a person from a fingerprint',
  parameters: () => ['person'],
  draft: (doc) => ({ kind: 'find', person: firstBystander(doc) }),
  read: ({ person, distances }) => ({
    kind: 'find',
    person: text(person, 'the person'),
    ...(distances !== undefined && {
      distances: list(distances, 'distances').map((distance) =>
        distance === null ? null : whole(distance, 'a distance', 1),
      ),
    }),
  }),

  async resolve(ask, { doc }, { person, distances: given }) {
    const measurement = await measureSlide(ask, doc);
    const distances = given ?? crowdOf(measurement, personNamed(doc, person)).distances;
    const suspects = measurement.classes.find((crowd) => crowd.distances.join() === distances.join())?.nodes;
    // The name is plain text, since a chip would light the answer.
    const [name, place] = [spokenName(person), whereabouts(doc, distances)];
    if (!suspects)
      throw new InputError(`An attacker cannot be the person to find. Choose somebody other than ${name}.`);
    const alone = suspects.length === 1;
    const shown = {
      hidesNames: true,
      marked: suspects,
      spotlight: suspects[0],
      legend: { marked: alone ? name : `could be ${name}` },
    };
    return {
      task: say`The names are gone, but ${name} is known to be ${place}. ${alone ? `Pick ${name}.` : `Pick somebody who could be ${name}.`}`,
      input: { kind: 'person' },
      step: { hidesCrowds: true, hidesNames: true },
      hints: [
        say`Start at ${who(doc.network, doc.attackers.slice(0, 1))}. The people one link away are at distance 1.`,
        'Their further friends are at distance 2, and so on outwards. Always count the shortest way.',
        ...(doc.attackers.length > 1
          ? ['Keep those who fit the first distance. Then count from each of them to the next attacker.']
          : []),
      ],
      key: {
        words: alone
          ? say`Just one person is ${place}.`
          : say`${suspects.length} people are ${place}, and any of them could be ${name}.`,
        rule: say`Right is any person in a dashed ring: ${who(doc.network, suspects, suspects.length)}.`,
        reply: { nodes: suspects.slice(0, 1) },
        step: shown,
      },
      lines: 0,
      async judge(_ask, { nodes: [node = 0] = [] }) {
        if (doc.attackers.includes(node)) return wrong(say`That is ${who(doc.network, node)}, an attacker.`);
        if (!suspects.includes(node))
          return wrong(
            say`That person is ${whereabouts(doc, crowdOf(measurement, node).distances)}. But ${name} is ${place}.`,
          );
        const fingerprint = representation(distances);
        return right(
          alone
            ? say`Yes. Nobody else is ${place}, so removing the name hid nothing.`
            : say`Yes. ${suspects.length} people share ${fingerprint}, and any of them could be ${name}.`,
          shown,
        );
      },
    };
  },

  async vary(ask, doc, _question, rng) {
    const attackers = rng.shuffled(everybody(doc)).slice(0, 2);
    const { classes } = await measure(ask, doc, attackers);
    const hidden = classes.filter(
      ({ nodes, distances }) =>
        nodes.length === 1 &&
        // Neither distance is enough by itself.
        distances.every(
          (distance, place) => classes.filter((other) => other.distances[place] === distance).length > 1,
        ) &&
        distances.some((distance) => distance !== 1) &&
        (doc.knowledge === 'adjacency' || !distances.includes(1)),
    );
    const [node] = rng.pick(hidden)?.nodes ?? [];
    return node === undefined
      ? undefined
      : { attackers, question: { kind: 'find', person: nameOf(doc.network, node) } };
  },

  async withoutKey(ask, slide, question) {
    const { doc } = slide;
    const distances =
      question.distances ?? crowdOf(await measureSlide(ask, doc), personNamed(doc, question.person)).distances;
    // Longer than every attacker's name, so that it is none of them.
    const blank = '?'.repeat(
      1 + Math.max(...doc.attackers.map((node) => nameOf(doc.network, node).lastIndexOf('?') + 1)),
    );
    const names = doc.network.names.map((name, node) => (doc.attackers.includes(node) ? name : `${blank}${node}`));
    return {
      ...slide,
      names: false,
      exhibit: { kind: 'network' },
      doc: { ...doc, network: { ...doc.network, names } },
      question: { ...question, distances },
    };
  },
};
