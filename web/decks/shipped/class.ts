// The 50-minute class and its homework. Links name slides by number, so new slides go last.
// A choice's options are part of the homework id of the first release, so they must not be reworded.
import { t } from '@lingui/core/macro';
import type { Slide } from '../../slides/slide';
import { example, type Outline, solving } from './outline';

const plant = (accounts: number): Slide['exhibit'] => ({
  kind: 'attack',
  victims: ['Carol', 'Fernando'],
  accounts,
  seed: 1,
});

export const slides = (): Outline[] => [
  {
    doc: example('kite'),
    caption: t`This network shows ten colleagues. A link means that two of them trust each other. A researcher wants to publish it.`,
  },
  {
    doc: example('kite'),
    caption: t`The researcher removes the names. Is everybody safe now?`,
    names: false,
  },
  {
    doc: example('study', 'Bo'),
    caption: t`Here is another network without names. Bo is an attacker. He knows which dot he is, and how far each person is from him.`,
    question: { kind: 'find', person: 'Gus' },
  },
  {
    doc: example('study', 'Bo'),
    caption: t`People at the same distance from Bo form a crowd (an equivalence class). Who is alone in their crowd?`,
    crowds: 'later',
  },
  {
    doc: example('study'),
    caption: t`Now it is your turn. Find people in a network, on your own phone.`,
    exhibit: { kind: 'lesson', id: 'fingerprints' },
  },
  {
    doc: example('study', 'Bo', 'Di'),
    caption: t`With two attackers, each person has two distances. We call them the person’s fingerprint (metric representation). Who is alone now?`,
    crowds: 'later',
  },
  {
    doc: example('study', 'Al'),
    caption: t`The size of the smallest crowd is called μ. If attackers know only distances, their chance of guessing a person is at most 1 in μ.`,
    question: { kind: 'mu' },
  },
  {
    doc: example('kite', 'Jane'),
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
  {
    doc: example('kite', 'Jane', 'Ike', 'Heather'),
    caption: t`μ is larger, but nobody became safer. The people in the smallest crowds are now attackers, so they are no longer counted.`,
    explains: true,
  },
  {
    doc: solving('karate', { problem: 'max' }),
    caption: t`This karate club has 34 members. Suppose that we can choose the attackers. How large can we make the smallest crowd?`,
    exhibit: { kind: 'answers' },
    crowds: 'later',
  },
  {
    doc: solving('karate', { problem: 'anonymity' }),
    caption: t`We do not know who will attack. How large a crowd can we still promise to every member? This guarantee is called (k,ℓ)-anonymity.`,
    exhibit: { kind: 'answers' },
    crowds: 'later',
  },
  {
    doc: solving('kite', { k: 3 }),
    caption: t`Algorithm I finds the fewest attackers for which every crowd has at least k people. Here k = 3.`,
    exhibit: { kind: 'playback', algorithm: 'I', seed: 1, asks: true },
  },
  {
    doc: example('karate', '4'),
    caption: t`Now we want a smallest crowd of exactly k people. Attackers who give this are a k-antiresolving set. For k = 6, one attacker is enough.`,
  },
  {
    doc: solving('karate', { problem: 'exactly', k: 5 }),
    caption: t`How many attackers are needed for a smallest crowd of exactly 5? Guess first, and then follow the steps.`,
    exhibit: { kind: 'why' },
  },
  {
    doc: solving('karate', { problem: 'exactly', k: 7 }),
    caption: t`Can the smallest crowd have exactly 7 people? Suggest a first attacker, or watch one attempt.`,
    exhibit: { kind: 'why' },
  },
  {
    doc: solving('karate', { problem: 'exactly', k: 5 }),
    caption: t`For “at least k”, the number of attackers stays the same or goes up as k grows. For “exactly k”, the number of attackers goes up and down. This number is the k-metric antidimension, and finding it is NP-hard.`,
    exhibit: { kind: 'answers' },
    explains: true,
  },
  {
    doc: example('kite'),
    caption: t`How do attackers find themselves in a network without names? They plant false accounts before it is published. Will two accounts be enough?`,
    exhibit: plant(2),
  },
  {
    doc: example('kite'),
    caption: t`Now they attack the same victims with six accounts.`,
    exhibit: plant(6),
  },
  {
    doc: example('paper'),
    caption: t`One defence is to add false links before publishing.`,
    question: { kind: 'defend' },
  },
  {
    doc: example('kite'),
    caption: t`How can we defend our ten colleagues?`,
    question: { kind: 'defend' },
  },
  {
    doc: example('study'),
    caption: t`Before the next class, do the whole course. Start with its first lesson.`,
    exhibit: { kind: 'lesson', id: 'privacy' },
  },
];

export const homework = (): Outline[] => [
  {
    doc: example('study', 'Bo', 'Di'),
    question: { kind: 'find', person: 'Femi' },
  },
  {
    doc: example('kite', 'Diane'),
    question: { kind: 'mu' },
  },
  {
    doc: example('florence'),
    question: { kind: 'single-out', person: 'Strozzi' },
  },
  {
    doc: example('kite'),
    question: { kind: 'reach', series: 'at-least', k: 3 },
  },
  {
    doc: example('paper'),
    question: { kind: 'defend' },
  },
];
