// The lecture on the paper, and its homework. Links name slides by number, so new slides go last.
// tests/web/decks/unit-numbers.test.ts checks every number in the text against the engine.
import { msg, t } from '@lingui/core/macro';
import type { SetCover } from '../../engine/paper-types';
import { displayed, tex } from '../../i18n/formulas';
import { newDoc } from '../../model/document';
import type { Edge } from '../../model/network';
import { bullets, headed, k, l, n, numbered, S, v } from './markdown';
import { attacked, type BuildDoc, example, family, type Outline, solving, titled } from './outline';

const mu = tex`\mu(S)`;
const kOpt = tex`k_{\mathrm{opt}}`;
const largest = tex`\mathrm{ADIM}`;
const atLeast = tex`\mathrm{ADIM}_{\ge k}`;
const exactly = tex`\mathrm{ADIM}_{=k}`;
const enough = tex`\mu(S) \ge k`;
const exact = tex`\mu(S) = k`;

export const COVER: SetCover = {
  elementCount: 4,
  sets: [
    [1, 2],
    [0, 1],
    [2, 3],
  ],
  k: 2,
};
const ELEMENTS = ['a', 'b', 'c', 'd'];
const SETS = ['X', 'Y', 'Z'];
const SET_PLACES = [0, -170, 170].map((x) => ({ x, y: 0 }));
// The elements lie on an arc, so that the edges among them do not run through each other.
const ELEMENT_PLACES = [-210, -80, 80, 210].map((x) => ({ x, y: 130 + (x * x) / 500 }));

const setCover: BuildDoc = async () => {
  const edges = COVER.sets.flatMap((set, index) => set.map((element): Edge => [element, ELEMENTS.length + index]));
  return newDoc(t`Set cover`, { names: [...ELEMENTS, ...SETS], edges }, [...ELEMENT_PLACES, ...SET_PLACES]);
};

/** One node stands for all the hubs, or for all the copies of an element or a set. */
const reduction: BuildDoc = async (ask) => {
  const { groupEdges } = await ask('reduce', COVER);
  const network = { names: [t`hubs`, ...ELEMENTS, ...SETS], edges: groupEdges };
  return newDoc(t`The reduction`, network, [{ x: 0, y: 370 }, ...ELEMENT_PLACES, ...SET_PLACES]);
};

