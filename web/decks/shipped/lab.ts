// The lab on publishing a network, and its homework. Links name slides by number, so new slides go last.
// tests/web/decks/unit-numbers.test.ts checks every number in the text against the engine.
import { msg, t } from '@lingui/core/macro';
import type { DefenceSettings } from '../../engine/lab-types';
import type { AttackerId } from '../../explain/lab/attackers';
import { displayed, tex } from '../../i18n/formulas';
import { type Edge, sameEdge } from '../../model/network';
import { bullets, headed, k, l, numbered } from './markdown';
import { attacked, changed, example, family, type Outline, titled } from './outline';

/** A short search, so that a class does not wait for a slide. */
const effort = 0.005;
const LARGER_CROWDS: DefenceSettings = { method: 'distances', k: 2, l: 1, effort };
const SYMMETRY: DefenceSettings = { method: 'symmetry', k: 2, effort };

const table = (attacker: AttackerId, defence?: DefenceSettings): Outline => ({
  doc: example('karate'),
  names: false,
  exhibit: { kind: 'lab', attacker, ...(defence && { defence }) },
});

const CLOSING_LINK: Edge = [0, 4];
const ring = attacked(family('cycle', 5), '1');
const openRing = changed(ring, ({ network }) => ({
  network: { ...network, edges: network.edges.filter((edge) => !sameEdge(edge, CLOSING_LINK)) },
}));
const closedRing = changed(ring, () => ({ added: [CLOSING_LINK] }));

const attackers = (): Outline[] => [
  {
    minutes: 2,
    text: headed(
      msg`Publishing a network`,
      msg`Who can be identified? What can you do about it? What does that cost?`,
      msg`Work in pairs, with one device for each pair.`,
    ),
    notes: t`Let the pairs open the page now. They need only the first class, and not the lecture. At the end, each pair publishes a network and explains its choice.`,
  },
  {
    minutes: 3,
    doc: example('karate'),
    names: false,
    text: headed(
      msg`Your job`,
      msg`This club has 34 members and 78 friendships. Researchers want to study it.`,
      msg`You promised the members that nobody will recognise them. You have removed the names.`,
    ),
    notes: t`Ask what researchers may want to measure, such as distances, groups or central people. Write the ideas on the board. The pairs need them for the last task.`,
  },
  {
    minutes: 2,
    question: {
      kind: 'poll',
      wording: t`An attacker knows only how many friends each member has. How many members can this attacker recognise?`,
      options: [t`Nobody`, t`A few`, t`About half`, t`Nearly everybody`],
    },
    notes: t`Count the hands. Ask one student which members are most at risk, and why.`,
  },
  {
    ...table('degree'),
    minutes: 4,
    caption: t`You are singled out if nobody else fits what the attacker knows about you.`,
    notes: t`Explain only the marked row. The number of friends (the degree) singles out 6 members. Most of them have many friends. These attackers are passive: they only study what is published.`,
  },
  {
    ...table('structure'),
    minutes: 3,
    caption: t`An attacker who knows more can recognise more people.`,
    notes: t`Knowing the whole network singles out 23 members. No passive attacker can do more. The others are safe because a symmetry of the network swaps them with somebody else.`,
  },
  {
    ...table('active-2'),
    minutes: 3,
    caption: t`Active attackers are part of the network, and know their distances to everybody.`,
    notes: t`One attacker can single out 3 members, and two attackers can single out 25. Each victim may need different attackers. The last rows are the attack with planted accounts from the first class.`,
  },
  {
    minutes: 9,
    text: headed(
      msg`Task: find the risks`,
      numbered(
        msg`Press <b>Examples</b>, and choose the Florentine families. Go to <b>Attack & defend</b>.`,
        msg`Choose a number in the table, and then a family in the picture.`,
        msg`Find a family that is safe from one attacker, but not from another. Explain why.`,
      ),
    ),
    notes: t`Walk around, and let a pair explain at the end. Only the Medici are singled out by their number of friends. An attacker who knows the whole network singles out all 15 families.`,
  },
];

