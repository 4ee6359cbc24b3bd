import { t } from '@lingui/core/macro';
import type { Deck } from './deck';

/** A warning for each “find” question whose answer another slide shows, by naming that person on the same network. */
export function giveAways({ slides, variants }: Deck, onlyQuestions = false): string[] {
  // With variants, each such question gets a network of its own.
  if (variants) return [];
  return slides.flatMap(({ doc: { network }, question }, index) => {
    if (question?.kind !== 'find') return [];
    const node = network.names.indexOf(question.person);
    const telling = slides.findIndex(
      ({ doc, question: other }) =>
        (other || !onlyQuestions) &&
        doc.network.names[node] === question.person &&
        doc.network.edges.join() === network.edges.join() &&
        (other?.kind !== 'find' || doc.attackers.includes(node)),
    );
    return telling < 0 || telling === index
      ? []
      : t`Slide ${{ revealingSlide: telling + 1 }} gives away slide ${{ questionSlide: index + 1 }}: it shows the same network, with the name of the person to find. Use another network for one of them.`;
  });
}