const definitions = (): Outline[] => [
  {
    minutes: 1,
    text: headed(
      msg`How hard is it to measure privacy?`,
      msg`Large networks under active attack`,
      msg`A paper by Chatterjee, DasGupta, Mobasheri, Srinivasan and Yero`,
    ),
    notes: t`The paper is “On the Computational Complexities of Three Privacy Measures for Large Networks Under Active Attack”. The plan: first the definitions, then the easy problems, then the hard one. Students should know breadth-first search and what NP-hard means. The measure itself is by Trujillo-Rasua and Yero.`,
  },
  {
    minutes: 2,
    doc: example('study', 'Bo'),
    text: headed(
      msg`The attack`,
      bullets(
        msg`A connected graph ${{ graph: tex`G = (V, E)` }} with ${n} nodes is published without names.`,
        msg`The attackers are a set ${S} of nodes.`,
        msg`They know their distance to every other node.`,
      ),
    ),
    notes: t`Recall “Hiding in a network”. S is never empty, and never contains all nodes. Real attackers rarely know every distance, so this is a cautious model.`,
  },
  {
    minutes: 3,
    doc: example('paper', 'v1', 'v3'),
    text: headed(
      msg`Metric representation`,
      msg`For ${{ set: tex`S = \{u_1, \dots, u_t\}` }}, the fingerprint of ${v} is ${{ vector: displayed(tex`\mathbf{d}_{v,-S} = (\mathrm{dist}_{v,u_1}, \dots, \mathrm{dist}_{v,u_t}).`) }}`,
      msg`Here ${{ example: tex`\mathbf{d}_{v_2,-S} = (1, 2)` }}.`,
    ),
    notes: t`This is the paper’s own example. Let the room check the other fingerprints. The minus sign is only notation: nothing is subtracted.`,
  },
  {
    minutes: 3,
    doc: example('paper', 'v2'),
    text: headed(
      msg`Classes and the measure`,
      msg`Nodes outside ${S} with the same metric representation form an <b>equivalence class</b>.`,
      msg`The <b>measure</b> ${mu} is the size of a smallest class. Here ${{ example: tex`\mu(S) = 2` }}.`,
    ),
    notes: t`The plain word for a class is “crowd”, and the page uses that word. From distances alone, attackers guess who somebody is with a chance of at most 1/μ. Attackers belong to no class.`,
  },
  {
    minutes: 2,
    doc: example('florence', 'Strozzi'),
    question: { kind: 'mu' },
    notes: t`Give the room a minute. Ask them to sort the families by distance first. A common mistake is to count the classes.`,
  },
  {
    minutes: 3,
    text: headed(
      msg`The ${k}-metric antidimension`,
      msg`A set ${S} is <b>${k}-antiresolving</b> if ${exact}.`,
      msg`A smallest such set is a <b>${k}-antiresolving basis</b>. Its size is ${{ formula: displayed(tex`\operatorname{adim}_k(G) = \min \{\, |S| : \mu(S) = k \,\}.`) }}`,
      msg`For some ${k} there is no such set.`,
    ),
    notes: t`Stress the equals sign: each set is k-antiresolving for only one k. The name comes from resolving sets, which give every node its own metric representation.`,
  },
  {
    minutes: 3,
    doc: titled(t`An odd cycle`, attacked(family('cycle', 5), '1')),
    second: titled(t`An even cycle`, attacked(family('cycle', 6), '1')),
    caption: t`Similar graphs can give different privacy. In an even cycle, the opposite node is alone.`,
    notes: t`Ask how many attackers single somebody out in the odd cycle. The answer is 2: any neighbouring pair does it.`,
  },
  {
    minutes: 3,
    doc: family('grid', 2, 4),
    question: { kind: 'reach', series: 'exactly', k: 2 },
    notes: t`Touch the nodes that students suggest. No single attacker works here. Hint: use the symmetry of the graph.`,
  },
  {
    minutes: 3,
    doc: attacked(family('wheel', 7), '2'),
    text: headed(
      msg`The guarantee`,
      msg`A graph has <b>${{ pair: tex`(k,\ell)` }}-anonymity</b> if ${k} is the smallest number with ${{ condition: displayed(tex`\operatorname{adim}_k(G) \le \ell.`) }}`,
      msg`This wheel has ${{ example: tex`(3,1)` }}-anonymity.`,
    ),
    notes: t`In words: ℓ or fewer attackers can never make a class smaller than k. With 2 attackers, this wheel has k = 1. The guarantee covers only distances: anybody can recognise the centre by its degree.`,
  },
  {
    minutes: 3,
    text: headed(
      msg`The paper’s problems`,
      bullets(
        msg`${largest}: find the largest possible ${mu}. It is called ${kOpt}.`,
        msg`${atLeast}: find a smallest ${S} with ${enough}.`,
        msg`${exactly}: find a smallest ${S} with ${exact}.`,
      ),
    ),
    notes: t`Write these on the board, and leave them there. In capital letters, ADIM is a problem. In small letters, adim is a number of attackers, which the last problem finds.`,
  },
  {
    minutes: 2,
    doc: titled(t`The best case`, example('kite', 'Heather')),
    second: titled(t`The worst case`, example('kite', 'Jane')),
    caption: t`The largest μ is not a guarantee, because we cannot choose the attackers.`,
    notes: t`The kite has a largest μ of 3, but its guarantee against one attacker is k = 1. Reading the best case as a promise is the most common mistake.`,
  },
  {
    minutes: 2,
    question: {
      kind: 'poll',
      wording: t`There are exponentially many sets of attackers. Which problems do you expect to be NP-hard?`,
      options: [t`All of them`, t`Only “at least k”`, t`Only “exactly k”`, t`None of them`],
    },
    notes: t`Count the hands, and do not give the answer yet. The rest of the lecture shows that only “exactly k” is hard.`,
  },
];