const defences = (): Outline[] => [
  {
    minutes: 2,
    text: headed(
      msg`Defence: equal degrees`,
      msg`A network has <b>${k}-degree anonymity</b> if each degree in it belongs to at least ${k} people.`,
      msg`We change as few links as we can to reach this.`,
    ),
    notes: t`This defence is by Liu and Terzi. A degree is a number of friends. Each new link changes the degrees of two people, so it can expose somebody who was safe.`,
  },
  {
    minutes: 5,
    doc: family('wheel', 6),
    question: { kind: 'make-safe', attacker: 'degree', most: 2 },
    notes: t`Press Q to show the QR code, so that the pairs can try on their own devices. Hint: only the centre is singled out. Give one other person the same number of friends.`,
  },
  {
    ...table('degree', { method: 'degree', k: 2, effort }),
    minutes: 3,
    caption: t`This defence stops one attacker. What about the others?`,
    notes: t`With 5 false links, the marked row falls to 0. Let the room read the other rows. The other counts hardly change, and some even rise.`,
  },
  {
    minutes: 3,
    doc: titled(t`Before`, openRing),
    second: titled(t`After one false link`, closedRing),
    caption: t`Defence: larger crowds. We add links until no single attacker leaves anybody alone.`,
    notes: t`This is (k,ℓ)-anonymity, with k = 2 and ℓ = 1. It must hold for every attacker, and not only for the one in the picture. In a ring, all attackers see the same crowds.`,
  },
  {
    minutes: 4,
    doc: family('star', 5),
    question: { kind: 'make-safe', attacker: 'active-1', most: 2 },
    notes: t`Try the room’s ideas. Hint: a person with only one friend always singles out that friend. After each change, check every attacker again.`,
  },
  {
    minutes: 2,
    question: {
      kind: 'poll',
      wording: t`A false link changes the pattern of the planted accounts. What will the attacker do?`,
      options: [t`Give up`, t`Pick the wrong people`, t`Still find the victims`],
    },
    notes: t`Ask a student who chose the last option how the attacker could do it.`,
  },
  {
    minutes: 4,
    doc: example('kite'),
    exhibit: { kind: 'attack', victims: ['Carol', 'Fernando'], accounts: 6, seed: 3, defence: LARGER_CROWDS },
    caption: t`The attacker plants accounts first. Then we defend with larger crowds.`,
    notes: t`The exact search fails, so the defence seems to work. Then the tolerant search takes the closest match, and finds both victims. Always test a defence against an attacker who knows about it.`,
  },
  {
    ...table('active-1', LARGER_CROWDS),
    minutes: 3,
    caption: t`Larger crowds are cheap against one attacker.`,
    notes: t`With 2 false links, the marked row falls to 0. But two attackers still single out 25 members. The last rows repeat the attack that we just saw, with many random patterns.`,
  },
  {
    minutes: 3,
    text: headed(
      msg`Defence: symmetry`,
      msg`A network has <b>${k}-symmetry</b> if everybody is in a group of at least ${k} people who look exactly the same.`,
      msg`Then a passive attacker, or one with planted accounts, is right with a chance of at most ${{ chance: tex`1/k` }}.`,
    ),
    notes: t`“Exactly the same” means that a symmetry (an automorphism) moves one person to the other. The method is K-Match, by Zou, Chen and Özsu. It copies every link to the matching people, and may add false people. The next slide takes a few seconds to prepare.`,
  },
  {
    ...table('structure', SYMMETRY),
    minutes: 3,
    caption: t`Symmetry stops every passive attacker, but it costs more.`,
    notes: t`With 20 false links, every passive row falls to 0. Ask why the attackers who know distances still single people out. The next slide explains it.`,
  },
  {
    minutes: 3,
    doc: attacked(family('cycle', 6), '1'),
    text: headed(
      msg`Symmetric, but not anonymous?`,
      msg`All these people look the same. But an attacker singles out the opposite person.`,
      msg`This works only if attackers can find their own node. Symmetry prevents that.`,
    ),
    notes: t`There is no contradiction. The measures make different assumptions. (k,ℓ)-anonymity assumes that attackers know which nodes are theirs.`,
  },
  {
    minutes: 3,
    text: headed(
      msg`Defence: random noise`,
      msg`For each pair of people, add or remove their link with the chance ${{ chance: displayed(tex`p = \frac{1}{1 + e^{\varepsilon}}.`) }}`,
      msg`This gives <b>differential privacy</b> for links: you can deny any link. It does not hide who you are.`,
    ),
    notes: t`This is randomised response. A smaller ε means more noise. For ε = 2, the chance is about 12%. Most pairs are not linked, so noise adds far more links than it removes.`,
  },
  {
    ...table('degree', { method: 'noise', epsilon: 2, seed: 1 }),
    minutes: 3,
    caption: t`Noise breaks the planted pattern, but many links are now false.`,
    notes: t`The noise adds 63 links and removes 10. Most counts rise, because they assume that attackers know the noisy network. This slide uses a seed, so that it is always the same. Real noise must be secret.`,
  },
];

