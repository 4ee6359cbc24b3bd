// The decks that come with Antidim. Links name them by their ids, and their slides by number, so new slides go last.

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
    { caption: t`This network shows ten colleagues, and who trusts whom. A researcher wants to publish it.` },
  ],
  ['kite', [], { caption: t`So the names are removed. Is everybody safe now?`, names: false }],
  [
    'study',
    ['Bo'],
    {
      caption: t`Here is another network without names. Bo is an attacker. He knows his own place, and how far away the others are.`,
      question: { kind: 'find', person: 'Gus' },
    },
  ],
  [
    'study',
    ['Bo'],
    { caption: t`People at the same distance form a crowd. Who has nobody to hide behind?`, crowds: 'later' },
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
    { caption: t`With two attackers, everybody has two distances: a fingerprint. Who is alone now?`, crowds: 'later' },
  ],
  [
    'study',
    ['Al'],
    {
      caption: t`The size of the smallest crowd is called μ. From distances alone, a guess is right at most 1 time in μ.`,
      question: { kind: 'mu' },
    },
  ],
  [
    'kite',
    ['Jane'],
    {
      caption: t`With Jane as the only attacker, μ = 1. Take a vote.`,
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
      caption: t`Nobody became safer. The most exposed people are now attackers, so they are no longer counted.`,
      explains: true,
    },
  ],
  [
    'karate',
    [],
    {
      caption: t`This karate club has 34 members. How large can the smallest crowd be, if we choose the attackers?`,
      exhibit: { kind: 'answers' },
      crowds: 'later',
    },
    { problem: 'max' },
  ],
  [
    'karate',
    [],
    {
      caption: t`A promise to the members must hold wherever the attacker is. What can we promise?`,
      exhibit: { kind: 'answers' },
      crowds: 'later',
    },
    { problem: 'anonymity' },
  ],
  [
    'kite',
    [],
    {
      caption: t`Algorithm I finds the fewest attackers with μ ≥ k. Here k = 3.`,
      exhibit: { kind: 'playback', algorithm: 'I', seed: 1, asks: true },
    },
    { k: 3 },
  ],
  [
    'karate',
    ['4'],
    { caption: t`Now ask for μ = k exactly. One attacker is enough to give a smallest crowd of exactly 6.` },
  ],
  [
    'karate',
    [],
    { caption: t`And k = 5? Guess first, then follow the steps.`, exhibit: { kind: 'why' } },
    { problem: 'exactly', k: 5 },
  ],
  [
    'karate',
    [],
    { caption: t`And k = 7? Suggest a first attacker, or watch one attempt.`, exhibit: { kind: 'why' } },
    { problem: 'exactly', k: 7 },
  ],
  [
    'karate',
    [],
    {
      caption: t`For “at least k”, the answer never falls as k grows. For “exactly k”, it goes up and down, and finding it is NP-hard.`,
      exhibit: { kind: 'answers' },
      explains: true,
    },
    { problem: 'exactly', k: 5 },
  ],
  [
    'kite',
    [],
    {
      caption: t`How do attackers find their own place? They plant accounts before the network is published. Will two be enough?`,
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
      caption: t`For next time: finish the course, from its first lesson.`,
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