const easyProblems = (): Outline[] => [
  {
    minutes: 3,
    doc: titled(t`One attacker`, example('kite', 'Heather')),
    second: titled(t`One more attacker`, example('kite', 'Heather', 'Carol')),
    caption: t`A new attacker can split a class, but can never merge classes.`,
    notes: t`This is the paper’s Proposition 1. Ask for the proof: if two vectors differ, they still differ when we add an entry to both.`,
  },
  {
    minutes: 3,
    doc: example('kite', 'Jane'),
    text: headed(
      msg`Small classes must join`,
      msg`Suppose that a class of ${S} has fewer than ${k} nodes. It can never grow.`,
      msg`So every ${{ superset: tex`T \supseteq S` }} with ${{ condition: tex`\mu(T) \ge k` }} contains that whole class.`,
    ),
    notes: t`This is the key idea. If a node of the small class stayed outside T, its class would still be too small. Here Ike and Heather must join Jane. Touch them to show that μ rises.`,
  },
  {
    minutes: 2,
    text: headed(
      msg`Algorithm I solves ${atLeast}`,
      numbered(
        msg`Start with ${{ start: tex`S = \{v\}` }}.`,
        msg`While ${{ condition: tex`\mu(S) < k` }}, move all the smallest classes into ${S}. Give up if no node is left.`,
        msg`Do this for every node ${v}. Return the smallest ${S} that worked.`,
      ),
    ),
    notes: t`The algorithm guesses only the first attacker. Every later step is forced. It computes all distances once, before it starts.`,
  },
  {
    minutes: 4,
    doc: solving('study', { k: 3 }),
    exhibit: { kind: 'playback', algorithm: 'I', seed: 1, asks: true },
    caption: t`Algorithm I, with k = 3.`,
    notes: t`Let the room answer before each step. The start from Bo fails, because everybody becomes an attacker. The start from Tova works at once.`,
  },
  {
    minutes: 2,
    doc: example('florence', 'Peruzzi'),
    question: { kind: 'next-step', algorithm: 'I', k: 3, person: '' },
    notes: t`Students work in pairs. Remind them that one step takes only the smallest classes, and not every class that is smaller than k.`,
  },
  {
    minutes: 5,
    text: headed(
      msg`Why Algorithm I is right`,
      numbered(
        msg`Let ${{ best: tex`T` }} be an optimal set. One start ${v} lies in ${{ best: tex`T` }}.`,
        msg`Each step from ${v} adds only classes that are too small. So ${{ invariant: tex`S \subseteq T` }} stays true.`,
        msg`This run therefore ends with ${enough} and ${{ size: tex`|S| \le |T|` }}.`,
      ),
    ),
    notes: t`This is an induction on the steps: T must contain every class that is too small. Ask why the run cannot give up: S stays inside T, and T does not contain all nodes. Then ask where the argument fails for “exactly k”: a class that is too large forces nothing.`,
  },
  {
    minutes: 3,
    text: headed(
      msg`Theorem 1(a): the easy problems`,
      msg`${atLeast} and ${largest} can be solved in ${{ time: tex`O(n^4)` }} time.`,
      bullets(
        msg`There are ${n} starts. Each adds at most ${n} nodes.`,
        msg`Splitting the classes by a new node takes ${{ time: tex`O(n^2)` }} time.`,
        msg`<b>Algorithm II</b> runs each start to its end, and saves the largest ${mu}.`,
      ),
    ),
    notes: t`Algorithm II solves ADIM. It returns some set with the largest μ, but not always a smallest such set. The paper does not ask for a smallest one.`,
  },
  {
    minutes: 2,
    text: headed(
      msg`Theorem 1(b): random starts`,
      msg`<b>Algorithms III and IV</b> try only ${{ draws: tex`\lceil 2n \ln n / k \rceil` }} random starts.`,
      msg`The paper claims that they fail with a chance of at most ${{ bound: displayed(tex`(1 - k/n)^{2n \ln n / k} < 1/n^2.`) }}`,
      msg`What does this calculation assume?`,
    ),
    notes: t`Wait for an answer. It assumes that at least k starts are good. But k is the size of a class, and not the size of the optimal set. Algorithm IV has another problem: its number of starts depends on the k that it is looking for.`,
  },
  {
    minutes: 3,
    doc: attacked(family('star', 8), '1'),
    text: headed(
      msg`This claim is wrong`,
      msg`In a star with ${{ condition: tex`k = n - 1` }}, only the centre is a good start.`,
      msg`For ${{ size: tex`n = 100` }}, Algorithm III makes 10 draws. It succeeds with a chance of only 9.6%.`,
    ),
    notes: t`The picture shows a smaller star. A start at a leaf stays in S, so too few nodes remain for a class of size k. Algorithms I and II try every start, so Theorem 1(a) is still true.`,
  },
];