const publishing = (): Outline[] => [
  {
    minutes: 16,
    text: headed(
      msg`Task: publish the club`,
      numbered(
        msg`Open the karate club. In the release lab, press <b>Compare all</b>.`,
        msg`Choose the attacker who worries you most, and a defence. Try other values of ${k}, ${l} or ${{ epsilon: tex`\varepsilon` }}.`,
        msg`Press <b>Export the release</b>. Write down what you promise, what you do not promise, and the cost.`,
      ),
    ),
    notes: t`The comparison takes a while, so let the pairs start it at once. Their numbers can differ from the slides, because the lab searches longer and uses secret noise. Ask fast pairs to stop two attackers who know distances.`,
  },
  {
    minutes: 5,
    question: {
      kind: 'poll',
      wording: t`What did you choose?`,
      options: [t`Equal degrees`, t`Larger crowds`, t`Symmetry`, t`Random noise`, t`Not to publish`],
    },
    notes: t`Let one pair for each option read its promise. The room plays the attacker, and looks for what the promise leaves out. Not to publish can be the right choice.`,
  },
  {
    minutes: 2,
    text: headed(
      msg`Before you publish`,
      bullets(
        msg`Name the attacker. A network is never simply “safe”.`,
        msg`Test the release against other attackers too.`,
        msg`Tell researchers how much of the data is false.`,
      ),
    ),
    notes: t`Set the homework. The lessons under “Publishing a network” repeat today’s ideas.`,
  },
];

export const slides = (): Outline[] => [...attackers(), ...defences(), ...publishing()];

export const homework = (): Outline[] => [
  {
    minutes: 6,
    doc: example('kite'),
    question: { kind: 'make-safe', attacker: 'degree', most: 2 },
    notes: t`This tests equal degrees. Students often forget that a link changes the degrees at both its ends.`,
  },
  {
    minutes: 6,
    doc: example('florence'),
    question: { kind: 'single-out', person: 'Ridolfi' },
    notes: t`Here the student plays the active attacker.`,
  },
  {
    minutes: 6,
    doc: example('paper'),
    question: { kind: 'defend' },
    notes: t`This tests larger crowds. Students should start with the person who has only one friend.`,
  },
  {
    minutes: 8,
    doc: family('wheel', 8),
    question: { kind: 'make-safe', attacker: 'neighbourhood', most: 4 },
    notes: t`This is the hardest task. A network whose halves mirror each other is always safe from this attacker.`,
  },
  {
    minutes: 2,
    question: {
      kind: 'choice',
      wording: t`Members of a club want to be able to deny any single friendship. Which defence promises that?`,
      options: [t`Equal degrees`, t`Larger crowds`, t`Symmetry`, t`Random noise`],
      right: 3,
    },
    notes: t`The other defences hide who is who, and promise nothing about a link.`,
  },
  {
    minutes: 2,
    question: {
      kind: 'choice',
      wording: t`A network is symmetric, but one attacker who knows distances can still single somebody out. What does this attack assume?`,
      options: [
        t`The attacker can find their own node`,
        t`The attacker knows everybody’s degree`,
        t`The attacker knows which links are false`,
        t`The attacker has more friends than the victim`,
      ],
      right: 0,
    },
    notes: t`Symmetry hides the attacker’s own node, but (k,ℓ)-anonymity assumes that it is known.`,
  },
];
