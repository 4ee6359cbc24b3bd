// The decks that come with Antidim. Links name them by their ids, and their slides by number, so new slides go last.
// A choice's options are part of the homework id of the first release, so they must not be reworded.

import { msg, t } from '@lingui/core/macro';
import type { EngineClient } from '../engine/client';
import { EXAMPLES } from '../examples/gallery';
import { translate } from '../i18n/translate';
import type { Question } from '../model/document';
import { InputError } from '../model/errors';
import { nodesNamed } from '../model/network';
import { newSlide, type Slide } from '../slides/slide';
import { type Deck, newDeck } from './deck';

type Outline = [example: keyof typeof EXAMPLES, attackers: string[], slide: Partial<Slide>, solve?: Partial<Question>];

const plant = (accounts: number): Slide['exhibit'] => ({
  kind: 'attack',
  victims: ['Carol', 'Fernando'],
  accounts,
  seed: 1,
});

const classOutline = (): Outline[] => [
  [
    'kite',
    [],
    {
      caption: t`This network shows ten colleagues. A link means that two of them trust each other. A researcher wants to publish it.`,
    },
  ],
  ['kite', [], { caption: t`The researcher removes the names. Is everybody safe now?`, names: false }],
  [
    'study',
    ['Bo'],
    {
      caption: t`Here is another network without names. Bo is an attacker. He knows which dot he is, and how far each person is from him.`,
      question: { kind: 'find', person: 'Gus' },
    },
  ],
  [
    'study',
    ['Bo'],
    {
      caption: t`People at the same distance from Bo form a crowd (an equivalence class). Who is alone in their crowd?`,
      crowds: 'later',
    },
  ],
  [
    'study',
    [],
    {
      caption: t`Now it is your turn. Find people in a network, on your own phone.`,
      exhibit: { kind: 'lesson', id: 'fingerprints' },
    },
  ],
  [
    'study',
    ['Bo', 'Di'],
    {
      caption: t`With two attackers, each person has two distances. We call them the person’s fingerprint (metric representation). Who is alone now?`,
      crowds: 'later',
    },
  ],
  [
    'study',
    ['Al'],
    {
      caption: t`The size of the smallest crowd is called μ. If attackers know only distances, their chance of guessing a person is at most 1 in μ.`,
      question: { kind: 'mu' },
    },
  ],
  [
    'kite',
    ['Jane'],
    {
      caption: t`With Jane as the only attacker, μ = 1. Let us vote on the next question.`,
      question: {
        kind: 'choice',
        wording: t`Can more attackers make μ larger?`,
        options: [
          t`No: more attackers only split crowds`,
          t`Yes, if those who are alone become attackers`,
          t`Yes, because small crowds merge`,
        ],
        right: 1,
      },
    },
  ],
  [
    'kite',
    ['Jane', 'Ike', 'Heather'],
    {
      caption: t`μ is larger, but nobody became safer. The people in the smallest crowds are now attackers, so they are no longer counted.`,
      explains: true,
    },
  ],
  [
    'karate',
    [],
    {
      caption: t`This karate club has 34 members. Suppose that we can choose the attackers. How large can we make the smallest crowd?`,
      exhibit: { kind: 'answers' },
      crowds: 'later',
    },
    { problem: 'max' },
  ],
  [
    'karate',
    [],
    {
      caption: t`We do not know who will attack. How large a crowd can we still promise to every member? This guarantee is called (k,ℓ)-anonymity.`,
      exhibit: { kind: 'answers' },
      crowds: 'later',
    },
    { problem: 'anonymity' },
  ],
  [
    'kite',
    [],
    {
      caption: t`Algorithm I finds the fewest attackers for which every crowd has at least k people. Here k = 3.`,
      exhibit: { kind: 'playback', algorithm: 'I', seed: 1, asks: true },
    },
    { k: 3 },
  ],
  [
    'karate',
    ['4'],
    {
      caption: t`Now we want a smallest crowd of exactly k people. Attackers who give this are a k-antiresolving set. For k = 6, one attacker is enough.`,
    },
  ],
  [
    'karate',
    [],
    {
      caption: t`How many attackers are needed for a smallest crowd of exactly 5? Guess first, and then follow the steps.`,
      exhibit: { kind: 'why' },
    },
    { problem: 'exactly', k: 5 },
  ],
  [
    'karate',
    [],
    {
      caption: t`Can the smallest crowd have exactly 7 people? Suggest a first attacker, or watch one attempt.`,
      exhibit: { kind: 'why' },
    },
    { problem: 'exactly', k: 7 },
  ],
  [
    'karate',
    [],
    {
      caption: t`For “at least k”, the number of attackers stays the same or goes up as k grows. For “exactly k”, the number of attackers goes up and down. This number is the k-metric antidimension, and finding it is NP-hard.`,
      exhibit: { kind: 'answers' },
      explains: true,
    },
    { problem: 'exactly', k: 5 },
  ],
  [
    'kite',
    [],
    {
      caption: t`How do attackers find themselves in a network without names? They plant false accounts before it is published. Will two accounts be enough?`,
      exhibit: plant(2),
    },
  ],
  ['kite', [], { caption: t`Now they attack the same victims with six accounts.`, exhibit: plant(6) }],
  ['paper', [], { caption: t`One defence is to add false links before publishing.`, question: { kind: 'defend' } }],
  ['kite', [], { caption: t`How can we defend our ten colleagues?`, question: { kind: 'defend' } }],
  [
    'study',
    [],
    {
      caption: t`Before the next class, do the whole course. Start with its first lesson.`,
      exhibit: { kind: 'lesson', id: 'privacy' },
    },
  ],
];

const fiveQuestionsOutline = (): Outline[] => [
  ['study', ['Bo', 'Di'], { question: { kind: 'find', person: 'Femi' } }],
  ['kite', ['Diane'], { question: { kind: 'mu' } }],
  ['florence', [], { question: { kind: 'single-out', person: 'Strozzi' } }],
  ['kite', [], { question: { kind: 'reach', series: 'at-least', k: 3 } }],
  ['paper', [], { question: { kind: 'defend' } }],
];

export const SHIPPED = {
  class: { title: msg`Hiding in a network: a 50-minute class`, outline: classOutline, variants: false },
  'five-questions': {
    title: msg`Five questions, for homework or paper`,
    outline: fiveQuestionsOutline,
    variants: true,
  },
} as const;

export async function shippedDeck(ask: EngineClient, id: string): Promise<Deck> {
  if (!Object.hasOwn(SHIPPED, id)) throw new InputError(msg`There is no built-in deck “${id}”.`);
  const { title, outline, variants } = SHIPPED[id as keyof typeof SHIPPED];
  const slides: Slide[] = [];
  for (const [example, attackers, slide, solve] of outline()) {
    const doc = await EXAMPLES[example].build(ask);
    slides.push(
      newSlide(
        { ...doc, attackers: nodesNamed(doc.network, attackers), question: { ...doc.question, ...solve } },
        slide,
      ),
    );
  }
  return { ...newDeck(translate(title), slides), variants };
}
