import { people, say } from '../../i18n/legacy';
import { joined, who } from '../../i18n/lists';
import { right, wrong } from '../resolved';
import type { QuestionOf } from '../slide';
import { everybody, type Kind, measure, measureSlide, mostExposed } from './kind';

export const MU: Kind<QuestionOf<'mu'>> = {
  label: 'Give μ',
  parameters: () => [],
  draft: () => ({ kind: 'mu' }),
  read: () => ({ kind: 'mu' }),

  async resolve(ask, { doc }) {
    const measurement = await measureSlide(ask, doc);
    const { mu, classes } = measurement;
    const sizes = classes.map(({ nodes }) => nodes.length);
    const crowds =
      sizes.length > 8 ? `${sizes.slice(0, 8).join(', ')} and more` : joined(sizes.map(String), ', ', ' and ');
    const reason = say`The crowds’ sizes are ${crowds}, so μ = ${mu}.`;
    const shown = { marked: mostExposed(measurement), legend: { marked: 'in a smallest crowd' } };
    return {
      task: say`With an attack by ${who(doc.network, doc.attackers)}, what is μ, the size of the smallest crowd?`,
      input: { kind: 'number', label: say`μ =` },
      step: { hidesCrowds: true },
      hints: [
        'Work out each person’s distances to the attackers.',
        'People with the same distances form a crowd. Attackers are in none.',
        'Count the people in each crowd, and take the smallest count.',
      ],
      key: { words: reason, rule: say`Only ${mu} is right.`, reply: { number: mu }, step: shown },
      lines: Math.min(8, classes.length + 1),
      async judge(_ask, { number = 0 }) {
        if (number === mu) return right(say`Yes. ${reason}`, shown);
        if (sizes.includes(number)) return wrong(say`There is a crowd of ${number}, but another is smaller.`);
        if (number === sizes.length)
          return wrong(say`That is how many crowds there are. μ counts the people in the smallest one.`);
        return wrong(`No crowd has ${people(number)}. Group the people by their distances again.`);
      },
    };
  },

  async vary(ask, doc, question, rng) {
    const attackers = [rng.below(everybody(doc).length)];
    const { mu, classes } = await measure(ask, doc, attackers);
    // Not a number that a misunderstanding would give as well.
    const confusable = [
      classes.length,
      classes.at(-1)?.nodes.length,
      Math.max(...classes.map(({ distances }) => distances[0] ?? 0)),
    ];
    return mu > 1 && !confusable.includes(mu) ? { attackers, question } : undefined;
  },
};
