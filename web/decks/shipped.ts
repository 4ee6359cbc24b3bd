// The decks that come with Antidim. Links name them by their ids, and their slides by number, so new slides go last.
import type { EngineClient } from '../engine/client';
import { EXAMPLES } from '../examples/gallery';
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

const CLASS: Outline[] = [
  ['kite', [], { caption: 'Ten colleagues, and who confides in whom. A researcher wants to publish this network.' }],
  ['kite', [], { caption: 'So the names are removed. Is everybody safe now?', names: false }],
  [
    'study',
    ['Bo'],
    {
      caption:
        'Another network without names. Bo is an attacker: Bo knows his own place, and how far away the others are.',
      question: { kind: 'find', person: 'Gus' },
    },
  ],
  [
    'study',
    ['Bo'],
    { caption: 'People at the same distance form a crowd. Who has nobody to hide behind?', crowds: 'later' },
  ],
  [
    'study',
    [],
    { caption: 'Your turn: find people again, on your own phone.', exhibit: { kind: 'lesson', id: 'fingerprints' } },
  ],
  [
    'study',
    ['Bo', 'Di'],
    { caption: 'With two attackers, everybody has two distances: a fingerprint. Who is alone now?', crowds: 'later' },
  ],
  [
    'study',
    ['Al'],
    {
      caption:
        'The size of the smallest crowd is called μ. From distances alone, a guess is right at most 1 time in μ.',
      question: { kind: 'mu' },
    },
  ],
  [
    'kite',
    ['Jane'],
    {
      caption: 'Jane alone leaves μ = 1. Take a vote.',
      question: {
        kind: 'choice',
        wording: 'Can further attackers make μ larger?',
        options: [
          'No: more attackers only split crowds',
          'Yes, if those who are alone become attackers',
          'Yes, because small crowds merge',
        ],
        right: 1,
      },
    },
  ],
  [
    'kite',
    ['Jane', 'Ike', 'Heather'],
    { caption: 'Nobody became safer. The most exposed people just stopped counting.' },
  ],
  [
    'karate',
    [],
    {
      caption: 'A karate club of 34. How large can attackers leave the smallest crowd?',
      exhibit: { kind: 'answers' },
      crowds: 'later',
    },
    { problem: 'max' },
  ],
  [
    'karate',
    [],
    {
      caption: 'A promise to the members must hold wherever the attacker sits. What can we promise?',
      exhibit: { kind: 'answers' },
      crowds: 'later',
    },
    { problem: 'anonymity' },
  ],
  [
    'kite',
    [],
    {
      caption: 'Algorithm I finds the fewest attackers with μ ≥ k. Here k = 3.',
      exhibit: { kind: 'playback', algorithm: 'I', seed: 1, asks: true },
    },
    { k: 3 },
  ],
  [
    'karate',
    ['4'],
    { caption: 'Now ask for μ = k exactly. One attacker is enough to leave a smallest crowd of just 6.' },
  ],
  [
    'karate',
    [],
    { caption: 'And k = 5? Guess, then follow the moves.', exhibit: { kind: 'why' } },
    { problem: 'exactly', k: 5 },
  ],
  [
    'karate',
    [],
    { caption: 'And k = 7? Call out a first attacker, or watch one try.', exhibit: { kind: 'why' } },
    { problem: 'exactly', k: 7 },
  ],
  [
    'karate',
    [],
    {
      caption: '“At least k” never falls as k grows. “Exactly k” jumps about, and is NP-hard.',
      exhibit: { kind: 'answers' },
    },
    { problem: 'exactly', k: 5 },
  ],
  [
    'kite',
    [],
    {
      caption: 'How do attackers find their own place? They plant accounts beforehand. Will two be enough?',
      exhibit: plant(2),
    },
  ],
  ['kite', [], { caption: 'The same victims, with six accounts.', exhibit: plant(6) }],
  ['paper', [], { caption: 'The defence: add false links before publishing.', question: { kind: 'defend' } }],
  ['kite', [], { caption: 'And our ten colleagues?', question: { kind: 'defend' } }],
  [
    'study',
    [],
    { caption: 'For next time: finish the course, from its first lesson.', exhibit: { kind: 'lesson', id: 'privacy' } },
  ],
];

const FIVE_QUESTIONS: Outline[] = [
  ['study', ['Bo', 'Di'], { question: { kind: 'find', person: 'Femi' } }],
  ['kite', ['Diane'], { question: { kind: 'mu' } }],
  ['florence', [], { question: { kind: 'single-out', person: 'Strozzi' } }],
  ['kite', [], { question: { kind: 'reach', series: 'at-least', k: 3 } }],
  ['paper', [], { question: { kind: 'defend' } }],
];

export const SHIPPED = {
  class: { title: 'Hiding in a network: a 50-minute class', outline: CLASS, variants: false },
  'five-questions': { title: 'Five questions, for homework or paper', outline: FIVE_QUESTIONS, variants: true },
} as const;

export async function shippedDeck(ask: EngineClient, id: string): Promise<Deck> {
  if (!Object.hasOwn(SHIPPED, id)) throw new InputError(`There is no built-in deck “${id}”.`);
  const { title, outline, variants } = SHIPPED[id as keyof typeof SHIPPED];
  const slides: Slide[] = [];
  for (const [example, attackers, slide, solve] of outline) {
    const doc = await EXAMPLES[example].build(ask);
    slides.push(
      newSlide(
        { ...doc, attackers: nodesNamed(doc.network, attackers), question: { ...doc.question, ...solve } },
        slide,
      ),
    );
  }
  return { ...newDeck(title, slides), variants };
}
