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
    minutes: 1,
    doc: example('kite'),
    caption: t`This network shows ten colleagues. A link means that two of them trust each other. A researcher wants to publish it.`,
    notes: t`Ask what the colleagues could lose if somebody recognises them.`,
  },
  {
    minutes: 2,
    doc: example('kite'),
    caption: t`The researcher removes the names. Is everybody safe now?`,
    names: false,
    notes: t`Let the room look for people whom they can still recognise. Jane is the only person with one link.`,
  },
  {
    minutes: 2,
    doc: example('study', 'Bo'),
    caption: t`Here is another network without names. Bo is an attacker. He knows which dot he is, and how far each person is from him.`,
    question: { kind: 'find', person: 'Gus' },
    notes: t`Let the room find Gus before you show the answer. Touch the dot that a student suggests.`,
  },
  {
    minutes: 2,
    doc: example('study', 'Bo'),
    caption: t`People at the same distance from Bo form a crowd (an equivalence class). Who is alone in their crowd?`,
    crowds: 'later',
    notes: t`Wait for an answer, and then show the crowds. Gus is alone, and that is why the room could find him.`,
  },
  {
    minutes: 4,
    doc: example('study'),
    caption: t`Now it is your turn. Find people in a network, on your own phone.`,
    exhibit: { kind: 'lesson', id: 'fingerprints' },
    notes: t`Students scan the code, and do the lesson on fingerprints. Go on when most of them have found somebody. They can finish at home.`,
  },
  {
    minutes: 2,
    doc: example('study', 'Bo', 'Di'),
    caption: t`With two attackers, each person has two distances. We call them the person’s fingerprint (metric representation). Who is alone now?`,
    crowds: 'later',
    notes: t`Work out one fingerprint together. The order of the distances matters.`,
  },
  {
    minutes: 1,
    doc: example('study', 'Al'),
    caption: t`The size of the smallest crowd is called μ. If attackers know only distances, their chance of guessing a person is at most 1 in μ.`,
    question: { kind: 'mu' },
    notes: t`Ask for the size of each crowd first. A common mistake is to count the crowds.`,
  },
  {
    minutes: 3,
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
    notes: t`Take the vote. Expect many students to say that more attackers can only lower μ.`,
  },
  {
    minutes: 2,
    doc: example('kite', 'Jane', 'Ike', 'Heather'),
    caption: t`μ is larger, but nobody became safer. The people in the smallest crowds are now attackers, so they are no longer counted.`,
    explains: true,
    notes: t`Ike and Heather were alone, and now they are attackers. Ask who is safer than before. Nobody is.`,
  },
  {
    minutes: 2,
    doc: solving('karate', { problem: 'max' }),
    caption: t`This karate club has 34 members. Suppose that we can choose the attackers. How large can we make the smallest crowd?`,
    exhibit: { kind: 'answers' },
    crowds: 'later',
    notes: t`Collect some guesses. The largest μ is 9. This is the best case, because we chose the attackers.`,
  },
  {
    minutes: 3,
    doc: solving('karate', { problem: 'anonymity' }),
    caption: t`We do not know who will attack. How large a crowd can we still promise to every member? This guarantee is called (k,ℓ)-anonymity.`,
    exhibit: { kind: 'answers' },
    crowds: 'later',
    notes: t`The guarantee is only k = 1. Compare it with the slide before. Reading the best case as a promise is the most common mistake.`,
  },
  {
    minutes: 6,
    doc: solving('kite', { k: 3 }),
    caption: t`Algorithm I finds the fewest attackers for which every crowd has at least k people. Here k = 3.`,
    exhibit: { kind: 'playback', algorithm: 'I', seed: 1, asks: true },
    notes: t`The algorithm stops to ask who must join. Let the room answer each time. A crowd that is too small can never grow, so its people must become attackers.`,
  },
  {
    minutes: 1,
    doc: example('karate', '4'),
    caption: t`Now we want a smallest crowd of exactly k people. Attackers who give this are a k-antiresolving set. For k = 6, one attacker is enough.`,
    notes: t`Point at the smallest crowd. Stress the difference between “exactly” and “at least”.`,
  },
  {
    minutes: 3,
    doc: solving('karate', { problem: 'exactly', k: 5 }),
    caption: t`How many attackers are needed for a smallest crowd of exactly 5? Guess first, and then follow the steps.`,
    exhibit: { kind: 'why' },
    notes: t`Collect guesses first: exactly 5 takes 29 attackers. Touch the person whom a student calls out, and the clicker plays that attempt. Where nothing is forced, touch a second person.`,
  },
  {
    minutes: 2,
    doc: solving('karate', { problem: 'exactly', k: 7 }),
    caption: t`Can the smallest crowd have exactly 7 people? Suggest a first attacker, or watch one attempt.`,
    exhibit: { kind: 'why' },
    notes: t`Exactly 7 is impossible. Let a student choose the first attacker, and touch that person.`,
  },
  {
    minutes: 2,
    doc: solving('karate', { problem: 'exactly', k: 5 }),
    caption: t`For “at least k”, the number of attackers stays the same or goes up as k grows. For “exactly k”, the number of attackers goes up and down. This number is the k-metric antidimension, and finding it is NP-hard.`,
    exhibit: { kind: 'answers' },
    explains: true,
    notes: t`Exactly 6 takes 1 attacker, exactly 5 takes 29, and exactly 7 is impossible. The lecture on the paper shows why this problem is hard.`,
  },
  {
    minutes: 4,
    doc: example('kite'),
    caption: t`How do attackers find themselves in a network without names? They plant false accounts before it is published. Will two accounts be enough?`,
    exhibit: plant(2),
    notes: t`The attack with two accounts fails. Ask why: a small pattern fits in many places.`,
  },
  {
    minutes: 3,
    doc: example('kite'),
    caption: t`Now they attack the same victims with six accounts.`,
    exhibit: plant(6),
    notes: t`The attack with six accounts succeeds. Ask what the attacker learns: whether the victims are linked.`,
  },
  {
    minutes: 2,
    doc: example('paper'),
    caption: t`One defence is to add false links before publishing.`,
    question: { kind: 'defend' },
    notes: t`Touch two people to try the room’s link. A person with only one friend always singles out that friend.`,
  },
  {
    minutes: 2,
    doc: example('kite'),
    caption: t`How can we defend our ten colleagues?`,
    question: { kind: 'defend' },
    notes: t`Try the room’s ideas again. Then ask what false links cost the researcher.`,
  },
  {
    minutes: 1,
    doc: example('study'),
    caption: t`Before the next class, do the whole course. Start with its first lesson.`,
    exhibit: { kind: 'lesson', id: 'privacy' },
    notes: t`Leave the code on the screen. Set the homework, which gives each student their own networks.`,
  },
];

export const homework = (): Outline[] => [
  {
    minutes: 4,
    doc: example('study', 'Bo', 'Di'),
    question: { kind: 'find', person: 'Femi' },
    notes: t`This tests fingerprints. Both distances are needed.`,
  },
  {
    minutes: 3,
    doc: example('kite', 'Diane'),
    question: { kind: 'mu' },
    notes: t`This tests μ. A common mistake is to count the crowds.`,
  },
  {
    minutes: 5,
    doc: example('florence'),
    question: { kind: 'single-out', person: 'Strozzi' },
    notes: t`A set that works but is too large is half right.`,
  },
  {
    minutes: 5,
    doc: example('kite'),
    question: { kind: 'reach', series: 'at-least', k: 3 },
    notes: t`For some students the right answer is “impossible”.`,
  },
  {
    minutes: 3,
    doc: example('paper'),
    question: { kind: 'defend' },
    notes: t`Students should start with the person who has only one friend.`,
  },
];
