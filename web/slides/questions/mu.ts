import { msg, plural, t } from '@lingui/core/macro';
import { listOf, who } from '../../i18n/lists';
import { formatNumber } from '../../i18n/numbers';
import type { RichText } from '../../i18n/rich-text';
import { rich } from '../../i18n/translate';
import { numberQuestion } from '../judges/number';
import type { QuestionOf } from '../slide';
import { type Kind, measureSlide, mostExposed, questionSchema } from './kind';

const MOST_SIZES_LISTED = 8;

/** `allSizes` starts with the smallest. */
function reasonFor(mu: number, allSizes: readonly number[]): RichText {
  const sizes = listOf(allSizes.slice(0, MOST_SIZES_LISTED).map(formatNumber));
  if (allSizes.length === 1) return rich(msg`There is only one crowd, and its size is ${mu}. So μ = ${mu}.`);
  return allSizes.length > MOST_SIZES_LISTED
    ? rich(msg`The sizes of the smallest crowds are ${sizes}, so μ = ${mu}.`)
    : rich(msg`The sizes of the crowds are ${sizes}, so μ = ${mu}.`);
}

export const MU: Kind<QuestionOf<'mu'>> = {
  label: msg`Give μ`,
  schema: questionSchema('mu', {}),
  parameters: () => [],
  draft: () => ({ kind: 'mu' }),

  async resolve(ask, { doc }) {
    const measurement = await measureSlide(ask, doc);
    const { mu, classes } = measurement;
    const sizes = classes.map(({ nodes }) => nodes.length);
    const attackers = who(doc.network, doc.attackers);
    return numberQuestion({
      task: rich(msg`With an attack by ${attackers}, what is μ, the size of the smallest crowd?`),
      step: { hidesCrowds: true },
      hints: [
        t`Work out each person’s distances to the attackers.`,
        t`People with the same distances form a crowd. Attackers are not in any crowd.`,
        t`Count the people in each crowd, and take the smallest count.`,
      ],
      lines: Math.min(8, classes.length + 1),
      label: rich(msg`μ =`),
      answer: mu,
      reason: reasonFor(mu, sizes),
      shown: { marked: mostExposed(measurement), legend: { marked: t`in a smallest crowd` } },
      whyNot(number) {
        if (sizes.includes(number)) return t`There is a crowd of ${number}, but another is smaller.`;
        if (number === sizes.length)
          return rich(msg`That is the number of crowds. But μ is the number of people in the smallest crowd.`);
        return t`No crowd has ${plural(number, { one: '# person', other: '# people' })}. Group the people by their distances again.`;
      },
    });
  },
};