const hardProblem = (): Outline[] => [
  {
    minutes: 3,
    doc: solving('karate', { problem: 'exactly', k: 5 }),
    exhibit: { kind: 'answers' },
    caption: t`“Exactly k” behaves differently. The number of attackers goes up and down as k grows.`,
    notes: t`Exactly 6 takes 1 attacker, exactly 5 takes 29, and exactly 7 is impossible. The answer for one k says little about the next. This is a good moment for questions.`,
  },
  {
    minutes: 2,
    text: headed(
      msg`Theorem 2(a): the hard problem`,
      msg`${exactly} is NP-complete, even in graphs of diameter ${{ diameter: tex`2` }}.`,
      msg`This holds for every ${{ range: tex`k \le n^{\varepsilon}` }}, where ${{ constant: tex`\varepsilon < 1/2` }} is a constant.`,
    ),
    notes: t`Return to the poll. Strictly, the NP-complete problem is to decide whether a given number of attackers is enough. It is in NP because we can compute μ for a given set.`,
  },
  {
    minutes: 2,
    doc: setCover,
    text: headed(
      msg`We start from set cover`,
      msg`Choose the fewest sets that together contain every element. This is NP-hard.`,
      msg`Here an edge joins each set (top) to its elements.`,
    ),
    notes: t`Let the room find the smallest cover: Y and Z. The paper starts from a special case, exact cover by 3-sets. The construction works for any set cover problem.`,
  },
  {
    minutes: 4,
    doc: reduction,
    text: headed(
      msg`Build a graph`,
      numbered(
        msg`Join each set to the elements that it does <b>not</b> contain.`,
        msg`Join all the elements.`,
        msg`Add ${k} hubs, joined to all nodes.`,
        msg`Make many copies of each set and element.`,
      ),
    ),
    notes: t`The picture shows one node for all the hubs, and one for each group of copies. Copies of an element are joined to each other, but copies of a set are not. With m sets, k + m + 1 copies are enough. Because of the hubs, every distance is 1 or 2.`,
  },
  {
    minutes: 4,
    doc: reduction,
    text: headed(
      msg`Attackers are a cover`,
      numbered(
        msg`Copies stay together in large classes. So only the hubs can form a class of exactly ${k} nodes.`,
        msg`An element leaves the class of the hubs only if an attacker is a set that contains it.`,
        msg`So the attackers must cover all elements, and any cover works.`,
      ),
    ),
    notes: t`A hub is next to every attacker, and an element is next to every attacker except the sets that contain it. The example needs 2 attackers: one copy of Y and one of Z.`,
  },
  {
    minutes: 2,
    text: headed(
      msg`Theorem 2(b): hard to approximate`,
      msg`The reduction does not change the size of a solution. So ${exactly} is as hard to approximate as set cover.`,
      msg`For some constant ${{ constant: tex`\delta > 0` }}, no polynomial algorithm is always within a factor of ${{ factor: tex`(\ln n) / \delta` }}, unless ${{ assumption: displayed(tex`\mathrm{NP} \subseteq \mathrm{DTIME}(n^{\log \log n}).`) }}`,
    ),
    notes: t`This uses Feige’s bound for set cover, and holds for the same range of k as before. The constant appears because the graph is polynomially larger than the set cover problem.`,
  },
  {
    minutes: 2,
    doc: attacked(family('bipartite', 3, 3), '1'),
    text: headed(
      msg`Theorem 2(c): very large ${k}`,
      msg`Let ${{ large: tex`k = n - c` }} for a constant ${{ constant: tex`c` }}. Only one class fits, so try all sets of ${{ constant: tex`c` }} attackers.`,
      msg`This needs ${{ condition: tex`k > (n - 1)/2` }}. In this small graph, more classes fit.`,
    ),
    notes: t`The theorem is right for large n, but a program must check the condition. Here k = 2 needs only 1 attacker, and not n − k = 4.`,
  },
];

