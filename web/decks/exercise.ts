import { t } from '@lingui/core/macro';
import type { Doc, Goal } from '../model/document';
import { nameOf } from '../model/network';
import { newSlide } from '../slides/slide';
import { type Deck, newDeck } from './deck';

/** An exercise from a version 1 link or file, as a deck of one slide. */
export function exerciseDeck(doc: Doc, goal: Goal): Deck {
  const question =
    goal.kind === 'single-out'
      ? ({ kind: goal.kind, person: nameOf(doc.network, goal.victim) } as const)
      : ({ kind: 'reach', series: goal.kind, k: goal.k } as const);
  const caption = t`People who have the same distances to the attackers form a crowd. μ is the size of the smallest crowd.`;
  return newDeck(t`Exercise`, [newSlide(doc, { caption, question })]);
}
