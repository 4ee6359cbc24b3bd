import { msg, plural, t } from '@lingui/core/macro';
import * as v from 'valibot';
import { whereabouts } from '../../explain/verdict';
import { sentences, who } from '../../i18n/lists';
import { rich, spokenName } from '../../i18n/translate';
import { InputError } from '../../model/errors';
import { wholeNumber } from '../../model/schema';
import { peopleQuestion } from '../judges/people';
import type { QuestionOf } from '../slide';
import { withoutNames } from '../without-names';
import { namesInText } from '../wording';
import { crowdOf, firstBystander, type Kind, measureSlide, personNamed, questionSchema } from './kind';

export const FIND: Kind<QuestionOf<'find'>> = {
  label: msg`Find a person from a fingerprint`,
  schema: questionSchema('find', {
    person: v.string(),
    distances: v.optional(v.array(v.nullable(wholeNumber(1)))),
    named: v.optional(v.array(v.string())),
  }),
  parameters: () => ['person'],
  draft: (doc) => ({ kind: 'find', person: firstBystander(doc) }),

  async resolve(ask, { doc }, { person, distances: given }) {
    const measurement = await measureSlide(ask, doc);
    const fingerprint = given ?? crowdOf(measurement, personNamed(doc, person)).distances;
    const suspects = measurement.classes.find((crowd) => crowd.distances.join() === fingerprint.join())?.nodes;
    if (!suspects) throw new InputError(msg`An attacker cannot be the person to find. Choose somebody else.`);
    // The name is plain text, because a chip would highlight the answer in the picture.
    const [name, distances] = [spokenName(person), whereabouts(doc, fingerprint)];
    const [count, alone] = [suspects.length, suspects.length === 1];
    const clue = rich(msg`The names are hidden, but we know that ${name} is ${distances}.`);
    const reason = rich(
      alone
        ? msg`Only one person is ${distances}.`
        : msg`${plural(count, { one: '# person is', other: '# people are' })} ${distances}, and any of them could be ${name}.`,
    );
    const question = peopleQuestion({
      task: sentences(clue, alone ? t`Pick ${name}.` : t`Pick somebody who could be ${name}.`),
      paperTask: sentences(clue, alone ? t`Circle ${name}.` : t`Circle somebody who could be ${name}.`),
      step: { hidesCrowds: true, hidesNames: true },
      hints: [
        rich(
          msg`Start at ${{ attacker: who(doc.network, doc.attackers.slice(0, 1)) }}. The people one link away are at distance 1.`,
        ),
        t`People who are two links away are at distance 2, and so on. Always count the links on the shortest way.`,
        ...(doc.attackers.length > 1
          ? [
              t`Find the people who have the right distance to the first attacker. Then count the links from each of them to the next attacker.`,
            ]
          : []),
      ],
      wanted: suspects,
      any: true,
      reason,
      rule: rich(msg`Any person in a dashed ring is right: ${{ people: who(doc.network, suspects, count) }}.`),
      shown: { hidesNames: true, spotlight: suspects[0] },
      ringLabel: alone ? name : t`could be ${name}`,
      whyRight: () => ({
        words: alone
          ? rich(msg`Nobody else is ${distances}, so removing the name did not protect this person.`)
          : reason,
      }),
      whyNot(node) {
        if (doc.attackers.includes(node)) return rich(msg`That is ${{ name: who(doc.network, node) }}, an attacker.`);
        const pickedDistances = whereabouts(doc, crowdOf(measurement, node).distances);
        return rich(msg`That person is ${pickedDistances}. But ${name} is ${distances}.`);
      },
    });
    return { ...question, distances };
  },

  async withoutKey(ask, slide, question) {
    const { doc } = slide;
    const distances =
      question.distances ?? crowdOf(await measureSlide(ask, doc), personNamed(doc, question.person)).distances;
    const hasText = Boolean(slide.caption || question.wording);
    const named = question.distances || !hasText ? question.named : namesInText(slide);
    return {
      ...slide,
      names: false,
      doc: withoutNames(doc),
      question: { ...question, distances, ...(named && { named }) },
    };
  },
};