const singlingOut = (): Outline[] => [
  {
    minutes: 3,
    text: headed(
      msg`Theorem 3(a): singling somebody out`,
      msg`An attacker ${{ attacker: tex`u` }} <b>rules out</b> ${{ other: tex`w` }} as the victim ${v} if ${{ condition: tex`\mathrm{dist}_{u,w} \ne \mathrm{dist}_{u,v}` }}. Ruling out all other nodes is a set cover problem.`,
      msg`<b>Algorithm V</b> solves it greedily for each victim, in ${{ time: tex`O(n^3)` }} time in total. It uses at most ${{ bound: tex`(1 + \ln(n - 1)) \cdot \operatorname{adim}_1(G)` }} attackers.`,
      msg`Why? An optimal set is a cover for its own victim, and the greedy cover is within this factor.`,
    ),
    notes: t`The algorithm tries every victim, so it also tries the victim of an optimal set. The factor is Johnson’s bound for greedy set cover. By Theorem 2(b), only the constant can be improved.`,
  },
  {
    minutes: 3,
    doc: family('wheel', 7),
    exhibit: { kind: 'playback', algorithm: 'V', seed: 1, asks: true },
    caption: t`Algorithm V always takes the attacker who rules out the most.`,
    notes: t`Let the room read the totals in the table before each choice. In a tie, any of the best rows will do. An attacker also rules out itself.`,
  },
  {
    minutes: 3,
    doc: titled(t`With a leaf: one attacker is enough`, example('paper', 'v1')),
    second: titled(t`With no 4-cycle: two are enough`, attacked(family('petersen'), '2', '5')),
    caption: t`Theorem 3(b) and Theorem 3(c): sometimes it is easy to single somebody out.`,
    notes: t`A leaf has only one neighbour, so that neighbour is alone. On the right, take two nodes with a common neighbour. A second common neighbour would make a 4-cycle.`,
  },
  {
    minutes: 2,
    text: headed(
      msg`Read the paper with care`,
      bullets(
        msg`The chance of success in Theorem 1(b) is wrong.`,
        msg`Algorithm IV needs ${k} before it has found ${k}.`,
        msg`In Theorem 2(a), an exact cover has ${{ right: tex`n_1/6` }} sets, not ${{ wrong: tex`n_1/3` }}.`,
        msg`The proof of Theorem 3(c) forgets the single edge and the triangle.`,
      ),
    ),
    notes: t`Only the first point changes a result. Algorithm IV can use the best k so far. The reduction has n₁/2 elements in sets of three, and its construction is right. The bound of Theorem 3(c) is true in those graphs too.`,
  },
  {
    minutes: 3,
    text: headed(
      msg`What we know`,
      bullets(
        msg`${largest} and ${atLeast} are easy, because small classes must join.`,
        msg`${exactly} is as hard as set cover. So the guarantee is hard to compute when ${l} is part of the input.`,
        msg`The paper asks: is there a logarithmic approximation for every fixed ${k}?`,
      ),
    ),
    notes: t`Ask each student to write down one sentence: why is “at least” easy, and “exactly” hard? Then set the homework. The lessons under “The paper” repeat each proof in small steps.`,
  },
];

export const slides = (): Outline[] => [...definitions(), ...easyProblems(), ...hardProblem(), ...singlingOut()];

export const homework = (): Outline[] => [
  {
    minutes: 3,
    doc: example('florence', 'Castellani'),
    question: { kind: 'mu' },
    notes: t`This tests the measure. A common mistake is to count the classes.`,
  },
  {
    minutes: 5,
    doc: family('bipartite', 3, 5),
    question: { kind: 'guarantee', l: 1 },
    notes: t`This tests (k,ℓ)-anonymity. Students must try every attacker, and take the worst case.`,
  },
  {
    minutes: 4,
    doc: example('study', 'Hana'),
    question: { kind: 'next-step', algorithm: 'I', k: 3, person: '' },
    notes: t`This tests Algorithm I. Only the smallest classes join in one step.`,
  },
  {
    minutes: 8,
    doc: family('cycle', 8),
    question: { kind: 'reach', series: 'exactly', k: 2 },
    notes: t`This tests the antiresolving basis. For some students the right answer is “impossible”.`,
  },
  {
    minutes: 5,
    doc: example('kite'),
    question: { kind: 'next-step', algorithm: 'V', k: 1, person: 'Carol' },
    notes: t`This tests the greedy choice of Algorithm V.`,
  },
  {
    minutes: 3,
    question: {
      kind: 'choice',
      wording: t`Why can Algorithm III fail more often than the paper claims?`,
      options: [
        t`It may draw the same start more than once`,
        t`A new attacker may merge classes`,
        t`There may be fewer than k good starts`,
        t`A good start may still give a set that is too large`,
      ],
      right: 2,
    },
    notes: t`The proof confuses the size of a class with the size of the optimal set.`,
  },
  {
    minutes: 2,
    question: {
      kind: 'choice',
      wording: t`In the reduction from set cover, why does each set and each element get many copies?`,
      options: [
        t`So that every distance is short`,
        t`So that only the hubs can form a class of exactly k nodes`,
        t`So that the graph is connected`,
        t`So that each element is in more sets`,
      ],
      right: 1,
    },
    notes: t`Students who choose short distances or a connected graph confuse the copies with the hubs.`,
  },
];
